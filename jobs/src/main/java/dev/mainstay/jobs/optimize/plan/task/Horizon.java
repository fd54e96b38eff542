package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.history.PlantTime;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.IntStream;

/**
 * The calendar months that the plan looks ahead. The first holds the as-of date, and counts from
 * it.
 */
public record Horizon(LocalDate asOf, int months) implements Serializable {
  public LocalDate month(int index) {
    return asOf.withDayOfMonth(1).plusMonths(index);
  }

  /** Returns the calendar hours from the as-of date to the end of each month. */
  public double[] monthEnds() {
    return IntStream.rangeClosed(1, months).mapToDouble(next -> 24.0 * day(month(next))).toArray();
  }

  /** Returns the as-of date and then the end of each month, in plant time. */
  public double[] times() {
    return IntStream.rangeClosed(0, months)
        .mapToDouble(next -> (double) PlantTime.of(next == 0 ? asOf : month(next)))
        .toArray();
  }

  public int day(LocalDate date) {
    return (int) ChronoUnit.DAYS.between(asOf, date);
  }

  /** Returns the days from Monday to the as-of date. */
  int weekday() {
    return asOf.getDayOfWeek().getValue() - 1;
  }

  int weeks() {
    return (day(month(months)) + weekday() + 6) / 7;
  }

  LocalDate monday(int week) {
    return asOf.plusDays(7L * week - weekday());
  }
}
