package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.system.result.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.optimize.system.result.ScheduleRow;
import dev.mainstay.jobs.optimize.system.result.StopPlanRow;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.CollectBatch;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The systems that the page shows: those with no workable plan, then the least reliable.
 *
 * @param count how many the input has
 */
public record SystemSelection(long count, List<SystemDetail> shown) {
  private static final Comparator<Worry> WORST_FIRST =
      Comparator.comparingDouble(Worry::reliability).thenComparing(Worry::systemId);
  private static final Comparator<ItemKey> BY_KEY = Ranking.BY_KEY;

  private record Worry(String systemId, double reliability) {}

  private record Part(List<Worry> worries) {}

  static SystemSelection of(Run run, Records<PlanLine> lines) {
    long count = run.read(SystemDefinition.TABLE).count();
    if (count == 0) {
      return new SystemSelection(0, List.of());
    }
    Records<StopPlanRow> stops = run.read(StopPlanRow.TABLE);
    Records<ScheduleRow> schedules = run.read(ScheduleRow.TABLE);
    Records<GroupRow> groups = run.read(GroupRow.TABLE);
    Records<Worry> worries =
        stops
            .map(Worry.class, SystemSelection::worry)
            .union(
                schedules.map(
                    Worry.class,
                    row ->
                        new Worry(
                            row.systemId(),
                            row.totals() == null ? -1 : row.totals().systemMinAvailability())))
            .union(groups.map(Worry.class, row -> new Worry(row.systemId(), 1)));
    List<Part> parts = Aggregation.of(worries, Part.class, SystemSelection::worst);
    List<String> ids =
        worst(parts.stream().flatMap(part -> part.worries().stream()).iterator()).worries().stream()
            .map(Worry::systemId)
            .toList();
    Set<String> wanted = new HashSet<>(ids);
    CollectBatch found =
        CollectBatch.collect(
            List.of(
                stops.filter(row -> wanted.contains(row.systemId())),
                schedules.filter(row -> wanted.contains(row.systemId())),
                groups.filter(row -> wanted.contains(row.systemId())),
                run.read(AvailabilityCurve.TABLE).filter(row -> wanted.contains(row.systemId()))));
    List<SystemDetail> shown = ids.stream().map(id -> file(id, found)).toList();
    Set<ItemKey> members =
        shown.stream()
            .flatMap(SystemDetail::members)
            .collect(Collectors.toCollection(HashSet::new));
    List<PlanLine> jobs =
        lines.filter(line -> line.date() != null && members.contains(line.key())).collect().stream()
            .sorted(Urgency::compare)
            .toList();
    return new SystemSelection(count, shown.stream().map(system -> system.with(jobs)).toList());
  }

  private static Worry worry(StopPlanRow row) {
    boolean works = row.verdict().status() == StopPlanRow.Status.OK;
    return new Worry(row.systemId(), works ? row.totals().systemReliability() : -1);
  }

  private static Part worst(Iterator<Worry> worries) {
    TopN<Worry> worst = new TopN<>(WORST_FIRST, PageLimits.SYSTEMS, Worry::systemId);
    worries.forEachRemaining(worst::offer);
    return new Part(worst.list());
  }

  private static SystemDetail file(String id, CollectBatch found) {
    return new SystemDetail(
        id,
        found
            .all(StopPlanRow.class)
            .filter(row -> row.systemId().equals(id))
            .sorted(Comparator.comparing(row -> row.item().key(), BY_KEY))
            .toList(),
        found
            .all(ScheduleRow.class)
            .filter(row -> row.systemId().equals(id))
            .sorted(Comparator.comparing(row -> row.item().key(), BY_KEY))
            .toList(),
        found
            .all(AvailabilityCurve.class)
            .filter(row -> row.systemId().equals(id))
            .findAny()
            .orElse(null),
        found
            .all(GroupRow.class)
            .filter(row -> row.systemId().equals(id))
            .sorted(Comparator.comparing(GroupRow::strategy).thenComparing(GroupRow::key, BY_KEY))
            .toList(),
        List.of());
  }
}
