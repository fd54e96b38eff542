package dev.mainstay.jobs.report.survey;

import dev.mainstay.jobs.optimize.system.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.GroupRow;
import dev.mainstay.jobs.optimize.system.ScheduleRow;
import dev.mainstay.jobs.optimize.system.StopPlanRow;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A system's plans. A list is empty where that kind of plan was not asked for. */
public record SystemFile(
    String id,
    List<StopPlanRow> stop,
    List<ScheduleRow> schedule,
    @Nullable AvailabilityCurve curve,
    List<GroupRow> grouping) {}
