package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Settles what work an item gets. A person's decision comes first, then a limit or its criticality,
 * then the last plan, and then the advice.
 */
public final class Proposer {
  // A mean life from a handful of failures is known to about this factor.
  private static final double ABOUT = 1.5;

  private final ItemPlan plan;
  private final Precedents precedents;
  private final StandardIntervals intervals;
  private final Seed seed;
  private final ItemClock clock;
  private final Ladder.@Nullable Today today;
  private final @Nullable Action advice;
  private final double ceiling;

  public Proposer(ItemPlan plan, Precedents precedents, StandardIntervals intervals, Seed seed) {
    this.plan = plan;
    this.precedents = precedents;
    this.intervals = intervals;
    this.seed = seed;
    this.clock = PlannedItem.clockOf(plan.item());
    this.today = PlannedItem.today(plan);
    this.advice = plan.recommendation().action();
    this.ceiling = ceiling(plan, precedents);
  }

  /**
   * Returns the interval that a critical item has now, and keeps until a person lets it go;
   * infinite for any other.
   */
  static double ceiling(ItemPlan plan, Precedents precedents) {
    if (!plan.item().parameters().planning().isCritical() || precedents.is(Decision.Kind.ACCEPT)) {
      return Double.POSITIVE_INFINITY;
    }
    Ladder.Today today = PlannedItem.today(plan);
    LastTask last = precedents.last();
    Action advice = plan.recommendation().action();
    // Under one wear policy the wait follows the part's wear, and grows again with each new part.
    boolean followsWear =
        last != null
            && advice != null
            && advice.policy().needsWearModel()
            && last.policy().needsWearModel();
    Double planned =
        last == null || followsWear ? null : last.hours(PlannedItem.clockOf(plan.item()));
    return Math.min(
        today == null ? Double.POSITIVE_INFINITY : today.hours(),
        planned == null || planned == 0 ? Double.POSITIVE_INFINITY : planned);
  }

  public Proposal proposal() {
    if (plan.item().profile().retired()) {
      return Proposal.NO_WORK;
    }
    double limit =
        requireNonNullElse(
            plan.item().parameters().practice().maxIntervalH(), Double.POSITIVE_INFINITY);
    Double decided = precedents.decidedH(plan.item().profile().clock());
    if (decided != null) {
      return decided <= limit
          ? fixedAt(decided, Task.Basis.DECISION)
          : fixedAt(limit, Task.Basis.LIMIT);
    }
    double advised =
        advice == null || advice.interval() == null
            ? Double.POSITIVE_INFINITY
            : advice.interval().intervalH();
    if (ceiling < Math.min(advised, limit)) {
      return fixedAt(ceiling, Task.Basis.CRITICAL);
    }
    if (Double.isInfinite(advised) && Double.isFinite(limit)) {
      return new Proposal(Task.Basis.LIMIT, workEvery(limit), intervals.upTo(clock, limit, today));
    }
    return advice == null
        ? Proposal.NO_WORK
        : asLastTime(advice).orElseGet(() -> asAdvised(advice));
  }

  private Proposal asAdvised(Action advised) {
    Recommendation.Interval best = advised.interval();
    return best == null
        ? Proposal.NO_WORK
        : new Proposal(
            Task.Basis.ADVICE,
            advised,
            intervals
                .ladder()
                .options(
                    clock,
                    best.intervalH(),
                    IntervalCost.of(plan, seed).upTo(ceiling)::extra,
                    today));
  }

  private Optional<Proposal> asLastTime(Action advised) {
    LastTask last = precedents.last();
    if (last == null
        || !(last.basis() == Task.Basis.ADVICE
            || (last.basis() == Task.Basis.BUDGET && precedents.is(Decision.Kind.ACCEPT)))) {
      return Optional.empty();
    }
    Double hours = last.hours(clock);
    boolean samePolicy =
        last.policy() == advised.policy()
            && Objects.equals(last.periodsPerOverhaul(), advised.periodsPerOverhaul());
    if (!samePolicy && !mayKeepAnotherPolicy(advised)) {
      return Optional.empty();
    }
    if (hours == null) {
      boolean free = !PlannedItem.isMandatory(plan.item()) && Double.isInfinite(ceiling);
      return Optional.of(Proposal.NO_WORK)
          .filter(none -> free && intervals.keeps(IntervalCost.ofNoWork(plan), precedents));
    }
    Action work =
        samePolicy ? advised : Action.every(hours, last.policy(), last.periodsPerOverhaul());
    double extra =
        hours == 0
            ? Double.NaN
            : isStillAbout(hours, work)
                ? 0
                : IntervalCost.of(plan, work, seed).upTo(ceiling).extra(hours);
    if (!intervals.keeps(extra, precedents)) {
      return Optional.empty();
    }
    IntervalOptions same = intervals.exactly(clock, hours, extra, today);
    boolean leftTheLadder = last.onLadder() && same.own() != null;
    return leftTheLadder
        ? Optional.empty()
        : Optional.of(new Proposal(Task.Basis.ADVICE, work, same));
  }

  // Replacement on condition has no interval to load, so a new estimate of how often it comes is no
  // change.
  private boolean isStillAbout(double hours, Action work) {
    double ratio = hours / requireNonNull(work.interval()).intervalH();
    return work.policy() == PolicyName.ON_CONDITION
        && hours <= ceiling
        && Math.max(ratio, 1 / ratio) < ABOUT;
  }

  private boolean mayKeepAnotherPolicy(Action advised) {
    return requireNonNullElse(plan.item().parameters().choice().policy(), PolicyName.AUTO)
            == PolicyName.AUTO
        && plan.item().parameters().practice().periodsPerOverhaul() == null
        && advised.systemId() == null
        && TimeBasedPlan.of(plan, seed).isPresent();
  }

  private Proposal fixedAt(double hours, Task.Basis basis) {
    Action work = workEvery(hours);
    return new Proposal(
        basis,
        work,
        intervals.exactly(
            clock, hours, IntervalCost.of(plan, work, seed).extraBeyondLimits(hours), today));
  }

  /**
   * Returns the advised kind of work, or where that has no interval, the kind that suits the item.
   */
  private Action workEvery(double hours) {
    if (advice != null && advice.interval() != null && advice.policy() != PolicyName.ON_CONDITION) {
      return advice;
    }
    FittedItem item = plan.item();
    Repair repair =
        item.model() == null ? item.parameters().model().repair() : item.model().repair();
    return Action.every(
        hours,
        HiddenItem.is(item)
            ? PolicyName.FAILURE_FINDING
            : repair == Repair.MINIMAL || repair == Repair.PARTIAL
                ? PolicyName.MINIMAL_REPAIR
                : PolicyName.AGE,
        null);
  }
}
