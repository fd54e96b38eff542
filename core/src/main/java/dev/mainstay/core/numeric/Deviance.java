package dev.mainstay.core.numeric;

/** Scores a forecast of a count; lower is better. */
public final class Deviance {
  // A forecast of none would make one failure infinitely bad, and every total with it.
  private static final double LEAST_FORECAST = 1e-3;

  private Deviance() {}

  /** Returns 2[y ln(y/μ) − (y − μ)] for a count y and a forecast μ of at least 0.001. */
  public static double poisson(long observed, double forecast) {
    double count = (double) observed;
    double mean = Math.max(LEAST_FORECAST, forecast);
    return 2 * ((observed == 0 ? 0 : count * Math.log(count / mean)) - (count - mean));
  }
}
