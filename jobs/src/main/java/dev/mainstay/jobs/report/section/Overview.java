package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.fit.CheckSummary;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.chart.CheckChart;
import dev.mainstay.jobs.report.chart.ForecastChart;
import dev.mainstay.jobs.report.chart.LoadChart;
import dev.mainstay.jobs.report.chart.ParetoChart;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.gather.PlanSummary;
import dev.mainstay.jobs.report.gather.Ranking;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.PlanWords;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The first screen: what is at stake, what to do first, and how far to trust it. */
public record Overview(
    LocalDate asOf,
    int dueSoonDays,
    FleetSummary summary,
    PlanSummary plan,
    PlanReview review,
    CheckSummary checks) {
  private static final int ROWS = 6;

  public Section section() {
    Totals totals = summary.totals();
    List<Block> blocks = new ArrayList<>();

    standstill().ifPresent(blocks::add);
    blocks.add(new Headlines(dueSoonDays, summary).tiles());
    PlanGrids grids = new PlanGrids(plan);
    grids.overload().ifPresent(blocks::add);
    if (!review.notes().isEmpty()) {
      blocks.add(new Block.Notes("", review.notes()));
    }
    blocks.add(ParetoChart.of(plan));
    blocks.add(ForecastChart.of(plan.months(), asOf));
    blocks.add(LoadChart.of(plan.load()));
    blocks.add(CheckChart.of(checks, ForecastChecks.story(checks, summary)));
    blocks.add(dueFirst());
    blocks.add(largestChanges());
    grids.worstAssets().ifPresent(blocks::add);
    grids.missingCosts().ifPresent(blocks::add);
    blocks.add(Breakdowns.advice(totals));
    blocks.add(Breakdowns.footing(totals));
    String retired =
        totals.count(Status.RETIRED) == 0
            ? ""
            : PlainWords.whole(totals.count(Status.RETIRED)) + " retired";
    return new Section(
        "overview",
        "Overview",
        Labels.joined(
            " · ",
            PlainWords.count(totals.inService(), "item") + " in service",
            PlainWords.whole(totals.count(Status.OK)) + " with advice",
            retired,
            totals.count(Status.PRESUMED_RETIRED) == 0
                ? ""
                : PlainWords.whole(totals.count(Status.PRESUMED_RETIRED)) + " presumed retired",
            sinceLastRun()),
        blocks);
  }

  /** A row of zeros needs its reason beside it. */
  private Optional<Block> standstill() {
    if (count(Measure.CHANGED) + count(Measure.STOPPED) + count(Measure.OVERDUE) > 0) {
      return Optional.empty();
    }
    boolean advised = summary.totals().count(Status.OK) > 0;
    String example =
        summary.first(Ranking.RISK).stream()
            .map(PlanLine::advice)
            .filter(
                row -> (row.action() != null) == advised && row.verdict().status().isInService())
            .findFirst()
            .map(
                row ->
                    " Take "
                        + Labels.item(row.subject().key())
                        + ", for example. "
                        + row.verdict().reason())
            .orElse("");
    return Optional.of(
        new Block.Lead(
            (advised
                    ? "No change to today's planned work is advised."
                    : "No item can be given advice yet.")
                + example));
  }

  private String sinceLastRun() {
    return review.changes().all() == 0
        ? ""
        : PlainWords.count(review.changes().all(), "task") + " changed since the last plan";
  }

  private Grid dueFirst() {
    LocalDate soon = asOf.plusDays(dueSoonDays);
    List<Row> rows =
        Stream.concat(
                first(Ranking.PRIORITY)
                    .filter(line -> line.down() || !requireNonNull(line.date()).isAfter(soon)),
                first(Ranking.URGENCY))
            .filter(distinct())
            .limit(ROWS)
            .map(
                line ->
                    Row.of(
                            Labels.item(line.key()),
                            Labels.joined(
                                ": ",
                                line.down() ? "Down" : line.standing().critical() ? "Critical" : "",
                                PlanWords.work(line)),
                            PlanWords.date(line),
                            Labels.chance(line.advice().outlook().failureProbability90d()))
                        .linkedTo(Links.item(line.key())))
            .toList();
    return new Grid(
        "Due first",
        rows.isEmpty()
            ? "No item has planned work with a date."
            : "Risk is the chance of a failure within 90 days if nothing is done.",
        false,
        List.of(Grid.text("Item"), Grid.text("Work"), Grid.number("Planned"), Grid.number("Risk")),
        rows);
  }

  private Grid largestChanges() {
    List<Row> rows =
        first(Ranking.CHANGE)
            .map(
                line ->
                    Row.of(
                            Labels.item(line.key())
                                + (Labels.cautions(line.advice()).isEmpty() ? "" : " *"),
                            PlanWords.today(line),
                            PlanWords.every(line),
                            Labels.money(line.savingPerYear()))
                        .linkedTo(Links.item(line.key())))
            .toList();
    boolean starred =
        first(Ranking.CHANGE).anyMatch(line -> !Labels.cautions(line.advice()).isEmpty());
    return new Grid(
        "Intervals that should change most",
        rows.isEmpty()
            ? "No change is advised."
            : "By the money at stake."
                + (starred
                    ? " * Rests on thin data, estimated costs, an odd record or a model that failed its check."
                    : ""),
        false,
        List.of(
            Grid.text("Item"),
            Grid.number("Today"),
            Grid.number("Planned"),
            Grid.number("Saving a year")),
        rows);
  }

  private static Predicate<PlanLine> distinct() {
    Set<ItemKey> seen = new HashSet<>();
    return line -> seen.add(line.key());
  }

  private Stream<PlanLine> first(Ranking ranking) {
    return summary.first(ranking).stream().limit(ROWS);
  }

  private long count(Measure measure) {
    return summary.totals().count(measure);
  }
}
