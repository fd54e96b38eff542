package dev.mainstay.jobs.optimize;

import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.plan.Future;
import dev.mainstay.jobs.optimize.plan.PlanNote;
import dev.mainstay.jobs.optimize.plan.PlanSettings;
import dev.mainstay.jobs.optimize.plan.Planning;
import dev.mainstay.jobs.optimize.proof.ProofTests;
import dev.mainstay.jobs.optimize.system.SystemPlanning;
import dev.mainstay.jobs.optimize.time.TimePlanning;
import dev.mainstay.jobs.optimize.wear.WearPlanning;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;
import org.apache.commons.collections4.ListUtils;

/**
 * Plans every item by the clock, lets wear models, proof tests and systems revise the advice, and
 * then turns it into tasks.
 */
public final class OptimizeStage implements Stage {
  @Override
  public String name() {
    return "optimize";
  }

  @Override
  public List<Table<?>> reads() {
    return joined(
        List.of(
            List.of(FittedItem.TABLE), WearPlanning.READS, SystemPlanning.READS, Planning.READS));
  }

  @Override
  public List<Table<?>> writes() {
    return joined(
        List.of(
            Planning.WRITES, WearPlanning.WRITES, SystemPlanning.WRITES, List.of(PlanNote.TABLE)));
  }

  @Override
  public void run(Run given) {
    PlanSettings settings = PlanSettings.of(given);
    Future future = Future.of(given.settings());
    future.requireKnownNames(given.read(FittedItem.TABLE));
    Run run = future.appliedTo(given);
    Records<ItemPlan> byClock = TimePlanning.plan(run, run.read(FittedItem.TABLE));
    Records<ItemPlan> byItself =
        WearPlanning.revise(run, byClock).map(ItemPlan.class, new ProofTests(run.asOf())::revise);
    List<String> notes = Planning.write(run, settings, SystemPlanning.revise(run, byItself));
    PlanNote.write(run, ListUtils.union(SystemPlanning.notes(run), notes));
  }

  private static List<Table<?>> joined(List<List<Table<?>>> lists) {
    return lists.stream().flatMap(List::stream).distinct().toList();
  }
}
