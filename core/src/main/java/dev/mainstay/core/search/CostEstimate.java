package dev.mainstay.core.search;

import java.io.Serializable;

/**
 * A long-run cost rate.
 *
 * @param rate expected cost divided by expected length
 * @param standardError of the rate; 0 where it comes from a formula
 * @param spread the standard deviation of one cycle's cost divided by its length
 */
public record CostEstimate(double rate, double standardError, double spread)
    implements Serializable {

  /** Returns rate + λσ, the figure that a planner with risk weight λ minimises. */
  public double withRisk(double riskWeight) {
    return riskWeight == 0 ? rate : rate + riskWeight * spread;
  }
}
