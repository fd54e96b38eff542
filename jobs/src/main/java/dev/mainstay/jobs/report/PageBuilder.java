package dev.mainstay.jobs.report;

import dev.mainstay.jobs.config.Version;
import dev.mainstay.jobs.fit.CheckSummary;
import dev.mainstay.jobs.fit.ForecastCheck;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.optimize.cost.CostAdvice;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.chart.Charts;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.PageLimits;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.gather.PlanSummary;
import dev.mainstay.jobs.report.gather.ReportDetails;
import dev.mainstay.jobs.report.page.Html;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Page;
import dev.mainstay.jobs.report.page.Section;
import dev.mainstay.jobs.report.section.BudgetSection;
import dev.mainstay.jobs.report.section.ChangesSection;
import dev.mainstay.jobs.report.section.DataQuality;
import dev.mainstay.jobs.report.section.ForecastChecks;
import dev.mainstay.jobs.report.section.GroupSection;
import dev.mainstay.jobs.report.section.HistorySection;
import dev.mainstay.jobs.report.section.ItemSection;
import dev.mainstay.jobs.report.section.Listings;
import dev.mainstay.jobs.report.section.Overview;
import dev.mainstay.jobs.report.section.PlanGrids;
import dev.mainstay.jobs.report.section.SystemSection;
import dev.mainstay.jobs.stage.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Puts the page together, and shortens it until it can be sent by mail. */
final class PageBuilder {
  static final int MOST_BYTES = 9_500_000;

  private final Run run;
  private final IngestSummary input;
  private final FleetSummary summary;
  private final PlanSummary plan;
  private final PlanReview review;
  private final ReportDetails details;
  private final CheckSummary checks;
  private final List<Section> items;
  private final List<Section> groups;
  private final List<Section> systems;

  PageBuilder(
      Run run, IngestSummary input, FleetSummary summary, PlanSummary plan, ReportDetails details) {
    this.plan = plan;
    this.review = PlanReview.of(run);
    this.run = run;
    this.input = input;
    this.summary = summary;
    this.details = details;
    this.checks = CheckSummary.of(run.read(ForecastCheck.TABLE));
    Charts charts = new Charts(run.seed(), CostAdvice.of(run));
    this.items =
        details.items().parallelStream()
            .map(item -> ItemSection.of(item, details.peersOf(item), charts))
            .toList();
    this.groups = details.groups().stream().map(group -> GroupSection.of(group, charts)).toList();
    this.systems = details.systems().shown().stream().map(SystemSection::of).toList();
  }

  byte[] html(PageLimits scope) {
    byte[] html = Html.of(page(scope, 1));
    // Each part is bounded, but long names and long histories can still add up.
    for (double share = 0.7; html.length > MOST_BYTES && share > 1e-4; share *= 0.7) {
      html = Html.of(page(scope, share));
    }
    return html;
  }

  private Page page(PageLimits scope, double share) {
    List<PlanLine> listed = first(summary.foremost(scope.listed()), share);
    List<Section> detailed = first(items, share);
    List<Section> front = new ArrayList<>();
    front.add(
        new Overview(run.asOf(), scope.dueSoonDays(), summary, plan, review, checks).section());
    // The jobs that are due soon are the last to give way.
    front.add(
        Listings.work(
            listed,
            first(summary.soonest(), Math.min(1, 4 * share)),
            detailed.size(),
            summary,
            run.asOf(),
            scope.dueSoonDays()));
    ChangesSection.of(review).ifPresent(front::add);
    BudgetSection.of(review).ifPresent(front::add);
    new HistorySection(review, run.asOf()).section().ifPresent(front::add);
    Listings.groups(first(details.groups(), share), details.moreGroups() || share < 1)
        .ifPresent(front::add);
    Listings.systems(first(details.systems().shown(), share), details.systems().count())
        .ifPresent(front::add);
    ForecastChecks.of(checks, summary).ifPresent(front::add);
    front.add(DataQuality.of(input, details.rejects()));
    return new Page(
        "Maintenance plan as of " + Labels.date(run.asOf()),
        "Made by Mainstay "
            + Version.current()
            + ". Hours are operating hours, and money is in the currency of your costs. Every figure is an estimate from the history that was read.",
        front,
        Stream.of(
                detailed, first(groups, share), first(systems, share), new PlanGrids(plan).assets())
            .flatMap(List::stream)
            .toList());
  }

  private static <T> List<T> first(List<T> all, double share) {
    return all.subList(0, (int) (share * all.size()));
  }
}
