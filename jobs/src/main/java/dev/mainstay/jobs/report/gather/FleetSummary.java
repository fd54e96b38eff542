package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one pass over the plan finds.
 *
 * @param dueSoon the jobs that are planned by the date that was asked about
 * @param soonest the earliest of those, without their reasons
 */
public record FleetSummary(
    Totals totals, long dueSoon, List<PlanLine> soonest, List<Ranked> rankings) {
  /** The first items in one order. */
  public record Ranked(Ranking ranking, List<PlanLine> rows) {}

  /** Totals the fleet, keeping enough to choose that many items from. */
  public static FleetSummary of(Records<PlanLine> rows, LocalDate soon, int most) {
    List<FleetSummary> parts =
        Aggregation.of(rows, FleetSummary.class, part -> ofPart(part, soon, most));
    Totals totals = Totals.none();
    Map<Ranking, TopN<PlanLine>> lists = shortlists(most);
    for (FleetSummary part : parts) {
      totals.add(part.totals);
      lists.forEach((ranking, list) -> part.first(ranking).forEach(list::offer));
    }
    return new FleetSummary(
        totals,
        parts.stream().mapToLong(FleetSummary::dueSoon).sum(),
        parts.stream()
            .flatMap(part -> part.soonest().stream())
            .sorted(Urgency::compare)
            .limit(PageLimits.JOBS)
            .toList(),
        ranked(lists));
  }

  private static FleetSummary ofPart(Iterator<PlanLine> rows, LocalDate soon, int most) {
    Totals totals = Totals.none();
    long dueSoon = 0;
    TopN<PlanLine> soonest = new TopN<>(Urgency::compare, PageLimits.JOBS, PlanLine::key);
    Map<Ranking, TopN<PlanLine>> lists = shortlists(most);
    while (rows.hasNext()) {
      PlanLine row = rows.next();
      totals.add(row);
      LocalDate date = row.date();
      if (date != null && !date.isAfter(soon)) {
        dueSoon++;
        soonest.offer(row);
      }
      lists.forEach(
          (ranking, list) -> {
            if (ranking.admits(row)) {
              list.offer(row);
            }
          });
    }
    return new FleetSummary(
        totals, dueSoon, soonest.list().stream().map(PlanLine::brief).toList(), ranked(lists));
  }

  private static Map<Ranking, TopN<PlanLine>> shortlists(int most) {
    Map<Ranking, TopN<PlanLine>> lists = new EnumMap<>(Ranking.class);
    Stream.of(Ranking.values()).forEach(ranking -> lists.put(ranking, ranking.shortlist(most)));
    return lists;
  }

  private static List<Ranked> ranked(Map<Ranking, TopN<PlanLine>> lists) {
    return lists.entrySet().stream()
        .map(entry -> new Ranked(entry.getKey(), entry.getValue().list()))
        .toList();
  }

  public List<PlanLine> first(Ranking ranking) {
    return rankings.stream()
        .filter(each -> each.ranking() == ranking)
        .findFirst()
        .orElseThrow()
        .rows();
  }

  /** Returns the items that matter most: the first of each ranking, then the second, and so on. */
  public List<PlanLine> foremost(int most) {
    Map<ItemKey, PlanLine> chosen = new LinkedHashMap<>();
    for (int place = 0; place < most && chosen.size() < most; place++) {
      for (Ranked ranked : rankings) {
        if (place < ranked.rows().size()) {
          PlanLine row = ranked.rows().get(place);
          chosen.putIfAbsent(row.key(), row);
        }
      }
    }
    return chosen.values().stream().limit(most).toList();
  }
}
