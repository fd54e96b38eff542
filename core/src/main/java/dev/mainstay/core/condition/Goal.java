package dev.mainstay.core.condition;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;

/**
 * What the planner wants, and within which limits.
 *
 * @param riskWeight λ in cost rate + λσ
 * @param maxInterval may be infinite
 * @param minReliability the least share of parts that must be replaced before they fail
 * @param oneInterval whether all qualities must share one interval
 */
public record Goal(
    double riskWeight,
    double minInterval,
    double maxInterval,
    double minReliability,
    boolean oneInterval)
    implements Serializable {

  public static final Goal CHEAPEST = new Goal(0, 0, Double.POSITIVE_INFINITY, 0, false);

  public Goal {
    Require.nonNegative("riskWeight", riskWeight);
    Require.nonNegative("minInterval", minInterval);
    Require.fraction("minReliability", minReliability);
    if (!(maxInterval > 0 && maxInterval >= minInterval)) {
      throw new IllegalArgumentException("maxInterval must be above 0 and at least minInterval");
    }
  }

  public Goal withRiskWeight(double other) {
    return new Goal(other, minInterval, maxInterval, minReliability, oneInterval);
  }

  double allowed(double interval) {
    return Math.max(minInterval, Math.min(maxInterval, interval));
  }
}
