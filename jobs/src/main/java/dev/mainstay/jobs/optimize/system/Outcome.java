package dev.mainstay.jobs.optimize.system;

import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.optimize.plan.ItemPlan;
import java.util.ArrayList;
import java.util.List;

/** All that planning one system yields. The lists are filled as each kind of plan is made. */
record Outcome(
    List<GroupRow> groups,
    List<StopPlanRow> stopPlans,
    List<ScheduleRow> schedules,
    List<AvailabilityCurve> curves,
    List<ItemPlan> revisions,
    List<Reject> rejects) {

  static Outcome empty() {
    return new Outcome(
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }
}
