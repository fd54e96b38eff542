package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Fading;
import dev.mainstay.core.internal.calendar.Months;

/** What each month's hazard was multiplied by, and how much each month's evidence still counts. */
final class MonthlyWeights {
  static final MonthlyWeights NONE = new MonthlyWeights(Months.NONE, Calendar.FLAT, Fading.NEVER);

  private final Months months;
  private final Calendar calendar;
  private final double[] evidence;

  /** The running total of the factor times the evidence, in months. */
  private final double[] totals;

  MonthlyWeights(Months months, Calendar calendar, Fading fading) {
    this.months = calendar.isFlat() && fading.equals(Fading.NEVER) ? Months.NONE : months;
    this.calendar = calendar;
    this.evidence = new double[this.months.count()];
    this.totals = new double[evidence.length + 1];
    for (int month = 0; month < evidence.length; month++) {
      evidence[month] = fading.weight((evidence.length - 0.5 - month) * Months.SECONDS);
      totals[month + 1] =
          totals[month]
              + evidence[month] * calendar.factorAt(months.start(month) + Months.SECONDS / 2);
    }
  }

  boolean areEqual() {
    return evidence.length == 0;
  }

  double logFactorAt(double time) {
    return Math.log(calendar.factorAt(time));
  }

  double evidenceAt(double time) {
    return evidence[months.indexOf(time)];
  }

  /** Returns how many times the hazard gathered in a span counts. */
  double exposure(double from, double until) {
    int first = months.indexOf(from);
    int last = months.indexOf(until);
    return first >= last
        ? totals[last + 1] - totals[last]
        : (totalBy(until, last) - totalBy(from, first)) * Months.SECONDS / (until - from);
  }

  private double totalBy(double time, int month) {
    return totals[month]
        + (totals[month + 1] - totals[month]) * (time - months.start(month)) / Months.SECONDS;
  }
}
