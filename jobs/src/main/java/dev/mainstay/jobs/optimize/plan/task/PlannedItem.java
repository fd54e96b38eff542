package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.cost.Reconciliation;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with its advice and its place in the plan.
 *
 * @param booking null if it has no planned work
 * @param successor null unless its asset is to be replaced
 */
public record PlannedItem(
    ItemPlan plan,
    Precedents precedents,
    Task.Basis basis,
    @Nullable Booking booking,
    Peers peers,
    @Nullable Successor successor) {
  /** What its peer group has in service, and what their books show. */
  public record Peers(long items, Reconciliation books) {}

  public static ItemClock clockOf(FittedItem item) {
    ClassClock clock = item.profile().clock();
    return clock.isHours()
        ? ItemClock.unmetered(item.profile().usage())
        : new ItemClock(item.profile().usage(), clock.unit(), clock.perHour());
  }

  /** Returns today's interval: as given, or else as the history shows the advised kind of work. */
  public static Ladder.@Nullable Today today(ItemPlan plan) {
    Double given = plan.item().parameters().practice().currentIntervalH();
    Recommendation.Economics economics = plan.recommendation().economics();
    Practice practice = plan.item().seenPractice();
    Double seen =
        economics != null
            ? economics.currentIntervalH()
            : practice == null ? null : Double.valueOf(practice.rule().interval());
    return given != null
        ? new Ladder.Today(given, true)
        : seen == null ? null : new Ladder.Today(seen, false);
  }

  /** Returns whether a limit calls for work on an item, whatever that costs. */
  static boolean isMandatory(FittedItem item) {
    Parameters.Practice limits = item.parameters().practice();
    return limits.maxIntervalH() != null
        || requireNonNullElse(limits.minReliability(), 0.0) > 0
        || HiddenItem.is(item);
  }

  /** Returns whether its work is mandatory or critical, and so never gives way to save money. */
  public static boolean isProtected(FittedItem item) {
    return isMandatory(item) || item.parameters().planning().isCritical();
  }

  static NextAction usualAction(Recommendation.Action action, FittedItem item) {
    if (action.policy() == PolicyName.FAILURE_FINDING) {
      return NextAction.TEST;
    }
    return action.policy().needsWearModel()
            && action.policy() != PolicyName.HIDDEN_BLOCK
            && action.policy() != PolicyName.ON_CONDITION
        ? NextAction.INSPECT
        : NextAction.of(action, item.state().services());
  }

  public FittedItem item() {
    return plan.item();
  }

  public ItemKey key() {
    return item().profile().key();
  }

  /**
   * Returns the item with the work that the plan gives it in the place of its advice. With neither,
   * it has no action.
   */
  public ItemPlan followed() {
    return booking != null
        ? plan.following(booking.work())
        : plan.recommendation().action() == null || !isDropped()
            ? plan
            : plan.following(Recommendation.Action.NO_WORK);
  }

  private boolean isDropped() {
    Recommendation.Action advice = plan.recommendation().action();
    return booking == null && advice != null && advice.interval() != null;
  }

  /** Returns the share by which the plan costs more than the advice; null if that is not known. */
  public @Nullable Double extraCost() {
    double extra =
        booking != null
            ? booking.interval().extraCost()
            : isDropped() ? IntervalCost.ofNoWork(plan) : 0;
    return Double.isFinite(extra) ? extra : null;
  }

  /** Returns the standard interval of an item that has one, in operating hours. */
  public double everyH() {
    return clockOf(item()).hours(requireNonNull(booking).interval().every());
  }

  double everyDays() {
    return everyH() / item().profile().usage() / 24;
  }

  double jobsPerYear() {
    return Outlay.jobsPerH(followed(), everyH()) * item().profile().hoursPerYear();
  }

  PlannedItem with(Booking other) {
    return new PlannedItem(plan, precedents, basis, other, peers, successor);
  }

  /**
   * Returns the item of an asset that is to go. A renewal that it would not use up is left to the
   * new one.
   */
  public PlannedItem replacedBy(Successor next) {
    Booking kept = booking;
    Recommendation.Due due = booking == null ? null : booking.due();
    if (booking != null && due != null && !due.isWorn() && Double.isFinite(everyDays())) {
      long gap = ChronoUnit.DAYS.between(due.nextDue(), next.date());
      boolean renews =
          due.nextAction() == NextAction.REPLACE || due.nextAction() == NextAction.OVERHAUL;
      if (gap <= 0
          || (renews
              && (double) gap < everyDays()
              && !isProtected(item())
              && basis != Task.Basis.DECISION)) {
        kept =
            booking.dueOn(
                new Recommendation.Due(
                    next.date().plusDays((long) everyDays()), false, due.nextAction()));
      }
    }
    return new PlannedItem(plan, precedents, basis, kept, peers, next);
  }

  /**
   * Returns what becomes of its maintenance plan, if it names one.
   *
   * @param decidedOnly whether it stays as it is until a person has accepted or overridden the
   *     advice
   */
  public List<PlanEntry> entries(boolean decidedOnly) {
    String planId = item().parameters().planning().planId();
    // Replacement on condition has no interval to load.
    if (planId == null
        || item().profile().retired()
        || (booking != null && booking.work().policy() == PolicyName.ON_CONDITION)) {
      return List.of();
    }
    Every every = booking == null ? null : booking.interval().every();
    Ladder.Today today = today(plan);
    Every old =
        today == null
            ? null
            : clockOf(item()).in(every == null ? Every.HOUR : every.unit(), today.hours());
    boolean changed =
        booking == null ? plan.recommendation().action() != null : !booking.interval().kept();
    boolean waits =
        changed
            && decidedOnly
            && !precedents.is(Decision.Kind.ACCEPT)
            && !precedents.is(Decision.Kind.OVERRIDE);
    return List.of(
        new PlanEntry(
            planId,
            item().profile().site(),
            key(),
            changed && !waits,
            waits ? old : every,
            old,
            today != null && today.given(),
            booking == null ? null : booking.planned()));
  }
}
