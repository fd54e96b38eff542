package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.wear.WearPlanning;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows in detail. Its size is set by the {@link PageLimits}, and not by the fleet.
 *
 * @param moreGroups whether the fleet has peer groups that are not among these
 */
public record ReportDetails(
    List<ItemDetail> items,
    List<GroupDetail> groups,
    boolean moreGroups,
    SystemSelection systems,
    List<RejectCounts> rejects) {

  public static ReportDetails of(
      Run run, Records<PlanLine> rows, FleetSummary summary, PageLimits scope) {
    List<PeerGroup> ranked =
        summary.first(Ranking.ONE_OF_EACH_GROUP).stream()
            .map(line -> AdviceFigures.group(line.advice()))
            .toList();
    List<GroupTotals> groups =
        GroupTotals.of(rows, ranked.stream().limit(PageLimits.GROUPS).toList());
    List<PlanLine> detailed = summary.foremost(scope.detailed());
    ItemLookup archive =
        new ItemLookup(
            run,
            Stream.concat(detailed.stream(), groups.stream().map(GroupTotals::typical)).toList(),
            groups.stream().flatMap(group -> group.sample().stream()).toList());
    return new ReportDetails(
        detailed.stream().map(archive::item).toList(),
        groups.stream().map(archive::group).toList(),
        ranked.size() > groups.size(),
        SystemSelection.of(run, rows),
        RejectCounts.of(run.read(Reject.TABLE).union(run.read(WearPlanning.REJECTS))));
  }

  /** Returns null for an item that is alone, or whose group is not shown. */
  public @Nullable GroupDetail peersOf(ItemDetail item) {
    PeerGroup group = AdviceFigures.group(item.row());
    return groups.stream()
        .filter(each -> each.group().equals(group) && each.members().size() > 1)
        .findAny()
        .orElse(null);
  }
}
