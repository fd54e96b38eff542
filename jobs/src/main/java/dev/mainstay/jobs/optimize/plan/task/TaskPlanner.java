package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.proof.ProofTests;
import dev.mainstay.jobs.optimize.time.DueDates;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives one item's work its standard interval and its due date. */
public record TaskPlanner(StandardIntervals intervals, LocalDate asOf, Seed seed)
    implements Serializable {
  /**
   * Books an item on the cheapest of the rungs that its peer group shares; null if it has no work.
   */
  public @Nullable Booking book(
      ItemPlan plan, Precedents precedents, Proposal proposal, List<Integer> sharedRungs) {
    return proposal.options() == null
        ? null
        : book(
            plan,
            precedents,
            proposal.basis(),
            requireNonNull(proposal.action()),
            proposal.options().choose(intervals.ladder(), sharedRungs::contains));
  }

  /** Returns an item whose work the budget has stretched to an interval; with null, has dropped. */
  public PlannedItem stretched(PlannedItem item, @Nullable Every every) {
    Booking booking = null;
    if (every != null) {
      Action work = requireNonNull(item.booking()).work();
      double hours = PlannedItem.clockOf(item.item()).hours(every);
      IntervalOptions only =
          intervals.exactly(
              PlannedItem.clockOf(item.item()),
              hours,
              IntervalCost.of(item.plan(), work, seed).extraBeyondLimits(hours),
              PlannedItem.today(item.plan()));
      booking =
          book(
              item.plan(),
              item.precedents(),
              Task.Basis.BUDGET,
              work,
              only.choose(intervals.ladder(), rung -> true));
    }
    return new PlannedItem(
        item.plan(), item.precedents(), Task.Basis.BUDGET, booking, item.peers(), item.successor());
  }

  private Booking book(
      ItemPlan plan,
      Precedents precedents,
      Task.Basis basis,
      Action work,
      IntervalOptions.Choice interval) {
    FittedItem item = plan.item();
    double everyH = PlannedItem.clockOf(item).hours(interval.every());
    Due due = due(plan, work, everyH, basis);
    Booking booking = Booking.byOwnClock(work, interval, due);
    if (due == null
        && item.profile().usage() > 0
        && item.state().ageH() == null
        && PlannedItem.isProtected(item)) {
      // Nothing shows that the last job was done in time.
      booking = booking.dueOn(new Due(asOf, false, PlannedItem.usualAction(work, item)));
    }
    return deferred(booking, precedents.deferredUntil(), plan);
  }

  private @Nullable Due due(ItemPlan plan, Action work, double everyH, Task.Basis basis) {
    FittedItem item = plan.item();
    Due advised = plan.recommendation().outlook().due();
    if (advised != null && advised.isWorn()) {
      return advised;
    }
    if (work.policy().needsWearModel()) {
      if (advised == null || basis == Task.Basis.ADVICE) {
        return advised;
      }
      double left =
          24.0 * (double) ChronoUnit.DAYS.between(asOf, advised.nextDue()) * item.profile().usage();
      return Due.after(
          advised.nextAction(),
          left + everyH - requireNonNull(work.interval()).intervalH(),
          item.profile().usage(),
          asOf);
    }
    return work.policy() == PolicyName.FAILURE_FINDING
        ? ProofTests.due(item, everyH, asOf)
        : DueDates.due(item, Action.every(everyH, work.policy(), work.periodsPerOverhaul()), asOf);
  }

  /** No deferral takes a job past {@code max_interval_h}. */
  private Booking deferred(Booking booking, @Nullable LocalDate until, ItemPlan plan) {
    Due due = booking.due();
    if (until == null || due == null) {
      return booking;
    }
    Double limit = plan.item().parameters().practice().maxIntervalH();
    Due latest =
        limit == null
            ? null
            : requireNonNullElse(due(plan, booking.work(), limit, Task.Basis.LIMIT), due);
    LocalDate date = latest != null && latest.nextDue().isBefore(until) ? latest.nextDue() : until;
    return date.isAfter(due.nextDue())
        ? booking.dueOn(new Due(date, false, due.nextAction()))
        : booking;
  }
}
