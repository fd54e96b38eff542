package dev.mainstay.jobs.optimize.system;

import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.system.member.SystemInput;
import dev.mainstay.jobs.optimize.system.member.SystemSettings;
import dev.mainstay.jobs.optimize.system.result.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.optimize.system.result.ScheduleRow;
import dev.mainstay.jobs.optimize.system.result.StopPlanRow;
import dev.mainstay.jobs.optimize.system.result.SystemResults;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;

/** Plans every system of the input, and revises the advice of items whose work it groups. */
public final class SystemPlanning {
  /**
   * The systems, or single plans for them, that could not be made. Publish adds them to rejects.
   */
  public static final Table<Reject> REJECTS = Table.stage("system_rejects", 1, Reject.class);

  public static final List<Table<?>> READS = List.of(SystemDefinition.TABLE, WornItem.TABLE);
  public static final List<Table<?>> WRITES =
      List.of(
          GroupRow.TABLE, StopPlanRow.TABLE, ScheduleRow.TABLE, AvailabilityCurve.TABLE, REJECTS);

  // One search can take a thousand times as long as another; small tasks even that out.
  private static final int MOST_TASKS_PER_CORE = 16;

  private SystemPlanning() {}

  /**
   * Writes the systems' tables. Only the items that a system names are shuffled.
   *
   * @return the same items, with grouped advice where a system's chosen strategy changes it
   */
  public static Records<ItemPlan> revise(Run run, Records<ItemPlan> plans) {
    SystemSettings settings = SystemSettings.of(run);
    Records<SystemDefinition> systems = run.read(SystemDefinition.TABLE);
    long count = systems.count();
    if (count == 0) {
      write(run, Records.of(run.spark(), SystemResults.class, List.of()));
      return plans;
    }
    Records<ItemPlan> kept = plans.cached();
    Records<SystemResults> outcomes =
        inputs(systems, kept, run.read(WornItem.TABLE))
            .flatMapGroups(
                SystemInput::systemId,
                (int) Math.min(MOST_TASKS_PER_CORE, (count + 1) / 2),
                SystemResults.class,
                inputs -> List.of(SystemPlanner.plan(inputs, settings)))
            .cached();
    write(run, outcomes);
    return kept.lookUp(
        SystemPlanning::key,
        outcomes.flatMap(ItemPlan.class, SystemResults::revisions),
        SystemPlanning::key,
        ItemPlan.class,
        (plan, revised) -> revised.isEmpty() ? plan : revised.get(0));
  }

  /** Returns a sentence on the systems that could not be planned, if there are any. */
  public static List<String> notes(Run run) {
    Records<Reject> rejects = run.read(REJECTS);
    long count = rejects.count();
    return count == 0
        ? List.of()
        : List.of(
            rejects
                    .rdd()
                    .map(Reject::detail)
                    .reduce((one, other) -> one.compareTo(other) < 0 ? one : other)
                + (count == 1
                    ? ""
                    : " The rejects table has " + PlainWords.whole(count - 1) + " more like it."));
  }

  private static Records<SystemInput> inputs(
      Records<SystemDefinition> systems, Records<ItemPlan> plans, Records<WornItem> worn) {
    Records<Membership> named = systems.flatMap(Membership.class, Membership::of).cached();
    Records<SystemInput> wear =
        worn.filter(SystemInput.Wear::isKnown)
            .lookUp(
                item -> item.profile().key(),
                named,
                Membership::key,
                Membership.Worn.class,
                Membership.Worn::new)
            .flatMap(SystemInput.class, Membership.Worn::inputs);
    return plans
        .lookUp(
            SystemPlanning::key,
            named,
            Membership::key,
            Membership.Matched.class,
            Membership.Matched::new)
        .flatMap(SystemInput.class, Membership.Matched::inputs)
        .union(wear)
        .union(systems.map(SystemInput.class, SystemInput.Definition::new));
  }

  private static ItemKey key(ItemPlan plan) {
    return plan.item().profile().key();
  }

  private static void write(Run run, Records<SystemResults> outcomes) {
    run.write(GroupRow.TABLE, outcomes.flatMap(GroupRow.class, SystemResults::groups));
    run.write(StopPlanRow.TABLE, outcomes.flatMap(StopPlanRow.class, SystemResults::stopPlans));
    run.write(ScheduleRow.TABLE, outcomes.flatMap(ScheduleRow.class, SystemResults::schedules));
    run.write(
        AvailabilityCurve.TABLE, outcomes.flatMap(AvailabilityCurve.class, SystemResults::curves));
    run.write(REJECTS, outcomes.flatMap(Reject.class, SystemResults::rejects));
  }
}
