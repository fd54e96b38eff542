package dev.mainstay.core.condition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.WearMixture;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class AnyPartTest {
  @Property(tries = 25, seed = "1", shrinking = ShrinkingMode.OFF)
  void noPlainRuleBeatsTheSearchAndSimulationBearsItOut(@ForAll long seed) {
    Random random = new Random(seed);
    double limit = between(random, 1e-3, 1e4);
    double life = between(random, 10, 1e5);
    double steadiness = between(random, 1, 3_000);
    WearCosts costs =
        new WearCosts(
            between(random, 0.1, 50),
            100,
            between(random, 100, 1e4),
            between(random, 1e3, 1e5) / life,
            limit * random.nextDouble(0.3, 2));
    WearingPart part =
        new WearingPart(
            WearMixture.of(GammaProcess.of(steadiness / life, steadiness / limit)), limit, costs);

    boolean periodic = random.nextBoolean();
    WearOptimum best =
        new ConditionPlanner(part, Goal.CHEAPEST, new Effort(4, 1, 100, 100), Seed.of(seed))
            .optimise(
                periodic ? PolicyName.INSPECT_PERIODIC : PolicyName.INSPECT_QUANTILE,
                SolverName.AUTO)
            .orElseThrow();

    double rate = best.price().cost().rate();
    for (int i = 0; i < 100; i++) {
      double threshold = limit * random.nextDouble(0.05, 0.99);
      WearPolicy other =
          periodic
              ? new InspectPeriodic(life * between(random, 0.02, 1.2), threshold)
              : InspectQuantile.of(part, 1 - between(random, 1e-5, 0.5), threshold);
      assertThat(Quadrature.roughly(other, part).orElseThrow().rate())
          .as("%s against %s for %s", other, best, part)
          .isGreaterThan(0.99 * rate);
    }
    CostEstimate simulated =
        Price.simulated(best.policy(), part, new MonteCarlo(Seed.of(seed)), 20_000).cost();
    assertThat(simulated.rate())
        .isCloseTo(rate, within(4 * simulated.standardError() + 0.01 * rate));
  }

  private static double between(Random random, double low, double high) {
    return low * Math.pow(high / low, random.nextDouble());
  }
}
