package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.budget.Bid;
import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.task.Booking;
import dev.mainstay.jobs.optimize.plan.task.Outlay;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which an item's planned work could be cut, from its booking down to the least.
 *
 * @param intervals longer than the booked one, in order
 * @param outlays of the booking, of each interval, and last of no work at all where that can be
 *     priced
 */
record WorkOptions(
    ItemKey key, @Nullable String site, List<Every> intervals, List<Outlay> outlays, Outlay today) {
  // Work that is stretched further than this has all but stopped.
  private static final double[] STRETCHES = {1.25, 1.5, 2, 3, 4, 6};

  static WorkOptions of(PlannedItem item, List<Every> rungs, Seed seed) {
    List<Every> intervals = new ArrayList<>();
    List<Outlay> outlays = new ArrayList<>(List.of(Outlay.of(item, seed)));
    if (mayBeCut(item, seed)) {
      for (Every every : longer(item, rungs)) {
        Outlay outlay =
            Outlay.of(item.followed(), PlannedItem.clockOf(item.item()).hours(every), seed);
        if (outlay.planned() < outlays.get(outlays.size() - 1).planned()) {
          intervals.add(every);
          outlays.add(outlay);
        }
      }
      if (requireNonNull(item.plan().recommendation().economics()).runToFailureCostRate() != null
          && outlays.get(outlays.size() - 1).planned() > 0) {
        outlays.add(Outlay.withoutWork(item.plan()));
      }
    }
    return new WorkOptions(
        item.key(), item.item().profile().site(), intervals, outlays, Outlay.today(item, seed));
  }

  private static boolean mayBeCut(PlannedItem item, Seed seed) {
    Booking booking = item.booking();
    return booking != null
        && item.basis() == Task.Basis.ADVICE
        && item.precedents().decision() == null
        && !PlannedItem.isProtected(item.item())
        && booking.work().systemId() == null
        && TimeBasedPlan.of(item.followed(), seed).filter(TimeBasedPlan::canBePriced).isPresent();
  }

  private static List<Every> longer(PlannedItem item, List<Every> rungs) {
    Every booked = requireNonNull(item.booking()).interval().every();
    ItemClock clock = PlannedItem.clockOf(item.item());
    List<Every> standard =
        rungs.stream()
            .filter(
                rung -> rung.isCalendar() ? booked.isCalendar() : rung.unit().equals(booked.unit()))
            .filter(
                rung ->
                    clock.hours(rung) > item.everyH()
                        && clock.hours(rung) <= STRETCHES[STRETCHES.length - 1] * item.everyH())
            .sorted(Comparator.comparingDouble(clock::hours))
            .toList();
    return standard.isEmpty()
        ? Arrays.stream(STRETCHES).mapToObj(booked::times).toList()
        : standard;
  }

  Outlay least() {
    return outlays.get(outlays.size() - 1);
  }

  /**
   * Returns a bid for all that it could spend beyond the least. Its options are the places of the
   * outlays.
   */
  Bid bid() {
    List<Outlay> more = outlays.subList(0, outlays.size() - 1);
    // A cut is never made for its own sake: the booking has reasons that its cost does not show.
    double booked =
        Math.min(
            more.get(0).total(),
            outlays.stream().mapToDouble(Outlay::total).min().orElseThrow() * (1 - 1e-6));
    return new Bid(
        false,
        more.stream().mapToDouble(outlay -> outlay.planned() - least().planned()).toArray(),
        IntStream.range(0, more.size())
            .mapToDouble(i -> least().total() - (i == 0 ? booked : more.get(i).total()))
            .toArray());
  }

  /**
   * Returns the outlay that is best where money for planned work costs that much more than itself.
   */
  Outlay at(double price) {
    return price == 0
        ? outlays.get(0)
        : Collections.min(
            outlays,
            Comparator.comparingDouble(outlay -> outlay.total() + price * outlay.planned()));
  }
}
