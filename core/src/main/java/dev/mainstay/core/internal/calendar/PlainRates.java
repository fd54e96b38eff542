package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The plain forecasts that a model must beat: a group's failures an operating hour, times what an
 * item's own record says of it, as a gamma multiplier. They know nothing of age.
 *
 * @param recent from the end of the record, in a season of middling risk
 * @param lasting from all of it alike
 */
public record PlainRates(double recent, double lasting) {
  // The last fifth of a record, and a half-life of a third, are the usual choices for such a rate.
  private static final double RECENT_SHARE = 0.2;
  private static final double HALF_LIFE_SHARE = 1 / 3.0;

  // The window grows until its rate is good to a sixth.
  private static final int ENOUGH_FAILURES = 36;

  /** Returns those of each history. */
  public static List<PlainRates> of(List<History> histories, Months months, Seasons seasons) {
    if (months.count() == 0) {
      return Collections.nCopies(histories.size(), new PlainRates(0, 0));
    }
    MonthlyTable hours = new MonthlyTable(months, Calendar.FLAT);
    histories.forEach(history -> tally(history, hours.add(1)));
    double exposure = StatUtils.sum(hours.expected);
    double overall = exposure > 0 ? StatUtils.sum(hours.observed) / exposure : 0;
    double level = level(hours, seasons);
    double[] recent = multipliers(hours, HALF_LIFE_SHARE);
    double[] lasting = multipliers(hours, Double.POSITIVE_INFINITY);
    return IntStream.range(0, recent.length)
        .mapToObj(item -> new PlainRates(level * recent[item], overall * lasting[item]))
        .toList();
  }

  private static void tally(History history, MonthlyTable.Row row) {
    Recording recording = history.recording();
    Timeline timeline = history.timeline();
    for (int step = 0; recording != null && step < timeline.steps(); step++) {
      double hours = timeline.mark(step) == Timeline.Mark.GAP ? 0 : timeline.hours()[step];
      row.expose(recording.starts()[step], recording.ends()[step], share -> share * hours);
      if (timeline.mark(step) == Timeline.Mark.FAILURE) {
        row.fail(recording.ends()[step]);
      }
    }
  }

  /** Returns about how many of a group's failures its level rests on. */
  public static double failuresUsed(double all) {
    return Math.min(all, Math.max(ENOUGH_FAILURES, RECENT_SHARE * all));
  }

  /**
   * Returns how each item has failed beside its peers of the same period, with a half-life that is
   * a share of the record.
   */
  private static double[] multipliers(MonthlyTable hours, double halfLife) {
    double[] weights = new double[MonthlyTable.PERIODS];
    double[] rates = new double[MonthlyTable.PERIODS];
    for (int period = 0; period < weights.length; period++) {
      double failures = 0;
      double exposure = 0;
      for (MonthlyTable.Row row : hours.rows) {
        failures += row.failures[period];
        exposure += row.due[period];
      }
      rates[period] = exposure > 0 ? failures / exposure : 0;
      weights[period] =
          Math.pow(0.5, (weights.length - 0.5 - period) / (halfLife * weights.length));
    }
    double[] seen = new double[hours.rows.size()];
    double[] due = new double[seen.length];
    double[] chance = new double[seen.length];
    for (int item = 0; item < seen.length; item++) {
      MonthlyTable.Row row = hours.rows.get(item);
      for (int period = 0; period < weights.length; period++) {
        seen[item] += weights[period] * row.failures[period];
        due[item] += weights[period] * rates[period] * row.due[period];
        chance[item] += weights[period] * weights[period] * rates[period] * row.due[period];
      }
    }
    double spread = spread(seen, due, chance);
    return IntStream.range(0, seen.length)
        .mapToDouble(item -> (1 + spread * seen[item]) / (1 + spread * due[item]))
        .toArray();
  }

  /** Returns the variance of the items' multipliers, by the method of moments. */
  private static double spread(double[] seen, double[] due, double[] chance) {
    double excess = 0;
    for (int item = 0; item < seen.length; item++) {
      excess += Math.pow(seen[item] - due[item], 2) - chance[item];
    }
    return excess > 0 ? excess / StatUtils.sumSq(due) : 0;
  }

  private static double level(MonthlyTable hours, Seasons seasons) {
    int months = hours.months.count();
    double failures = 0;
    double exposure = 0;
    for (int back = 0;
        back < months && (back < RECENT_SHARE * months || failures < ENOUGH_FAILURES);
        back++) {
      int month = months - 1 - back;
      failures += hours.observed[month];
      exposure += hours.expected[month] * seasons.of(hours.months.season(month));
    }
    return exposure > 0 ? failures / exposure : 0;
  }
}
