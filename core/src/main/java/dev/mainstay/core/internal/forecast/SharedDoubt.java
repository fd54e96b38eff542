package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.internal.calendar.Swings;

/**
 * What the items of one fit are all unsure of together.
 *
 * @param fittedFailures how many the fit rests on; infinite for a model that was given
 */
public record SharedDoubt(double fittedFailures, Swings swings) {
  public static final SharedDoubt NONE = new SharedDoubt(Double.POSITIVE_INFINITY, Swings.NONE);

  /**
   * Returns the variance of some items' failures between two times, in years from now.
   *
   * @param chance the sum of the items' own variances
   * @param byShape how far a shape that is one standard error steeper moves their total
   */
  public double variance(double mean, double chance, double byShape, double from, double until) {
    // The fitted level is itself a count, with the same chance in it for each failure.
    return chance
        + chance * mean / Math.max(1, fittedFailures)
        + byShape * byShape
        + swings.variance(mean, from, until);
  }
}
