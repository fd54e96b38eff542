package dev.mainstay.core.plan;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Work that comes round again and again: one item's task, or the stops that a system's items share.
 *
 * @param dueDay when the first occasion falls, in days from the as-of date
 * @param everyDays from when one occasion is done until the next is due
 */
public record Routine(int dueDay, double everyDays, List<Job> jobs) {
  /**
   * One item's share of the work.
   *
   * @param firstOccasion counted from 0
   * @param multiple it is done on every this many occasions from then on
   * @param firstDelay of its first time, which may be overdue already
   */
  public record Job(
      double labourH, int firstOccasion, int multiple, DelayCost firstDelay, DelayCost laterDelay) {
    boolean isAt(int occasion) {
      return occasion >= firstOccasion && (occasion - firstOccasion) % multiple == 0;
    }

    DelayCost delay(int occasion) {
      return occasion == firstOccasion ? firstDelay : laterDelay;
    }
  }

  /** Work that comes round several times a day is booked a day at a time. */
  double timesADay() {
    return everyDays > 0 ? Math.max(1, 1 / everyDays) : 1;
  }

  double sumAt(int occasion, ToDoubleFunction<Job> amount) {
    double sum = 0;
    for (Job job : jobs) {
      sum += job.isAt(occasion) ? amount.applyAsDouble(job) : 0;
    }
    return sum;
  }
}
