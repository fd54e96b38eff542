package dev.mainstay.jobs.report.survey;

import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.report.page.Advised;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Records;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the page shows in detail. Its size is set by the {@link Scope}, and not by the fleet.
 *
 * @param moreGroups whether the fleet has peer groups that are not among these
 */
public record Dossier(
    List<ItemFile> items,
    List<GroupFile> groups,
    boolean moreGroups,
    Systems systems,
    List<RejectTally> rejects) {

  public static Dossier of(Run run, Records<Recommendation> rows, Survey survey, Scope scope) {
    List<PeerGroup> ranked =
        survey.first(Ranking.ONE_OF_EACH_GROUP).stream().map(Advised::group).toList();
    List<GroupSurvey> groups = GroupSurvey.of(rows, ranked.stream().limit(Scope.GROUPS).toList());
    List<Recommendation> detailed = survey.foremost(scope.detailed());
    Archive archive =
        new Archive(
            run,
            Stream.concat(detailed.stream(), groups.stream().map(GroupSurvey::typical)).toList(),
            groups.stream().flatMap(group -> group.sample().stream()).toList());
    return new Dossier(
        detailed.stream().map(archive::item).toList(),
        groups.stream().map(archive::group).toList(),
        ranked.size() > groups.size(),
        Systems.of(run),
        RejectTally.of(run.read(Reject.TABLE)));
  }

  /** Returns null for an item that is alone, or whose group is not shown. */
  public @Nullable GroupFile peersOf(ItemFile item) {
    PeerGroup group = Advised.group(item.row());
    return groups.stream()
        .filter(each -> each.group().equals(group) && each.members().size() > 1)
        .findAny()
        .orElse(null);
  }
}
