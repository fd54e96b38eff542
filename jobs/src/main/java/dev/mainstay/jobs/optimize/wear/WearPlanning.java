package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.stage.Concurrently;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;
import java.util.Objects;

/** Revises time-based plans where a wear model applies, and writes the stock plans. */
public final class WearPlanning {
  public static final List<Table<?>> READS =
      List.of(WornItem.TABLE, FittedItem.TABLE, Supplier.TABLE);
  public static final Table<Reject> REJECTS = Table.stage("wear_rejects", 1, Reject.class);
  public static final List<Table<?>> WRITES = List.of(Stock.TABLE, WearCostCurve.TABLE, REJECTS);

  // Searches differ a hundredfold in length, so each core gets several tasks.
  private static final int TASKS_PER_CORE = 4;

  private WearPlanning() {}

  /** Returns the plans, revised. They are neither shuffled nor computed here. */
  public static Records<ItemPlan> revise(Run run, Records<ItemPlan> plans) {
    WearSettings settings = WearSettings.of(run);
    Records<WearCase.Wear> wear =
        run.read(WornItem.TABLE)
            .filter(item -> !item.profile().retired())
            .map(WearCase.Wear.class, WearCase.Wear::of)
            .cached();
    boolean anyWear = wear.count() > 0;
    Records<WearCase> cases =
        anyWear ? cases(run, wear) : Records.of(run.spark(), WearCase.class, List.<WearCase>of());
    Runnable writeStocks = () -> run.write(Stock.TABLE, stocks(run, cases, settings));
    run.write(
        REJECTS,
        run.read(WornItem.TABLE)
            .flatMap(Reject.class, item -> Objects.requireNonNullElse(item.setAside(), List.of())));
    if (!anyWear) {
      writeStocks.run();
      run.write(
          WearCostCurve.TABLE,
          Records.of(run.spark(), WearCostCurve.class, List.<WearCostCurve>of()));
      return plans.map(ItemPlan.class, ModelChoice::withoutWear);
    }
    Records<WearAdvice> advice =
        cases
            .flatMapGroups(
                each -> each.sharingKey(settings),
                TASKS_PER_CORE,
                WearAdvice.class,
                same -> WearPlanner.advise(same, settings))
            .cached();
    Concurrently.run(
        () ->
            run.write(
                WearCostCurve.TABLE, advice.flatMap(WearCostCurve.class, WearAdvice::costCurves)),
        writeStocks);
    return plans.lookUp(
        plan -> plan.item().profile().key(),
        advice,
        each -> each.recommendation().subject().key(),
        ItemPlan.class,
        (plan, found) ->
            found.isEmpty()
                ? ModelChoice.withoutWear(plan)
                : ModelChoice.between(plan, found.get(0)));
  }

  // Costs come from the fitted items and not from the plans, which would then be searched twice.
  private static Records<WearCase> cases(Run run, Records<WearCase.Wear> wear) {
    Seed seed = run.seed();
    return run.read(FittedItem.TABLE)
        .lookUp(item -> item.profile().key(), wear, WearCase.Wear::key, Joined.class, Joined::new)
        .flatMap(WearCase.class, joined -> joined.cases(seed))
        .cached();
  }

  private record Joined(FittedItem item, List<WearCase.Wear> wear) {
    List<WearCase> cases(Seed seed) {
      return wear.stream().map(each -> WearCase.of(item, each, seed)).toList();
    }
  }

  private static Records<Stock> stocks(Run run, Records<WearCase> cases, WearSettings settings) {
    Records<Supplier> suppliers = run.read(Supplier.TABLE);
    if (suppliers.count() == 0) {
      return Records.of(run.spark(), Stock.class, List.<Stock>of());
    }
    return suppliers
        .map(StockInput.class, StockInput.Seller::new)
        .union(cases.as(StockInput.class))
        .flatMapGroups(
            StockInput::peerGroup,
            TASKS_PER_CORE,
            Stock.class,
            members -> StockPlanning.plan(members, settings));
  }
}
