package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with its advice and its place in the plan.
 *
 * @param booking null if it has no planned work
 * @param peers how many items its peer group has in service
 */
public record PlannedItem(ItemPlan plan, @Nullable Booking booking, long peers) {
  static ItemClock clockOf(FittedItem item) {
    ClassClock clock = item.profile().clock();
    return clock.isHours()
        ? ItemClock.unmetered(item.profile().usage())
        : new ItemClock(item.profile().usage(), clock.unit(), clock.perHour());
  }

  /** Returns today's interval: as given, or else as the history shows the advised kind of work. */
  static Ladder.@Nullable Today today(ItemPlan plan) {
    Double given = plan.item().parameters().practice().currentIntervalH();
    Recommendation.Economics economics = plan.recommendation().economics();
    Double seen = economics == null ? null : economics.currentIntervalH();
    return given != null
        ? new Ladder.Today(given, true)
        : seen == null ? null : new Ladder.Today(seen, false);
  }

  public FittedItem item() {
    return plan.item();
  }

  public ItemKey key() {
    return item().profile().key();
  }

  /** Returns the standard interval of an item that has one, in operating hours. */
  public double everyH() {
    return clockOf(item()).hours(requireNonNull(booking).interval().every());
  }

  double everyDays() {
    return everyH() / item().profile().usage() / 24;
  }

  PlannedItem with(Booking other) {
    return new PlannedItem(plan, other, peers);
  }

  /** Returns its row of {@code tasks}, if it has one. */
  public List<Task> tasks() {
    if (booking == null) {
      return List.of();
    }
    Recommendation row = plan.recommendation();
    Recommendation.Action action = requireNonNull(row.action());
    Parameters.Planning given = item().parameters().planning();
    IntervalOptions.Choice interval = booking.interval();
    Recommendation.Due due = booking.due();
    return List.of(
        new Task(
            row.subject(),
            new Task.Work(
                due == null ? usualAction(action) : due.nextAction(),
                action.policy(),
                action.periodsPerOverhaul(),
                action.threshold(),
                action.systemId(),
                given.planId(),
                given.labourH()),
            new Task.Frequency(
                interval.every().toString(),
                everyH(),
                everyDays(),
                interval.extraCost(),
                interval.onLadder(),
                !interval.kept()),
            new Task.Dates(
                due == null ? null : due.nextDue(),
                due != null && due.overdue(),
                booking.planned(),
                booking.delayCost())));
  }

  private NextAction usualAction(Recommendation.Action action) {
    if (action.policy() == PolicyName.FAILURE_FINDING) {
      return NextAction.TEST;
    }
    return action.policy().needsWearModel()
            && action.policy() != PolicyName.HIDDEN_BLOCK
            && action.policy() != PolicyName.ON_CONDITION
        ? NextAction.INSPECT
        : NextAction.of(action, item().state().services());
  }

  /** Returns what becomes of its maintenance plan, if it names one. */
  public List<PlanEntry> entries() {
    String planId = item().parameters().planning().planId();
    if (planId == null || item().profile().retired()) {
      return List.of();
    }
    Every every = booking == null ? null : booking.interval().every();
    Ladder.Today today = today(plan);
    ItemClock clock = clockOf(item());
    Every old =
        today == null ? null : clock.in(every == null ? Every.HOUR : every.unit(), today.hours());
    boolean changed =
        plan.recommendation().action() != null && (booking == null || !booking.interval().kept());
    return List.of(
        new PlanEntry(
            planId,
            item().profile().site(),
            key(),
            changed,
            every,
            old,
            today != null && today.given(),
            booking == null ? null : booking.planned()));
  }
}
