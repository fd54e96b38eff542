package dev.mainstay.jobs.optimize.plan;

import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.fit.NewItem;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.cost.CostAdvice;
import dev.mainstay.jobs.optimize.cost.MissingCost;
import dev.mainstay.jobs.optimize.plan.budget.BudgetRow;
import dev.mainstay.jobs.optimize.plan.budget.Budgeted;
import dev.mainstay.jobs.optimize.plan.budget.CurvePoint;
import dev.mainstay.jobs.optimize.plan.budget.Replacement;
import dev.mainstay.jobs.optimize.plan.budget.ReplacementProgramme;
import dev.mainstay.jobs.optimize.plan.budget.WorkBudget;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.change.LastPlan;
import dev.mainstay.jobs.optimize.plan.decision.DecisionRow;
import dev.mainstay.jobs.optimize.plan.decision.Decisions;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.forecast.Forecasting;
import dev.mainstay.jobs.optimize.plan.forecast.Spare;
import dev.mainstay.jobs.optimize.plan.review.Review;
import dev.mainstay.jobs.optimize.plan.task.CrewCalendar;
import dev.mainstay.jobs.optimize.plan.task.LastTask;
import dev.mainstay.jobs.optimize.plan.task.PlanEntry;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Precedents;
import dev.mainstay.jobs.optimize.plan.task.SystemStops;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.optimize.plan.task.TaskPlanner;
import dev.mainstay.jobs.optimize.plan.task.Workload;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;

/** Writes the advice, and the plan that follows from it. */
public final class Planning {
  public static final List<Table<?>> READS =
      List.of(Supplier.TABLE, Decision.TABLE, NewItem.TABLE, ActualTotals.TABLE);
  public static final List<Table<?>> WRITES =
      Stream.concat(
              Stream.<Table<?>>of(
                  Recommendation.TABLE,
                  Candidate.TABLE,
                  MissingCost.TABLE,
                  PlanLine.TABLE,
                  Task.TABLE,
                  PlanEntry.TABLE,
                  Workload.TABLE,
                  ForecastRow.TABLE,
                  Spare.TABLE,
                  Change.TABLE,
                  DecisionRow.TABLE,
                  Replacement.TABLE,
                  BudgetRow.TABLE,
                  CurvePoint.TABLE),
              Review.WRITES.stream())
          .toList();

  private final Run run;
  private final PlanSettings settings;
  private final TaskPlanner tasks;
  private final LastPlan last;
  private final List<String> notes = new ArrayList<>();

  private Planning(Run run, PlanSettings settings) {
    this.run = run;
    this.settings = settings;
    this.tasks = new TaskPlanner(settings.intervals(), run.asOf(), run.seed());
    this.last = new LastPlan(run);
  }

  /**
   * The systems' tables must have been written.
   *
   * @return what the user must be told of the plan as a whole
   */
  public static List<String> write(Run run, PlanSettings settings, Records<ItemPlan> plans) {
    Planning planning = new Planning(run, settings);
    Records<AppraisedItem> items = planning.appraised(plans).cached();
    Records<GroupTally.Settled> groups = GroupTally.settle(items).cached();
    run.write(
        MissingCost.TABLE, groups.flatMap(MissingCost.class, GroupTally.Settled::missingCosts));
    Records<PlannedItem> grouped =
        new SystemStops(settings.intervals(), settings.horizon(), run.seed())
            .revise(planning.budgeted(planning.booked(items, groups)), run.read(GroupRow.TABLE));
    CrewCalendar calendar = new CrewCalendar(settings.capacity(), settings.horizon(), run.seed());
    CrewCalendar.Levelled dated = calendar.level(grouped);
    Records<PlanLine> lines = planning.writeLines(dated.items());
    run.write(Workload.TABLE, calendar.workload(lines.flatMap(Task.class, PlanLine::tasks), dated));
    Forecasting.write(
        run,
        dated.items().filter(item -> !item.item().profile().retired()),
        groups.count(),
        settings.horizon(),
        settings.serviceLevel());
    items.release();
    groups.release();
    Review.write(run);
    return planning.notes;
  }

  private Records<AppraisedItem> appraised(Records<ItemPlan> plans) {
    CostAdvice costs = CostAdvice.of(run);
    TaskPlanner planner = tasks;
    return Decisions.inForce(plans, run.read(Decision.TABLE), run.asOf())
        .lookUp(
            item -> item.plan().item().profile().key(),
            settings.startFromLast()
                ? last.tasks()
                : Records.of(run.spark(), LastTask.class, List.<LastTask>of()),
            LastTask::key,
            AppraisedItem.class,
            (item, before) ->
                AppraisedItem.of(
                    item.plan(),
                    new Precedents(item.decision(), before.isEmpty() ? null : before.get(0)),
                    costs,
                    planner));
  }

  private Records<PlannedItem> booked(
      Records<AppraisedItem> items, Records<GroupTally.Settled> groups) {
    TaskPlanner planner = tasks;
    return items.lookUp(
        item -> item.plan().item().profile().peerGroup(),
        groups,
        GroupTally.Settled::group,
        PlannedItem.class,
        (item, group) -> item.booked(planner, group));
  }

  private Records<PlannedItem> budgeted(Records<PlannedItem> items) {
    Budgeted work = WorkBudget.spend(run, settings.workBudget(), settings.rungs(), tasks, items);
    Budgeted capital =
        ReplacementProgramme.spend(
            run, settings.replacementBudget(), settings.replacements(), work.items());
    run.write(
        BudgetRow.TABLE,
        Records.of(run.spark(), BudgetRow.class, ListUtils.union(work.rows(), capital.rows())));
    notes.addAll(work.notes());
    notes.addAll(capital.notes());
    return capital.items();
  }

  private Records<PlanLine> writeLines(Records<PlannedItem> items) {
    boolean decidedOnly = settings.changeFiles() == PlanSettings.ChangeFiles.ACCEPTED;
    run.write(
        items,
        List.of(
            new TableRows<>(Candidate.TABLE, item -> item.plan().candidates()),
            new TableRows<>(PlanEntry.TABLE, item -> item.entries(decidedOnly))));
    Records<PlanLine> lines = run.write(PlanLine.TABLE, items.map(PlanLine.class, PlanLine::of));
    run.write(
        lines,
        List.of(
            new TableRows<>(Recommendation.TABLE, line -> List.of(line.advice())),
            new TableRows<>(Task.TABLE, PlanLine::tasks)));
    run.write(Change.TABLE, last.changes(lines));
    Records<DecisionRow> decisions =
        DecisionRow.of(run.read(Decision.TABLE), lines, run.asOf()).cached();
    run.write(DecisionRow.TABLE, decisions);
    notes.addAll(DecisionRow.notes(decisions));
    return lines;
  }
}
