package dev.mainstay.core.internal.numeric;

import java.util.Arrays;

/** Weights that are given by their logs, which may be far outside the range of a double. */
public final class LogWeights {
  private LogWeights() {}

  /** Returns ln Σ e^x. */
  public static double total(double... logs) {
    double highest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      highest = Math.max(highest, log);
    }
    double sum = 0;
    for (double log : logs) {
      sum += Math.exp(log - highest);
    }
    return Double.isInfinite(highest) ? highest : highest + Math.log(sum);
  }

  /** Returns the weights, scaled to add up to 1. */
  public static double[] shares(double... logs) {
    double total = total(logs);
    return Arrays.stream(logs).map(log -> Math.exp(log - total)).toArray();
  }
}
