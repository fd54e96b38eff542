package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.review.PastForecast;
import dev.mainstay.jobs.report.chart.HistoryCharts;
import dev.mainstay.jobs.report.gather.PlanReview;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.KeyFigure;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import dev.mainstay.jobs.report.page.Section;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What really happened: the trends, the bad actors, and what became of earlier forecasts and
 * changes.
 */
public record HistorySection(PlanReview review, LocalDate asOf) {
  private static final int ROWS = 10;

  /** Returns nothing where no order has a date. */
  public Optional<Section> section() {
    ActualTotals fleet = review.fleet();
    if (fleet == null) {
      return Optional.empty();
    }
    List<Block> blocks = new ArrayList<>(List.of(tiles(fleet)));
    blocks.addAll(HistoryCharts.of(fleet, asOf));
    String since = "Since 1 January " + (ActualTotals.lastMonth(asOf).getYear() - 1) + ".";
    Stream.of(
            worst("Bad actors", "Item", Actual.Scope.ITEM, since),
            worst(
                "Peer groups with the most failures",
                "Peer group",
                Actual.Scope.CLASS,
                "In the last twelve months."),
            worst("Sites", "Site", Actual.Scope.SITE, "In the last twelve months."),
            outcomes(),
            forecasts())
        .filter(grid -> !grid.rows().isEmpty())
        .forEach(blocks::add);
    return Optional.of(
        new Section(
            "history",
            "What happened",
            "From the work orders alone. The actuals table has every month, site, peer group and item.",
            blocks));
  }

  private Block tiles(ActualTotals fleet) {
    Actual now = fleet.over(asOf, 0, fleet.recent());
    Actual before = fleet.over(asOf, fleet.recent(), 2 * fleet.recent());
    BiFunction<String, Function<Actual, String>, KeyFigure> tile =
        (label, figure) ->
            new KeyFigure(
                label,
                figure.apply(now),
                "In the last twelve months."
                    + (fleet.periods() < 2 * fleet.recent()
                        ? ""
                        : " The twelve before: " + figure.apply(before) + "."));
    return new Block.Tiles(
        List.of(
            tile.apply("MTBF", row -> Labels.hours(row.ratios().mtbfH())),
            tile.apply("MTTR", row -> Labels.hours(row.ratios().mttrH())),
            tile.apply("Availability", HistorySection::availability),
            tile.apply("Booked cost", row -> Labels.money(row.counts().cost()))));
  }

  private static String availability(Actual row) {
    Double share = row.ratios().availability();
    return share == null ? Labels.NONE : Labels.nines(share);
  }

  private Grid worst(String title, String heading, Actual.Scope scope, String note) {
    return new Grid(
        title,
        note,
        true,
        List.of(
            Grid.text(heading),
            Grid.number("Failures"),
            Grid.number("Planned jobs"),
            Grid.number("MTBF"),
            Grid.number("MTTR"),
            Grid.number("Availability"),
            Grid.number("Booked cost")),
        review.worst(scope, ROWS).stream()
            .map(totals -> totals.over(asOf, 0, totals.recent()))
            .filter(row -> row.counts().failures() > 0)
            .map(HistorySection::row)
            .toList());
  }

  private static Grid.Row row(Actual row) {
    Actual.Subject subject = row.subject();
    ItemKey key =
        new ItemKey(
            Objects.toString(subject.assetId(), ""), Objects.toString(subject.component(), ""));
    PeerGroup group = group(subject.assetClass(), key.component());
    String name =
        switch (subject.scope()) {
          case ITEM -> Labels.item(key);
          case CLASS -> Labels.group(group);
          default -> Labels.name(requireNonNullElse(subject.site(), "No site"));
        };
    String link =
        switch (subject.scope()) {
          case ITEM -> Links.item(key);
          case CLASS -> Links.group(group);
          default -> Links.list("site", Labels.name(subject.site()));
        };
    return Grid.Row.of(
            name,
            PlainWords.whole(row.counts().failures()),
            PlainWords.whole(row.counts().plannedJobs()),
            Labels.hours(row.ratios().mtbfH()),
            Labels.hours(row.ratios().mttrH()),
            availability(row),
            Labels.money(row.counts().cost()))
        .linkedTo(link);
  }

  private static PeerGroup group(@Nullable String assetClass, String component) {
    return new PeerGroup(requireNonNullElse(assetClass, "No class"), null, component);
  }

  private Grid outcomes() {
    return new Grid(
        "Where planned work became more or less frequent",
        Labels.joined(
            " ",
            "Failure rates are since the change, as a share of that before it. Other things may have changed too.",
            review.outcomes().rest("interval_outcomes")),
        true,
        List.of(
            Grid.text("Peer group"),
            Grid.text("From"),
            Grid.number("A job every"),
            Grid.number("Since, every"),
            Grid.number("Failure rate"),
            Grid.number("90% bounds"),
            Grid.number("Promised")),
        review.outcomes().rows().stream()
            .map(
                row ->
                    Grid.Row.of(
                            Labels.group(group(row.assetClass(), row.component())),
                            Labels.date(row.changedIn()),
                            Labels.hours(row.before().everyBeforeH()),
                            Labels.hours(row.after().everyAfterH()),
                            share(row.ratio().failureRatio()),
                            share(row.ratio().failureRatioLow())
                                + (row.ratio().failureRatioHigh() == null
                                    ? " or more"
                                    : " to " + share(row.ratio().failureRatioHigh())),
                            share(row.promise() == null ? null : row.promise().promisedRatio()))
                        .linkedTo(Links.group(group(row.assetClass(), row.component()))))
            .toList());
  }

  private static String share(@Nullable Double ratio) {
    return ratio == null ? Labels.NONE : PlainWords.percent(ratio);
  }

  private Grid forecasts() {
    Map<LocalDate, List<PastForecast>> byRun =
        review.forecasts().stream()
            .collect(
                Collectors.groupingBy(
                    PastForecast::forecastAsOf,
                    () -> new TreeMap<>(Comparator.reverseOrder()),
                    Collectors.toList()));
    return new Grid(
        "Earlier forecasts, and what came",
        "Failures in the whole months since each run. What came includes items that had no model. The past_forecasts table has each month, site and peer group.",
        true,
        List.of(
            Grid.text("Run as of"),
            Grid.number("Months"),
            Grid.number("Under its plan"),
            Grid.number("With no change"),
            Grid.number("Came"),
            Grid.number("Months within either's bounds")),
        byRun.values().stream().map(HistorySection::run).toList());
  }

  private static Grid.Row run(List<PastForecast> months) {
    long within =
        months.stream()
            .filter(
                row -> {
                  long came = requireNonNull(row.came()).actualFailures();
                  PastForecast.Expected expected = row.expected();
                  return (came >= expected.failuresLow() && came <= expected.failuresHigh())
                      || (came >= expected.currentFailuresLow()
                          && came <= expected.currentFailuresHigh());
                })
            .count();
    return Grid.Row.of(
        Labels.date(months.get(0).forecastAsOf()),
        PlainWords.whole(months.size()),
        PlainWords.number(months.stream().mapToDouble(row -> row.expected().failures()).sum()),
        PlainWords.number(
            months.stream().mapToDouble(row -> row.expected().currentFailures()).sum()),
        PlainWords.whole(
            months.stream().mapToLong(row -> requireNonNull(row.came()).actualFailures()).sum()),
        PlainWords.whole(within));
  }
}
