package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item's advice beside what the plan makes of it. Every list and count that people read comes
 * from these.
 *
 * @param task null if it has no planned work
 * @param extraCostPerYear what the plan costs over the advice; null if that is not known
 * @param todayH today's interval; null if none is known
 * @param replaced when its asset is to be replaced, if it is
 */
public record PlanLine(
    Recommendation advice,
    @Nullable Task task,
    Task.Standing standing,
    @Nullable Decision decision,
    @Nullable Double extraCostPerYear,
    @Nullable Double todayH,
    boolean down,
    @Nullable LocalDate replaced) {
  public static final Table<PlanLine> TABLE = Table.stage("plan_lines", 1, PlanLine.class);

  public static PlanLine of(PlannedItem planned) {
    Recommendation advice = planned.peers().books().applied(planned.plan());
    FittedItem item = planned.item();
    Decision decision = planned.precedents().decision();
    Task.Standing standing =
        new Task.Standing(
            planned.basis(),
            item.parameters().planning().isCritical(),
            decision == null ? null : decision.decision());
    Double share = planned.extraCost();
    Double extra =
        share == null || advice.economics() == null
            ? null
            : share * advice.economics().costRate() * item.profile().hoursPerYear();
    Ladder.Today today = PlannedItem.today(planned.plan());
    return new PlanLine(
        advice,
        task(planned, standing, extra),
        standing,
        decision,
        extra,
        today == null ? null : today.hours(),
        item.state().failed() && !item.profile().retired(),
        planned.successor() == null ? null : planned.successor().date());
  }

  private static @Nullable Task task(
      PlannedItem planned, Task.Standing standing, @Nullable Double extraPerYear) {
    Recommendation row = planned.plan().recommendation();
    Parameters.Planning given = planned.item().parameters().planning();
    Booking booking = planned.booking();
    if (booking == null) {
      Recommendation.Due due = row.outlook().due();
      return due == null || !due.isWorn()
          ? null
          : new Task(
              row.subject(),
              new Task.Work(
                  due.nextAction(),
                  row.action() == null ? null : PolicyName.RUN_TO_FAILURE,
                  null,
                  null,
                  null,
                  given.planId(),
                  given.labourH()),
              null,
              new Task.Dates(due.nextDue(), due.overdue(), due.nextDue(), null),
              standing);
    }
    Recommendation.Action work = booking.work();
    Recommendation.Due due = booking.due();
    IntervalOptions.Choice interval = booking.interval();
    return new Task(
        row.subject(),
        new Task.Work(
            due == null ? PlannedItem.usualAction(work, planned.item()) : due.nextAction(),
            work.policy(),
            work.periodsPerOverhaul(),
            work.threshold(),
            planned.basis() == Task.Basis.ADVICE ? work.systemId() : null,
            given.planId(),
            given.labourH()),
        new Task.Frequency(
            interval.every().toString(),
            planned.everyH(),
            planned.everyDays(),
            planned.jobsPerYear(),
            planned.extraCost(),
            extraPerYear,
            interval.onLadder(),
            !interval.kept()),
        new Task.Dates(
            due == null ? null : due.nextDue(),
            due != null && due.overdue(),
            booking.planned(),
            booking.delayCost()),
        standing);
  }

  public ItemKey key() {
    return advice.subject().key();
  }

  public List<Task> tasks() {
    return task == null ? List.of() : List.of(task);
  }

  public Task.@Nullable Frequency frequency() {
    return task == null ? null : task.frequency();
  }

  /** Returns the date of its next job; null if it has none. */
  public @Nullable LocalDate date() {
    return task == null ? null : task.dates().plannedDate();
  }

  /** Returns what a decision, criticality or the budget costs a year over the advice. */
  public double givenUpPerYear() {
    return standing.basis() == Task.Basis.ADVICE || extraCostPerYear == null ? 0 : extraCostPerYear;
  }

  /** Returns the advice's saving, less what is given up; null if today cannot be priced. */
  public @Nullable Double savingPerYear() {
    Double advised = advice.economics() == null ? null : advice.economics().savingPerYear();
    return advised == null ? null : advised - givenUpPerYear();
  }

  public boolean isOverdue() {
    return task != null && task.dates().overdue();
  }

  /** Returns whether its task's interval is not today's. */
  public boolean changes() {
    return task != null && task.frequency() != null && task.frequency().changed();
  }

  /**
   * Returns whether the plan has anything for a person to decide on, and nobody has for this asset.
   */
  public boolean awaitsDecision() {
    return (task != null || stops()) && (decision == null || decision.assetId() == null);
  }

  /** Returns the line without its reason, which is most of its size. */
  public PlanLine brief() {
    return new PlanLine(
        advice.with(advice.verdict().saying(""), advice.outlook()),
        task,
        standing,
        decision,
        extraCostPerYear,
        todayH,
        down,
        replaced);
  }

  /** Returns whether it has planned work today, which the plan ends. */
  public boolean stops() {
    return frequency() == null && todayH != null && advice.action() != null;
  }
}
