package dev.mainstay.bench;

import dev.mainstay.core.condition.ConditionPlanner;
import dev.mainstay.core.condition.Effort;
import dev.mainstay.core.condition.Goal;
import dev.mainstay.core.condition.Quadrature;
import dev.mainstay.core.condition.WearCosts;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.condition.WearingPart;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.wear.Doubt;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.PartState;
import dev.mainstay.core.wear.SyntheticWear;
import dev.mainstay.core.wear.WearClustering;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.core.wear.WearModel;
import dev.mainstay.core.wear.WearPath;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Learns a process from few simulated readings, and judges the forecast and the periodic rule
 * against the truth: with the fit taken as true, and with its doubt allowed for.
 */
public final class FewReadingsBenchmark {
  private static final GammaProcess TRUTH = GammaProcess.of(0.03, 3);
  private static final double LIMIT = 10;
  private static final WearCosts COSTS = new WearCosts(4, 50, 300, 5, LIMIT);
  private static final double GAP_HOURS = 125;
  private static final int TRIALS = 200;

  private record Learnt(WearMixture qualities, Doubt doubt) {
    double covered() {
      PartState part = PartState.ofNew(qualities).with(doubt);
      return TRUTH.failureProbability(part.lifeQuantile(0.9, LIMIT), LIMIT)
          - TRUTH.failureProbability(part.lifeQuantile(0.1, LIMIT), LIMIT);
    }

    double trueRate() {
      WearingPart believed = new WearingPart(doubt.widened(qualities, LIMIT), LIMIT, COSTS);
      WearPolicy rule =
          new ConditionPlanner(believed, Goal.CHEAPEST, new Effort(4, 1, 100, 100), Seed.of(1))
              .optimise(PolicyName.INSPECT_PERIODIC, SolverName.EXACT)
              .orElseThrow()
              .policy();
      return Quadrature.of(rule, new WearingPart(WearMixture.of(TRUTH), LIMIT, COSTS))
          .orElseThrow()
          .rate();
    }
  }

  private FewReadingsBenchmark() {}

  public static void main(String[] arguments) {
    double best = new Learnt(WearMixture.of(TRUTH), Doubt.NONE).trueRate();
    System.out.println(
        "| Steps | Doubt allowed for | Lives between p10 and p90 | Cost above the best |");
    System.out.println("|---|---|---|---|");
    for (int steps : new int[] {5, 12, 40}) {
      for (boolean doubting : new boolean[] {false, true}) {
        List<Learnt> trials =
            IntStream.range(0, TRIALS).mapToObj(seed -> learn(steps, doubting, seed)).toList();
        System.out.printf(
            Locale.ROOT,
            "| %d | %s | %.0f%% | %.1f%% |%n",
            steps,
            doubting ? "yes" : "no",
            100 * trials.stream().mapToDouble(Learnt::covered).average().orElseThrow(),
            100
                * (trials.stream().mapToDouble(Learnt::trueRate).average().orElseThrow() / best
                    - 1));
      }
    }
  }

  private static Learnt learn(int steps, boolean doubting, int seed) {
    List<WearPath> paths =
        List.of(
            SyntheticWear.every(GAP_HOURS)
                .path(TRUTH, Double.MAX_VALUE, GAP_HOURS * steps, Seed.of(seed)));
    WearModel model = WearClustering.of(paths, Seed.of(1)).orElseThrow().into(1).model();
    return new Learnt(model.mixture(), doubting ? Doubt.of(model, paths) : Doubt.NONE);
  }
}
