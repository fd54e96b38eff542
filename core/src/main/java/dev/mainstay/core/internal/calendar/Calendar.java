package dev.mainstay.core.internal.calendar;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What the calendar has multiplied a peer group's hazard by. The fitted life is that of the present
 * level, in a season of middling risk.
 *
 * @param levels for each month, over the present one; none if the level has been steady
 * @param change the latest clear change of level; null if there is none
 * @param yearlySwing how far one year's level usually lies from the next, as a share
 * @param penalty how much of the log-likelihood that these factors gain is owed to their freedom
 */
public record Calendar(
    Months months,
    double[] levels,
    Seasons seasons,
    Swings swings,
    @Nullable Change change,
    double yearlySwing,
    double penalty) {
  public static final Calendar FLAT = steady(Swings.NONE);

  // Fewer cannot show even a threefold change.
  private static final int FEWEST_FAILURES = 20;

  // A bad quarter seldom comes alone: this share of the scatter between quarters is taken to
  // outlast them.
  private static final double LINGERING = 0.25;
  // Where quarters scatter this much more than months do, it is the level that moves.
  private static final double MOST_OVER_MONTHS = 1.5;
  // The work grows with the square of this.
  private static final int MOST_BLOCKS = 40;

  // The evidence that a change needs before it counts at all: "strong", for Kass and Raftery, and
  // more than ageing needs, which it can mimic.
  private static final double LOG_ODDS_OF_STEADY = Math.log(25);

  // No series whose largest standardised cumulative sum is under this reaches those odds.
  private static final double WORTH_A_SEARCH = 2.5;

  // A change is named in a reason once it is more likely than not, and moves the rate by a fifth.
  private static final double LEAST_LOG_RATIO = Math.log(1.2);

  /** A date, and the present level over the one before it. */
  public record Change(long time, double ratio) {}

  private static Calendar steady(Swings swings) {
    return new Calendar(Months.NONE, new double[0], Seasons.NONE, swings, null, 0, 0);
  }

  /** Learns the seasons, and then the levels, each as far as the table shows them beyond chance. */
  public static Calendar of(MonthlyTable table) {
    Months months = table.months;
    double failures = StatUtils.sum(table.observed);
    if (!(failures >= FEWEST_FAILURES && StatUtils.sum(table.expected) > 0) || months.count() < 3) {
      return FLAT;
    }
    Seasons seasons = Seasons.of(months, table.observed, table.expected);
    double[] expected = new double[months.count()];
    Arrays.setAll(expected, month -> table.expected[month] * seasons.of(months.season(month)));
    // A bad winter or a bad batch lasts for months, so a level lasts a quarter where the record
    // allows.
    int width =
        months.count() < Seasons.FEWEST_MONTHS
            ? 1
            : Math.max(3, 1 + (months.count() - 1) / MOST_BLOCKS);
    double[] seen = blocks(table.observed, width);
    double[] due = MathArrays.normalizeArray(blocks(expected, width), failures);
    double dispersion =
        Math.min(
            Dispersion.betweenNeighbours(seen, due),
            MOST_OVER_MONTHS * Dispersion.betweenNeighbours(table.observed, expected));
    MathArrays.scaleInPlace(1 / dispersion, seen);
    MathArrays.scaleInPlace(1 / dispersion, due);
    ChangePoints found = mayChange(seen, due) ? ChangePoints.of(seen, due, width / 12.0) : null;
    double kept = found == null ? 0 : -Math.expm1(LOG_ODDS_OF_STEADY - found.logBayesFactor());
    double lingering = LINGERING * (dispersion - 1) * seen.length / failures;
    double ofSeasons = seasons.exist() ? 11 * dispersion : 0;
    if (found == null || !(kept > 0)) {
      return new Calendar(
          months,
          new double[0],
          seasons,
          new Swings(Math.max(lingering, Dispersion.beyondNeighbours(seen, due)), 0, dispersion),
          null,
          0,
          ofSeasons);
    }
    double[] level = Arrays.stream(found.levels()).map(each -> 1 + kept * (each - 1)).toArray();
    double gain = 0;
    for (int block = 0; block < level.length; block++) {
      gain += seen[block] * Math.log(level[block]) - due[block] * (level[block] - 1);
    }
    int last = level.length - 1;
    double[] levels = new double[months.count()];
    Arrays.setAll(levels, month -> level[last - (levels.length - 1 - month) / width] / level[last]);
    double[] yearly = yearlyChanges(levels);
    return new Calendar(
        months,
        levels,
        seasons,
        new Swings(
            lingering + kept * found.lastVariance(),
            StatUtils.sumSq(yearly) / yearly.length,
            dispersion),
        latestChange(months, width, level, found.starts()),
        StatUtils.percentile(yearly, 50),
        ofSeasons + dispersion * (gain - found.logBayesFactor() + LOG_ODDS_OF_STEADY));
  }

  /** Adds months up in blocks, of which the last is whole. */
  private static double[] blocks(double[] byMonth, int width) {
    double[] sums = new double[1 + (byMonth.length - 1) / width];
    for (int month = 0; month < byMonth.length; month++) {
      sums[sums.length - 1 - (byMonth.length - 1 - month) / width] += byMonth[month];
    }
    return sums;
  }

  private static boolean mayChange(double[] seen, double[] due) {
    double total = StatUtils.sum(due);
    for (int from = 0; from < seen.length; from++) {
      double excess = 0;
      double within = 0;
      for (int until = from; until < seen.length; until++) {
        excess += seen[until] - due[until];
        within += due[until];
        double variance = within * (1 - within / total);
        boolean atAnEnd = from == 0 || until == seen.length - 1;
        if (variance > 0.1
            && Math.abs(excess) > (WORTH_A_SEARCH + (atAnEnd ? 0 : 0.7)) * Math.sqrt(variance)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns how far the log of the level moves in a year; in a short record, as a random walk
   * would.
   */
  private static double[] yearlyChanges(double[] levels) {
    int lag = Math.min(12, levels.length / 2);
    return IntStream.range(lag, levels.length)
        .mapToDouble(
            month ->
                Math.abs(Math.log(levels[month] / levels[month - lag])) * Math.sqrt(12.0 / lag))
        .toArray();
  }

  private static @Nullable Change latestChange(
      Months months, int width, double[] level, double[] starts) {
    int last = level.length - 1;
    for (int block = last; block > 0; block--) {
      double earlier = block > 1 ? starts[block - 1] : 0;
      double later = block < last ? starts[block + 1] : 0;
      double ratio = level[last] / level[Math.max(0, block - 3)];
      if (starts[block] >= Math.max(earlier, later)
          && earlier + starts[block] + later > 0.5
          && Math.abs(Math.log(ratio)) > LEAST_LOG_RATIO) {
        return new Change((long) months.start(months.count() - (last + 1 - block) * width), ratio);
      }
    }
    return null;
  }

  /** Returns whether every month's factor is 1. */
  public boolean isFlat() {
    return levels.length == 0 && !seasons.exist();
  }

  /** Returns what the hazard was multiplied by at a time. */
  public double factorAt(double time) {
    if (isFlat()) {
      return 1;
    }
    int month = months.indexOf(time);
    return (levels.length == 0 ? 1 : levels[month]) * seasons.of(months.season(month));
  }
}
