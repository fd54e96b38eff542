package dev.mainstay.jobs.optimize.plan;

import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.cost.CostAdvice;
import dev.mainstay.jobs.optimize.cost.MissingCost;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.forecast.Forecasting;
import dev.mainstay.jobs.optimize.plan.forecast.Spare;
import dev.mainstay.jobs.optimize.plan.task.CrewCalendar;
import dev.mainstay.jobs.optimize.plan.task.PlanEntry;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.SystemStops;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.optimize.plan.task.TaskPlanner;
import dev.mainstay.jobs.optimize.plan.task.Workload;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;

/** Writes the advice, and the plan that follows from it. */
public final class Planning {
  public static final List<Table<?>> READS = List.of(Supplier.TABLE);
  public static final List<Table<?>> WRITES =
      List.of(
          Recommendation.TABLE,
          Candidate.TABLE,
          MissingCost.TABLE,
          Task.TABLE,
          PlanEntry.TABLE,
          Workload.TABLE,
          ForecastRow.TABLE,
          Spare.TABLE);

  private Planning() {}

  /** The systems' tables must have been written. */
  public static void write(Run run, PlanSettings settings, Records<ItemPlan> plans) {
    CostAdvice costs = CostAdvice.of(run);
    TaskPlanner tasks = new TaskPlanner(settings.ladder(), run.asOf(), run.seed());
    Records<AppraisedItem> items =
        plans.map(AppraisedItem.class, plan -> AppraisedItem.of(plan, costs, tasks)).cached();
    Records<GroupTally.Settled> groups = GroupTally.settle(items).cached();
    run.write(
        items.lookUp(
            item -> item.plan().item().profile().peerGroup(),
            groups,
            GroupTally.Settled::group,
            ItemPlan.class,
            (item, group) ->
                group.isEmpty()
                    ? item.plan()
                    : item.plan().with(group.get(0).books().applied(item.plan()))),
        List.of(
            new TableRows<>(Recommendation.TABLE, plan -> List.of(plan.recommendation())),
            new TableRows<>(Candidate.TABLE, ItemPlan::candidates)));
    run.write(
        MissingCost.TABLE, groups.flatMap(MissingCost.class, GroupTally.Settled::missingCosts));
    Records<PlannedItem> booked =
        items
            .filter(item -> !item.plan().item().profile().retired())
            .lookUp(
                item -> item.plan().item().profile().peerGroup(),
                groups,
                GroupTally.Settled::group,
                PlannedItem.class,
                (item, group) ->
                    new PlannedItem(
                        item.plan(),
                        item.options() == null
                            ? null
                            : tasks.book(item.plan(), item.options(), group.get(0).rungs()),
                        group.get(0).items()));
    Records<PlannedItem> grouped =
        new SystemStops(settings.ladder(), settings.horizon(), run.seed())
            .revise(booked, run.read(GroupRow.TABLE));
    Records<PlannedItem> dated =
        new CrewCalendar(settings.capacity(), settings.horizon(), run.seed()).write(run, grouped);
    Forecasting.write(run, dated, groups.count(), settings.horizon(), settings.serviceLevel());
    items.release();
    groups.release();
  }
}
