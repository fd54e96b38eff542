package dev.mainstay.core.policy;

import dev.mainstay.core.numeric.Bounds;
import java.util.List;

/**
 * The forecast failures of many items together. Totals of different peer groups are independent.
 */
public record ForecastTotal(double mean, double variance) {
  public static final ForecastTotal NONE = new ForecastTotal(0, 0);

  // A check that sound models fail one time in ten would be ignored.
  private static final double BEYOND_CHANCE = 2.576;
  private static final double LEAST_ERROR = 0.15;

  /**
   * Totals some members of one peer group, with the doubt that they share.
   *
   * @param fittedFailures how many failures their model rests on; infinite if it was given
   * @param yearlySwing how far the group's rate moves from year to year beyond chance, as a share
   * @deprecated It serves only {@link Forecast}.
   */
  @Deprecated
  public static ForecastTotal ofPeers(
      List<Forecast.Count> counts, double fittedFailures, double yearlySwing) {
    double mean = counts.stream().mapToDouble(Forecast.Count::mean).sum();
    double chance = counts.stream().mapToDouble(Forecast.Count::variance).sum();
    double byShape = counts.stream().mapToDouble(Forecast.Count::byShape).sum();
    // The fitted level is itself a count, with the same chance in it for each failure.
    double level = chance * mean / Math.max(1, fittedFailures);
    return new ForecastTotal(
        mean, chance + level + byShape * byShape + Math.pow(yearlySwing * mean, 2));
  }

  public ForecastTotal plus(ForecastTotal other) {
    return new ForecastTotal(mean + other.mean, variance + other.variance);
  }

  /** Returns the 90% bounds on the number that will come. */
  public Bounds bounds() {
    return new Bounds(
        Math.rint(quantile(-Bounds.NORMAL_95)), Math.rint(quantile(Bounds.NORMAL_95)));
  }

  /** Returns whether a number is outside the 99% bounds, and over 15% from the mean. */
  public boolean isContradictedBy(long observed) {
    double count = (double) observed;
    return Math.abs(count - mean) > LEAST_ERROR * count
        && (count + 0.5 < quantile(-BEYOND_CHANCE) || count - 0.5 > quantile(BEYOND_CHANCE));
  }

  // Wilson and Hilferty's cube, for a gamma variable of this mean and variance.
  private double quantile(double normal) {
    double relative = mean > 0 ? Math.min(1, variance / (mean * mean)) : 0;
    double root = Math.max(0, 1 - relative / 9 + normal * Math.sqrt(relative) / 3);
    return mean * root * root * root;
  }
}
