package dev.mainstay.core.internal.calendar;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** How much more than by chance counts scatter about what was expected of them. */
final class Dispersion {
  // A true change of level parts a few neighbours, and must not pass for scatter.
  private static final double TRIMMED = 0.1;

  // The mean of a chi-squared variable on one degree of freedom, without its top tenth.
  private static final double TRIMMED_MEAN = 0.623;

  private Dispersion() {}

  /**
   * Returns the variance of a level that moves too slowly to part neighbours. The counts must have
   * been divided by their scatter.
   */
  static double beyondNeighbours(double[] observed, double[] expected) {
    double pearson =
        IntStream.range(0, observed.length)
            .filter(i -> expected[i] > 0)
            .mapToDouble(i -> Math.pow(observed[i] - expected[i], 2) / expected[i])
            .sum();
    // Less one standard error, as below.
    return Math.max(0, pearson - (observed.length - 1) - Math.sqrt(2.0 * observed.length))
        / StatUtils.sum(expected);
  }

  /** Returns Pearson's statistic for each count against the next, on average; at least 1. */
  static double betweenNeighbours(double[] observed, double[] expected) {
    DoubleStream.Builder contrasts = DoubleStream.builder();
    for (int i = 1; i < observed.length; i++) {
      double both = observed[i - 1] + observed[i];
      double share = expected[i] / (expected[i - 1] + expected[i]);
      if (both > 0 && share > 0 && share < 1) {
        contrasts.add(Math.pow(observed[i] - both * share, 2) / (both * share * (1 - share)));
      }
    }
    double[] sorted = contrasts.build().sorted().toArray();
    int kept = (int) Math.round((1 - TRIMMED) * sorted.length);
    if (kept == 0) {
      return 1;
    }
    double mean = StatUtils.mean(sorted, 0, kept) / (kept < sorted.length ? TRIMMED_MEAN : 1);
    // Less one standard error, so that chance alone seldom counts as scatter.
    return Math.max(1, mean - Math.sqrt(3.0 / sorted.length));
  }
}
