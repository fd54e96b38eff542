package dev.mainstay.core.internal.health;

import dev.mainstay.core.plot.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The chance that a part has failed within each number of hours. It runs straight between the
 * points.
 *
 * @param hours rising from 0
 * @param chances rising from 0 to 1
 */
public record RemainingLife(double[] hours, double[] chances) {
  private static final int POINTS = 60;

  /** Tabulates a law that is given by its quantiles, closely in both tails. */
  public static RemainingLife ofQuantiles(DoubleUnaryOperator quantile) {
    double[] chances =
        Arrays.stream(Trace.steps(-14, 8, POINTS)).map(odds -> 1 / (1 + Math.exp(-odds))).toArray();
    double[] hours = new double[POINTS];
    for (int i = 1; i < POINTS; i++) {
      hours[i] = Math.max(hours[i - 1], quantile.applyAsDouble(chances[i]));
    }
    chances[0] = 0;
    chances[POINTS - 1] = 1;
    return new RemainingLife(hours, chances);
  }

  static RemainingLife mixture(List<RemainingLife> parts, double[] shares) {
    double[] hours =
        parts.stream()
            .flatMapToDouble(part -> Arrays.stream(part.hours))
            .sorted()
            .distinct()
            .toArray();
    return new RemainingLife(
        hours,
        Arrays.stream(hours)
            .map(
                within ->
                    IntStream.range(0, shares.length)
                        .mapToDouble(i -> shares[i] * parts.get(i).risk(within))
                        .sum())
            .toArray());
  }

  public double risk(double within) {
    return between(hours, chances, within);
  }

  public double quantile(double chance) {
    return between(chances, hours, chance);
  }

  public double mean() {
    return meanWithin(Double.POSITIVE_INFINITY);
  }

  /** Returns the mean hours that the part runs, if it is taken out after so many at the most. */
  public double meanWithin(double most) {
    double mean = 0;
    double atMost = risk(most);
    for (int i = 1; i < hours.length && hours[i - 1] < most; i++) {
      mean +=
          (Math.min(most, hours[i]) - hours[i - 1])
              * (1 - (chances[i - 1] + Math.min(chances[i], atMost)) / 2);
    }
    return mean;
  }

  /** Returns this law with the logarithm of the life that many times as far from its median. */
  RemainingLife widened(double times) {
    double median = quantile(0.5);
    return new RemainingLife(
        Arrays.stream(hours).map(each -> median * Math.pow(each / median, times)).toArray(),
        chances);
  }

  private static double between(double[] x, double[] y, double at) {
    int above = 1;
    for (int beyond = x.length; above < beyond; ) {
      int middle = (above + beyond) / 2;
      if (x[middle] <= at) {
        above = middle + 1;
      } else {
        beyond = middle;
      }
    }
    return above == x.length
        ? y[above - 1]
        : y[above - 1]
            + (y[above] - y[above - 1])
                * Math.max(0, at - x[above - 1])
                / Math.max(Double.MIN_NORMAL, x[above] - x[above - 1]);
  }
}
