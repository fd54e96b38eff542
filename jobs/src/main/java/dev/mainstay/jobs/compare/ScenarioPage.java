package dev.mainstay.jobs.compare;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.config.Version;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.report.chart.ForecastChart;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Html;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Page;
import dev.mainstay.jobs.report.page.Section;
import dev.mainstay.jobs.report.page.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** The scenarios side by side, as a page and as text. */
final class ScenarioPage {
  private static final List<String> HEADINGS =
      List.of(
          "Scenario",
          "Cost",
          "Failures",
          "Planned jobs",
          "Labour",
          "Replacements",
          "Tasks that differ");

  private ScenarioPage() {}

  static byte[] html(LocalDate asOf, List<Scenarios.Outcome> outcomes) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new Grid(
            "",
            "Cost includes replacements. The percentages are against the base.",
            true,
            HEADINGS.stream()
                .map(name -> name.equals(HEADINGS.get(0)) ? Grid.text(name) : Grid.number(name))
                .toList(),
            outcomes.stream()
                .map(
                    each ->
                        new Grid.Row(
                            cells(each.totals(), outcomes.get(0).totals()), null, false, null))
                .toList()));
    chart("Cost so far", asOf, outcomes, row -> requireNonNullElse(row.plan().cost(), 0.0))
        .ifPresent(blocks::add);
    chart("Failures so far", asOf, outcomes, row -> row.plan().failures()).ifPresent(blocks::add);
    List<Section> sections =
        new ArrayList<>(List.of(new Section("overview", "Side by side", period(outcomes), blocks)));
    outcomes.forEach(each -> sections.add(section("scenario-" + sections.size(), each)));
    return Html.of(
        new Page(
            "What if, as of " + Labels.date(asOf),
            "Made by Mainstay "
                + Version.current()
                + ". Every scenario rests on the same fitted models. None of them is the published plan.",
            sections,
            List.of()));
  }

  static String text(List<Scenarios.Outcome> outcomes) {
    List<List<String>> rows =
        Stream.concat(
                Stream.of(HEADINGS),
                outcomes.stream().map(each -> cells(each.totals(), outcomes.get(0).totals())))
            .toList();
    int[] widths =
        IntStream.range(0, HEADINGS.size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    return Stream.of(
            Stream.of("", period(outcomes), ""),
            rows.stream()
                .map(
                    row ->
                        IntStream.range(0, widths.length)
                            .mapToObj(
                                i ->
                                    i == 0
                                        ? StringUtils.rightPad(row.get(i), widths[i])
                                        : StringUtils.leftPad(row.get(i), widths[i]))
                            .collect(Collectors.joining("  "))),
            Stream.of(""),
            outcomes.stream()
                .flatMap(
                    each ->
                        each.notes().stream().map(note -> each.totals().scenario() + ": " + note)))
        .flatMap(lines -> lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String period(List<Scenarios.Outcome> outcomes) {
    return "Expected in the next "
        + PlainWords.count(outcomes.get(0).totals().months(), "month")
        + ".";
  }

  private static List<String> cells(ScenarioTotals own, ScenarioTotals base) {
    return List.of(
        Labels.name(own.scenario()),
        against(own.cost(), base.cost()),
        against(own.failures(), base.failures()),
        against(own.plannedJobs(), base.plannedJobs()),
        against(own.labourH(), base.labourH()),
        PlainWords.whole(own.replacements()),
        PlainWords.whole(own.tasksDiffering()));
  }

  private static String against(@Nullable Double own, @Nullable Double base) {
    return Labels.money(own)
        + (own == null || base == null || base == 0 || own.equals(base)
            ? ""
            : " (" + (own > base ? "+" : "-") + PlainWords.percent(Math.abs(own / base - 1)) + ")");
  }

  private static Optional<Block> chart(
      String title,
      LocalDate asOf,
      List<Scenarios.Outcome> outcomes,
      ToDoubleFunction<ForecastRow> figure) {
    double[] days = ForecastChart.days(outcomes.get(0).months(), asOf);
    List<Series> lines =
        IntStream.range(0, outcomes.size())
            .mapToObj(
                i ->
                    new Series(
                        Labels.name(outcomes.get(i).totals().scenario()),
                        i == 0 ? Series.Style.MODEL : Series.Style.ofCluster(i + 1),
                        days,
                        ForecastChart.running(outcomes.get(i).months(), figure)))
            .toList();
    double highest = lines.stream().mapToDouble(line -> StatUtils.max(line.y())).max().orElse(0);
    return highest > 0
        ? Optional.of(
            new Chart(
                title,
                "",
                Axis.of("", Axis.Scale.DATE, days[0], days[days.length - 1]),
                Axis.fromZero("", 1.05 * highest),
                lines,
                List.of()))
        : Optional.empty();
  }

  private static Section section(String id, Scenarios.Outcome outcome) {
    List<Block> blocks = new ArrayList<>();
    if (!outcome.notes().isEmpty()) {
      blocks.add(new Block.Notes("", outcome.notes()));
    }
    if (!outcome.firstDifferences().isEmpty()) {
      blocks.add(
          new Grid(
              "Tasks that differ",
              Labels.firstOf(
                  outcome.firstDifferences().size(),
                  outcome.totals().tasksDiffering(),
                  "scenario_tasks"),
              true,
              List.of(Grid.text("Item"), Grid.text("In the base"), Grid.text("In this scenario")),
              outcome.firstDifferences().stream()
                  .map(
                      row ->
                          Grid.Row.of(
                              Labels.item(row.subject().key()),
                              task(
                                  row.base().baseEvery(),
                                  row.base().basePlannedDate(),
                                  row.base().baseReplaced()),
                              task(
                                  row.other().every(),
                                  row.other().plannedDate(),
                                  row.other().replaced())))
                  .toList()));
    }
    return new Section(
        id,
        Labels.name(outcome.totals().scenario()),
        PlainWords.count(outcome.totals().tasks(), "task"),
        blocks);
  }

  private static String task(
      @Nullable String every, @Nullable LocalDate next, @Nullable LocalDate replaced) {
    return Labels.joined(
        "; ",
        every == null ? "No interval" : "Every " + every,
        next == null ? "" : "next on " + Labels.date(next),
        replaced == null ? "" : "asset replaced in " + replaced.getYear());
  }
}
