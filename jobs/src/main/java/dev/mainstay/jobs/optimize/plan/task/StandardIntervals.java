package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.jobs.item.Decision;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Puts hours into the plant's own intervals.
 *
 * @param keptUpTo the share by which the last plan's interval may cost more than the best, and stay
 */
public record StandardIntervals(Ladder ladder, double keptUpTo) implements Serializable {
  private static final double SAME = 1e-6;

  /** Returns one interval of just that length, as a rung if it is one. */
  IntervalOptions exactly(
      ItemClock clock, double hours, double extraCost, Ladder.@Nullable Today today) {
    IntervalOptions named =
        ladder.options(
            clock,
            hours,
            other -> Math.abs(other / hours - 1) <= SAME ? 0 : Double.POSITIVE_INFINITY,
            new Ladder.Today(hours, true));
    return new IntervalOptions(
        named.firstRung(),
        new double[] {Math.max(0, extraCost)},
        named.own(),
        today != null && today.matches(hours));
  }

  /** Returns the intervals that are just short of a limit, for work whose cost is not known. */
  IntervalOptions upTo(ItemClock clock, double limit, Ladder.@Nullable Today today) {
    IntervalOptions found =
        ladder.options(
            clock,
            limit,
            hours -> hours > limit * (1 + SAME) ? Double.POSITIVE_INFINITY : limit / hours - 1,
            today);
    return exactly(
        clock, clock.hours(found.choose(ladder, rung -> true).every()), Double.NaN, today);
  }

  /**
   * Returns whether the last plan's choice may stay at that extra cost. One that was accepted stays
   * at any.
   */
  boolean keeps(double extraCost, Precedents precedents) {
    return extraCost <= keptUpTo
        || (precedents.is(Decision.Kind.ACCEPT) && Double.isFinite(extraCost));
  }
}
