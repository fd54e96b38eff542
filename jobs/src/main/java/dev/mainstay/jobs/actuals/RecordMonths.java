package dev.mainstay.jobs.actuals;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Recording;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.jobs.actuals.ActualTotals.Amount;
import dev.mainstay.jobs.item.BookedWork;
import dev.mainstay.jobs.item.Item;
import java.time.LocalDate;
import java.util.Arrays;

/** Puts an item's record into the calendar months before an as-of date, the latest first. */
final class RecordMonths {
  // Further back than anyone looks for a trend, and one mistyped year costs no centuries of rows.
  private static final int MOST_MONTHS = 20 * 12;

  private final double[] starts = new double[MOST_MONTHS];
  private final double end;
  private final int monthsOfLastYear;

  RecordMonths(LocalDate asOf) {
    LocalDate last = ActualTotals.lastMonth(asOf);
    Arrays.setAll(starts, ago -> (double) PlantTime.of(last.minusMonths(ago)));
    end = (double) PlantTime.of(asOf);
    monthsOfLastYear = last.getMonthValue();
  }

  int yearOf(int monthsAgo) {
    return (monthsAgo + 12 - monthsOfLastYear) / 12;
  }

  /** Returns how many months ago a time was; the number of months for one before them all. */
  private int monthOf(double time) {
    int ago = (int) Roots.clamp((starts[0] - time) / Months.SECONDS - 1, 0, MOST_MONTHS);
    while (ago < MOST_MONTHS && time < starts[ago]) {
      ago++;
    }
    return ago;
  }

  /** Returns an item's amounts, as far back as its record goes. */
  double[] of(Item item) {
    Recording recording = item.timeline().steps() == 0 ? null : item.recording();
    BookedWork booked = item.booked();
    double first =
        Math.min(
            recording == null ? end : recording.starts()[0],
            booked == null || booked.starts().length == 0 ? end : booked.starts()[0]);
    double[] amounts =
        new double
            [first < end ? ActualTotals.AMOUNTS * Math.min(MOST_MONTHS, monthOf(first) + 1) : 0];
    for (int step = 0; recording != null && step < item.timeline().steps(); step++) {
      Timeline.Mark mark = item.timeline().mark(step);
      if (mark != Timeline.Mark.GAP) {
        spread(
            amounts,
            item.timeline().hours()[step],
            recording.starts()[step],
            recording.ends()[step]);
      }
      if (mark == Timeline.Mark.RENEWAL || mark == Timeline.Mark.SERVICE) {
        add(amounts, Amount.RENEWALS, monthOf(recording.ends()[step]), 1);
      }
    }
    for (int event = 0; booked != null && event < booked.starts().length; event++) {
      int ago = monthOf(booked.starts()[event]);
      boolean failure = booked.kinds().charAt(event) == BookedWork.FAILURE;
      double downtime = booked.downtimeH(event);
      add(amounts, Amount.FAILURES, ago, failure ? 1 : 0);
      add(
          amounts,
          Amount.PLANNED_JOBS,
          ago,
          booked.kinds().charAt(event) == BookedWork.PLANNED ? 1 : 0);
      add(amounts, Amount.DOWNTIME_H, ago, downtime);
      add(amounts, Amount.REPAIRS, ago, failure && !Double.isNaN(downtime) ? 1 : 0);
      add(amounts, Amount.REPAIR_H, ago, failure ? downtime : 0);
      add(amounts, Amount.COST, ago, booked.cost(event));
      add(amounts, Amount.COSTED, ago, Double.isNaN(booked.cost(event)) ? 0 : 1);
    }
    return amounts;
  }

  private void spread(double[] amounts, double hours, double from, double until) {
    if (until <= from) {
      add(amounts, Amount.OPERATING_H, monthOf(until), hours);
      return;
    }
    for (int ago = monthOf(until);
        ago < MOST_MONTHS && (ago == 0 || starts[ago - 1] > from);
        ago++) {
      double within =
          (ago == 0 ? until : Math.min(until, starts[ago - 1])) - Math.max(from, starts[ago]);
      add(amounts, Amount.OPERATING_H, ago, hours * within / (until - from));
    }
  }

  private static void add(double[] amounts, Amount amount, int ago, double term) {
    if (ActualTotals.at(amount, ago) < amounts.length && !Double.isNaN(term)) {
      amounts[ActualTotals.at(amount, ago)] += term;
    }
  }
}
