package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Series;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The fleet's record by month, and earlier forecasts beside it. */
public final class HistoryCharts {
  private static final int MOST_MONTHS = 120;
  private static final int YEAR = 12;

  private HistoryCharts() {}

  /** Returns a chart of each figure that the orders record. */
  public static List<Block> of(ActualTotals fleet, LocalDate asOf) {
    // A month that is not over would look like a fall.
    int latest = asOf.getDayOfMonth() == 1 || fleet.periods() == 1 ? 0 : 1;
    LocalDate last = ActualTotals.lastMonth(asOf);
    IntFunction<List<Actual>> over =
        span ->
            IntStream.iterate(
                    Math.min(MOST_MONTHS, fleet.periods()) - 1,
                    ago -> ago >= latest,
                    ago -> ago - 1)
                .mapToObj(ago -> fleet.over(last.minusMonths(ago), ago, ago + span))
                .toList();
    List<Actual> months = over.apply(1);
    List<Actual> years = over.apply(YEAR);
    return Stream.of(
            bars("Failures by month", "Failures", months, row -> (double) row.counts().failures()),
            bars(
                "Planned jobs by month",
                "Jobs",
                months,
                row -> (double) row.counts().plannedJobs()),
            bars("Booked cost by month", "Cost", months, row -> row.counts().cost()),
            bars("Downtime by month", "Hours", months, row -> row.counts().downtimeH()),
            trend(
                "Mean time between failures (MTBF)",
                "Operating hours",
                years,
                row -> row.ratios().mtbfH()),
            trend("Mean time to repair (MTTR)", "Hours", years, row -> row.ratios().mttrH()))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Block> bars(
      String title, String label, List<Actual> months, Function<Actual, @Nullable Double> figure) {
    double[] heights =
        months.stream()
            .mapToDouble(row -> Math.max(0, requireNonNullElse(figure.apply(row), 0.0)))
            .toArray();
    double[] edges =
        DoubleStream.concat(
                DoubleStream.of(day(months.get(0).period())), DoubleStream.of(ends(months)))
            .toArray();
    return chart(
        title,
        PlainWords.number(StatUtils.mean(heights)) + " a month on average.",
        label,
        months,
        Series.bars("", edges, heights));
  }

  private static Optional<Block> trend(
      String title, String label, List<Actual> years, Function<Actual, @Nullable Double> figure) {
    return chart(
        title,
        "Each point covers the twelve months up to it.",
        label,
        years,
        new Series(
            "",
            Series.Style.MODEL,
            ends(years),
            years.stream()
                .mapToDouble(row -> requireNonNullElse(figure.apply(row), Double.NaN))
                .toArray()));
  }

  private static Optional<Block> chart(
      String title, String caption, String label, List<Actual> months, Series series) {
    double highest = Arrays.stream(series.y()).filter(Double::isFinite).max().orElse(0);
    return highest > 0
        ? Optional.of(
            new Chart(
                title,
                caption,
                Axis.of(
                    "",
                    Axis.Scale.DATE,
                    day(months.get(0).period()),
                    ends(months)[months.size() - 1]),
                Axis.fromZero(label, 1.1 * highest),
                List.of(series),
                List.of()))
        : Optional.empty();
  }

  private static double[] ends(List<Actual> months) {
    return months.stream().mapToDouble(row -> day(row.period().plusMonths(1))).toArray();
  }

  private static double day(LocalDate date) {
    return (double) date.toEpochDay();
  }
}
