package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.internal.numeric.GammaVariable;
import dev.mainstay.core.internal.numeric.LogWeights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The level of a series of counts, which may change between any two of them: Barry and Hartigan's
 * product partition model (1992), with gamma levels and Poisson counts. Every way of cutting the
 * series is weighed, so a step comes out sharp and a drift comes out smooth.
 *
 * @param logBayesFactor for at least one change, against none
 * @param levels the posterior mean of each count's, as a multiple of what was expected
 * @param starts the chance that a new level starts at each count
 * @param lastVariance that of the last level, as a share of its square
 */
record ChangePoints(double logBayesFactor, double[] levels, double[] starts, double lastVariance) {
  // From once in a plant's record to more than yearly, and from a mild change to a severalfold one.
  private static final double[] CHANGES_A_YEAR = {0.15, 0.5, 1.5};
  private static final double[] LEVEL_VARIANCES = {0.04, 0.25, 1};

  /**
   * Takes counts that each cover that many years, and what was expected, which adds up to as many.
   */
  static ChangePoints of(double[] observed, double[] expected, double years) {
    double[] seen = runningTotals(observed);
    double[] due = runningTotals(expected);
    List<ChangePoints> all = new ArrayList<>();
    for (double variance : LEVEL_VARIANCES) {
      Segments segments = new Segments(seen, due, variance);
      for (double rate : CHANGES_A_YEAR) {
        all.add(segments.weigh(-Math.expm1(-rate * years)));
      }
    }
    double[] logs = all.stream().mapToDouble(ChangePoints::logBayesFactor).toArray();
    double[] shares = LogWeights.shares(logs);
    double[] levels = new double[observed.length];
    double[] starts = new double[observed.length];
    double lastVariance = 0;
    for (int k = 0; k < shares.length; k++) {
      for (int i = 0; i < levels.length; i++) {
        levels[i] += shares[k] * all.get(k).levels[i];
        starts[i] += shares[k] * all.get(k).starts[i];
      }
      lastVariance += shares[k] * all.get(k).lastVariance;
    }
    return new ChangePoints(
        LogWeights.total(logs) - Math.log(logs.length), levels, starts, lastVariance);
  }

  private static double[] runningTotals(double[] counts) {
    double[] totals = new double[counts.length + 1];
    System.arraycopy(counts, 0, totals, 1, counts.length);
    Arrays.parallelPrefix(totals, Double::sum);
    return totals;
  }

  /** Every stretch of the series, as if it had one level. */
  private static final class Segments {
    private final double[] seen;
    private final double[] due;
    private final double variance;
    private final int size;
    private final double[][] logs;

    Segments(double[] seen, double[] due, double variance) {
      this.seen = seen;
      this.due = due;
      this.variance = variance;
      this.size = seen.length - 1;
      this.logs = new double[size][size + 1];
      for (int from = 0; from < size; from++) {
        for (int until = from + 1; until <= size; until++) {
          logs[from][until] =
              GammaVariable.logMarginal(variance, seen[until] - seen[from], due[until] - due[from]);
        }
      }
    }

    // Forward and backward sums over the partitions that have a change.
    ChangePoints weigh(double chance) {
      double logOdds = Math.log(chance / (1 - chance));
      double[] before = new double[size + 1];
      double[] after = new double[size + 1];
      for (int length = 1; length <= size; length++) {
        double[] ending = new double[length];
        double[] beginning = new double[length];
        int start = size - length;
        for (int i = 0; i < length; i++) {
          ending[i] = before[i] + log(i, length, logOdds);
          beginning[i] = log(start, size - i, logOdds) + after[size - i];
        }
        before[length] = LogWeights.total(ending);
        after[start] = LogWeights.total(beginning);
      }
      double[] levels = new double[size];
      double[] starts = new double[size];
      double lastSquare = 0;
      for (int from = 0; from < size; from++) {
        double covering = 0;
        for (int until = size; until > from; until--) {
          double weight =
              Math.exp(before[from] + log(from, until, logOdds) + after[until] - before[size]);
          double shape = 1 / variance + seen[until] - seen[from];
          double level = shape / (1 / variance + due[until] - due[from]);
          covering += weight * level;
          levels[until - 1] += covering;
          starts[from] += weight;
          lastSquare += until == size ? weight * level * level * (1 + 1 / shape) : 0;
        }
      }
      double logNoChange = (size - 1) * Math.log1p(-chance);
      return new ChangePoints(
          before[size] + logNoChange - Math.log(-Math.expm1(logNoChange)) - logs[0][size],
          levels,
          starts,
          lastSquare / Math.pow(levels[size - 1], 2) - 1);
    }

    private double log(int from, int until, double logOdds) {
      return from > 0
          ? logs[from][until] + logOdds
          : until < size ? logs[0][until] : Double.NEGATIVE_INFINITY;
    }
  }
}
