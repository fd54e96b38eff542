package dev.mainstay.core.internal.calendar;

/**
 * How far a group's failures may stray from any forecast, for reasons that its items share.
 *
 * @param present the variance of the log of today's level
 * @param drift what each year adds to that
 * @param dispersion the variance of a month's count, over what chance gives
 */
public record Swings(double present, double drift, double dispersion) {
  public static final Swings NONE = new Swings(0, 0, 1);

  /** Returns what they add to the variance of the failures between two times, in years from now. */
  public double variance(double mean, double from, double until) {
    return mean * (dispersion - 1) + ofLevel(mean, from, until);
  }

  /** Returns the part of that which comes from the level. */
  public double ofLevel(double mean, double from, double until) {
    // The mean of a random walk over a span varies as the walk does a third of the way in.
    return mean * mean * Math.log1p(present + drift * (from + (until - from) / 3));
  }
}
