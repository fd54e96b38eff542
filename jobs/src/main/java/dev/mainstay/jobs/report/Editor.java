package dev.mainstay.jobs.report;

import dev.mainstay.jobs.config.Version;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.report.chart.Charts;
import dev.mainstay.jobs.report.page.Html;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Page;
import dev.mainstay.jobs.report.page.Section;
import dev.mainstay.jobs.report.section.GroupSection;
import dev.mainstay.jobs.report.section.ItemSection;
import dev.mainstay.jobs.report.section.Listings;
import dev.mainstay.jobs.report.section.Overview;
import dev.mainstay.jobs.report.section.Quality;
import dev.mainstay.jobs.report.section.SystemSection;
import dev.mainstay.jobs.report.survey.Dossier;
import dev.mainstay.jobs.report.survey.Scope;
import dev.mainstay.jobs.report.survey.Survey;
import dev.mainstay.jobs.stage.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts the page together, and shortens it until it can be sent by mail. */
final class Editor {
  static final int MOST_BYTES = 9_500_000;

  private final Run run;
  private final IngestSummary input;
  private final Survey survey;
  private final Dossier dossier;
  private final List<Section> items;
  private final List<Section> groups;
  private final List<Section> systems;

  Editor(Run run, IngestSummary input, Survey survey, Dossier dossier) {
    this.run = run;
    this.input = input;
    this.survey = survey;
    this.dossier = dossier;
    Charts charts = new Charts(run.seed());
    this.items =
        dossier.items().stream()
            .map(item -> ItemSection.of(item, dossier.peersOf(item), charts))
            .toList();
    this.groups = dossier.groups().stream().map(group -> GroupSection.of(group, charts)).toList();
    this.systems = dossier.systems().shown().stream().map(SystemSection::of).toList();
  }

  byte[] html(Scope scope) {
    byte[] html = Html.of(page(scope, 1));
    // Each part is bounded, but long names and long histories can still add up.
    for (double share = 0.7; html.length > MOST_BYTES && share > 1e-4; share *= 0.7) {
      html = Html.of(page(scope, share));
    }
    return html;
  }

  private Page page(Scope scope, double share) {
    List<Recommendation> listed = first(survey.foremost(scope.listed()), share);
    List<Section> detailed = first(items, share);
    List<Section> front = new ArrayList<>();
    front.add(new Overview(scope.dueSoonDays(), survey).section());
    front.add(Listings.recommendations(listed, detailed.size(), survey.totals()));
    Listings.groups(first(dossier.groups(), share), dossier.moreGroups() || share < 1)
        .ifPresent(front::add);
    Listings.systems(first(dossier.systems().shown(), share), dossier.systems().count())
        .ifPresent(front::add);
    front.add(Quality.of(input, dossier.rejects()));
    return new Page(
        "Maintenance plan as of " + Labels.date(run.asOf()),
        "Made by Mainstay "
            + Version.current()
            + ". Hours are operating hours, and money is in the currency of your costs. Every figure is an estimate from the history that was read.",
        front,
        Stream.of(detailed, first(groups, share), first(systems, share))
            .flatMap(List::stream)
            .toList());
  }

  private static <T> List<T> first(List<T> all, double share) {
    return all.subList(0, (int) (share * all.size()));
  }
}
