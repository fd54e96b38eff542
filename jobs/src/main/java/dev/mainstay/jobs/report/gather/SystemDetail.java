package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.system.result.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.optimize.system.result.ScheduleRow;
import dev.mainstay.jobs.optimize.system.result.StopPlanRow;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A system's analyses. A list is empty where that kind was not asked for.
 *
 * @param jobs the next of each of its items in the plan, the earliest first
 */
public record SystemDetail(
    String id,
    List<StopPlanRow> stop,
    List<ScheduleRow> schedule,
    @Nullable AvailabilityCurve curve,
    List<GroupRow> grouping,
    List<PlanLine> jobs) {
  /** Returns the system with those of some jobs that are its own. */
  SystemDetail with(List<PlanLine> all) {
    Set<ItemKey> members = members().collect(Collectors.toSet());
    return new SystemDetail(
        id,
        stop,
        schedule,
        curve,
        grouping,
        all.stream().filter(line -> members.contains(line.key())).toList());
  }

  Stream<ItemKey> members() {
    return Stream.of(
            stop.stream().map(row -> row.item().key()),
            schedule.stream().map(row -> row.item().key()),
            grouping.stream().map(GroupRow::key))
        .flatMap(keys -> keys);
  }
}
