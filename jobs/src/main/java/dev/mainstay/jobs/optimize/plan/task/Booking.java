package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * An item's place in the plan.
 *
 * @param due by the standard interval; null if that cannot be told
 * @param ownClock whether the planned date follows from the item's age and interval alone
 * @param stop null unless the item shares a system's calendar
 * @param planned null if it has no due date, or no week has room for it
 */
public record Booking(
    Recommendation.Action work,
    IntervalOptions.Choice interval,
    Recommendation.@Nullable Due due,
    boolean ownClock,
    @Nullable SharedStop stop,
    @Nullable LocalDate planned,
    @Nullable Double delayCost) {
  /**
   * Where an item's work falls among a system's stops.
   *
   * @param site whose crew does all of the system's work
   */
  public record SharedStop(
      String systemId,
      @Nullable String site,
      int openingDay,
      double everyDays,
      int firstOccasion,
      int multiple) {}

  static Booking byOwnClock(
      Recommendation.Action work,
      IntervalOptions.Choice interval,
      Recommendation.@Nullable Due due) {
    return new Booking(
        work,
        interval,
        due,
        due == null || !due.isWorn(),
        null,
        due == null ? null : due.nextDue(),
        null);
  }

  Booking dueOn(Recommendation.Due other) {
    return atStop(interval, other, null);
  }

  Booking atStop(
      IntervalOptions.Choice every,
      Recommendation.@Nullable Due other,
      @Nullable SharedStop shared) {
    return new Booking(
        work, every, other, false, shared, other == null ? null : other.nextDue(), null);
  }

  Booking waitingUntil(@Nullable LocalDate date, @Nullable Double cost) {
    return new Booking(work, interval, due, false, stop, date, cost);
  }
}
