package dev.mainstay.core.condition;

import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;

/**
 * What a rule costs in the long run.
 *
 * @param failureShare the share of parts that fail before they are replaced
 */
public record Price(CostEstimate cost, double failureShare) {
  private static final double ROUGH = 0.03;

  /** Returns whether the simulation met too few of the costly failures to be relied on. */
  public boolean isRough() {
    return cost.standardError() > ROUGH * cost.rate();
  }

  /**
   * Simulates that many whole cycles. The standard error allows for one more failure than was seen,
   * so that a rule does not look certain because its rare, costly failure never came up.
   */
  public static Price simulated(WearPolicy policy, WearingPart part, MonteCarlo luck, int cycles) {
    int[] failures = {0};
    double[] hours = {0};
    CostEstimate seen =
        luck.estimate(
            random -> {
              PartInService fitted = new PartInService(part, random);
              policy.follow(fitted);
              failures[0] += fitted.hasFailed() ? 1 : 0;
              hours[0] += fitted.age();
              return fitted.replace();
            },
            cycles);
    double error = Math.hypot(seen.standardError(), part.costs().corrective() / hours[0]);
    return new Price(
        new CostEstimate(seen.rate(), error, seen.spread()), (double) failures[0] / cycles);
  }

  /** Returns a quadrature's price. Quadrature gives no σ, so that comes from a simulation. */
  static Price integrated(CycleMeans means, double spread) {
    return new Price(new CostEstimate(means.rate(), 0, spread), means.failures());
  }
}
