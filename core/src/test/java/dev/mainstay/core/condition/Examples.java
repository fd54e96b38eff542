package dev.mainstay.core.condition;

import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.Quality;
import dev.mainstay.core.wear.WearMixture;

/** Two parts whose costs were also worked out with SciPy and a separate simulation. */
final class Examples {
  static final WearingPart ERRATIC =
      new WearingPart(
          WearMixture.of(GammaProcess.of(0.1, 0.1)), 30, new WearCosts(5, 50, 100, 35, 15));

  static final WearMixture TWO_QUALITIES =
      WearMixture.of(
          new Quality(0.5, GammaProcess.of(1, 1)), new Quality(0.5, GammaProcess.of(2, 1)));
  static final WearingPart MIXED =
      new WearingPart(TWO_QUALITIES, 30, new WearCosts(4, 50, 200, 35, 30));
  static final int POSITIONS = 20;

  private Examples() {}

  static Price simulated(WearPolicy policy, WearingPart part) {
    return Price.simulated(policy, part, new MonteCarlo(Seed.of(99)), 300_000);
  }

  static double integrated(WearPolicy policy, WearingPart part) {
    return Quadrature.of(policy, part).orElseThrow().rate();
  }
}
