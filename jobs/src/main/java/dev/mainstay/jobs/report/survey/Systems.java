package dev.mainstay.jobs.report.survey;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.optimize.system.AvailabilityCurve;
import dev.mainstay.jobs.optimize.system.GroupRow;
import dev.mainstay.jobs.optimize.system.ScheduleRow;
import dev.mainstay.jobs.optimize.system.StopPlanRow;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Batch;
import dev.mainstay.jobs.table.Records;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/**
 * The systems that the page shows: those with no workable plan, then the least reliable.
 *
 * @param count how many the input has
 */
public record Systems(long count, List<SystemFile> shown) {
  private static final Comparator<Worry> WORST_FIRST =
      Comparator.comparingDouble(Worry::reliability).thenComparing(Worry::systemId);
  private static final Comparator<ItemKey> BY_KEY = Ranking.BY_KEY;

  private record Worry(String systemId, double reliability) {}

  private record Part(List<Worry> worries) {}

  static Systems of(Run run) {
    long count = run.read(SystemDefinition.TABLE).count();
    if (count == 0) {
      return new Systems(0, List.of());
    }
    Records<StopPlanRow> stops = run.read(StopPlanRow.TABLE);
    Records<ScheduleRow> schedules = run.read(ScheduleRow.TABLE);
    Records<GroupRow> groups = run.read(GroupRow.TABLE);
    Records<Worry> worries =
        stops
            .map(Worry.class, Systems::worry)
            .union(
                schedules.map(
                    Worry.class,
                    row ->
                        new Worry(
                            row.systemId(),
                            row.totals() == null ? -1 : row.totals().systemMinAvailability())))
            .union(groups.map(Worry.class, row -> new Worry(row.systemId(), 1)));
    List<Part> parts = Partials.of(worries, Part.class, Systems::worst);
    List<String> ids =
        worst(parts.stream().flatMap(part -> part.worries().stream()).iterator()).worries().stream()
            .map(Worry::systemId)
            .toList();
    Set<String> wanted = new HashSet<>(ids);
    Batch found =
        Batch.collect(
            List.of(
                stops.filter(row -> wanted.contains(row.systemId())),
                schedules.filter(row -> wanted.contains(row.systemId())),
                groups.filter(row -> wanted.contains(row.systemId())),
                run.read(AvailabilityCurve.TABLE).filter(row -> wanted.contains(row.systemId()))));
    return new Systems(count, ids.stream().map(id -> file(id, found)).toList());
  }

  private static Worry worry(StopPlanRow row) {
    boolean works = row.verdict().status() == StopPlanRow.Status.OK;
    return new Worry(row.systemId(), works ? row.totals().systemReliability() : -1);
  }

  private static Part worst(Iterator<Worry> worries) {
    Shortlist<Worry> worst = new Shortlist<>(WORST_FIRST, Scope.SYSTEMS, Worry::systemId);
    worries.forEachRemaining(worst::offer);
    return new Part(worst.list());
  }

  private static SystemFile file(String id, Batch found) {
    return new SystemFile(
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
            .toList());
  }
}
