package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.internal.numeric.GammaVariable;

/**
 * How soon an item's past stops saying anything of its present. It is the discounted Poisson-gamma
 * filter of Harvey and Fernandes (1989), with a pull back to the group.
 *
 * @param halfLife in seconds; infinite where an item stays as it is
 * @param spreadRatio the variance of the items' multipliers at one time, over that of their means
 */
public record Fading(double halfLife, double spreadRatio) {
  public static final Fading NEVER = new Fading(Double.POSITIVE_INFINITY, 1);

  // As shares of the record.
  private static final double[] HALF_LIVES = {1, 0.5, 0.25, 0.12, 0.06};
  private static final double[] SPREAD_RATIOS = {1, 2, 4};

  // "Strong" evidence, for Kass and Raftery, since forgetting throws away what little an item has.
  private static final double LOG_ODDS_OF_NEVER = Math.log(20);

  /**
   * Returns the fading under which each period's failures were best foreseen from the earlier ones.
   */
  public static Fading of(MonthlyTable table, double spread) {
    double lasting = logLikelihood(table, 1, spread);
    Fading best = NEVER;
    double most = lasting + LOG_ODDS_OF_NEVER;
    for (double share : HALF_LIVES) {
      double highest = Double.NEGATIVE_INFINITY;
      for (double ratio : SPREAD_RATIOS) {
        double log =
            logLikelihood(table, Math.pow(0.5, 1 / (share * MonthlyTable.PERIODS)), ratio * spread);
        if (log > most) {
          most = log;
          best = new Fading(share * table.months.count() * Months.SECONDS, ratio);
        }
        if (log < highest) {
          break;
        }
        highest = log;
      }
      if (highest < lasting) {
        break;
      }
    }
    return best;
  }

  private static double logLikelihood(MonthlyTable table, double kept, double spread) {
    double sum = 0;
    for (MonthlyTable.Row row : table.rows) {
      double failures = 0;
      double due = 0;
      for (int period = 0; period < MonthlyTable.PERIODS; period++) {
        double shape = 1 / spread + failures;
        double mean = shape / (1 / spread + due);
        sum += GammaVariable.logMarginal(1 / shape, row.failures[period], mean * row.due[period]);
        sum += row.failures[period] > 0 ? row.failures[period] * Math.log(mean) : 0;
        failures = kept * (failures + row.failures[period]);
        due = kept * (due + row.due[period]);
      }
    }
    return sum;
  }

  /** Returns how much what happened that many seconds ago still counts. */
  public double weight(double secondsAgo) {
    return Math.pow(0.5, secondsAgo / halfLife);
  }
}
