package dev.mainstay.core.condition;

import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;

/**
 * What a rule costs in the long run.
 *
 * @param failureShare the share of parts that fail before they are replaced
 */
public record Price(CostEstimate cost, double failureShare) {
  /** Simulates that many whole cycles. */
  public static Price simulated(WearPolicy policy, WearingPart part, MonteCarlo luck, int cycles) {
    int[] failures = {0};
    CostEstimate cost =
        luck.estimate(
            random -> {
              PartInService fitted = new PartInService(part, random);
              policy.follow(fitted);
              failures[0] += fitted.hasFailed() ? 1 : 0;
              return fitted.replace();
            },
            cycles);
    return new Price(cost, (double) failures[0] / cycles);
  }

  /** Returns a quadrature's price. Quadrature gives no σ, so that comes from a simulation. */
  static Price integrated(CycleMeans means, double spread) {
    return new Price(new CostEstimate(means.rate(), 0, spread), means.failures());
  }
}
