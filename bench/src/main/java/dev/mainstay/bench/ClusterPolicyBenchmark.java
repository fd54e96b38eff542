package dev.mainstay.bench;

import dev.mainstay.core.condition.ConditionPlanner;
import dev.mainstay.core.condition.Effort;
import dev.mainstay.core.condition.Goal;
import dev.mainstay.core.condition.Price;
import dev.mainstay.core.condition.WearCosts;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.condition.WearingPart;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.Quality;
import dev.mainstay.core.wear.WearMixture;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/**
 * Searches {@code inspect_by_cluster} for two qualities with known parameters, on one thread. The
 * winner is priced for 20 positions on two million fresh cycles, which the time leaves out.
 */
public final class ClusterPolicyBenchmark {
  private static final WearingPart PART =
      new WearingPart(
          WearMixture.of(
              new Quality(0.5, GammaProcess.of(1, 1)), new Quality(0.5, GammaProcess.of(2, 1))),
          30,
          new WearCosts(4, 50, 200, 35, 30));
  private static final int POSITIONS = 20;
  private static final int SEEDS = 3;

  private ClusterPolicyBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("| Cycles a candidate | Seed | Cost rate | Standard error | CPU seconds |");
    System.out.println("|---|---|---|---|---|");
    for (int cycles : new int[] {3_000, 20_000}) {
      for (int seed = 1; seed <= SEEDS; seed++) {
        report(cycles, seed);
      }
    }
  }

  private static void report(int cycles, int seed) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    WearPolicy policy =
        new ConditionPlanner(
                PART, Goal.CHEAPEST, new Effort(20, 20, cycles, 100_000), Seed.of(seed))
            .optimise(PolicyName.INSPECT_BY_CLUSTER, SolverName.GA)
            .orElseThrow()
            .policy();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    CostEstimate cost = Price.simulated(policy, PART, new MonteCarlo(Seed.of(0)), 2_000_000).cost();
    System.out.printf(
        Locale.ROOT,
        "| %d | %d | %.2f | %.2f | %.1f |%n",
        cycles,
        seed,
        POSITIONS * cost.rate(),
        POSITIONS * cost.standardError(),
        seconds);
  }
}
