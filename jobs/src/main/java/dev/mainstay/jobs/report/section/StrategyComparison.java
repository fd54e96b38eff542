package dev.mainstay.jobs.report.section;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.system.group.Strategy;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.system.result.GroupRow;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Links;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to share a system's stops, side by side, and the work under the one that won. */
record StrategyComparison(List<GroupRow> rows, int mostRows) {
  String summary() {
    return chosen()
        .findFirst()
        .map(row -> name(row.strategy()) + " costs least" + gain(row) + ".")
        .orElse(rows.get(0).verdict().reason());
  }

  List<Block> blocks() {
    Map<Strategy, GroupRow> each = new LinkedHashMap<>();
    rows.forEach(row -> each.putIfAbsent(row.strategy(), row));
    double dearest =
        each.values().stream()
            .mapToDouble(row -> requireNonNullElse(rate(row), 0.0))
            .max()
            .orElse(0);
    return List.of(
        new Block.Heading("Shared stops"),
        new Block.Lead(summary()),
        new Grid(
            "The strategies side by side",
            "Costs include the set-up of each stop.",
            true,
            List.of(Grid.text("Strategy"), Grid.number("Cost per hour"), Grid.prose("Remarks")),
            each.values().stream().map(row -> strategy(row, dearest)).toList()),
        new Grid(
            "Work under the advised strategy",
            Labels.firstOf(mostRows, chosen().count(), "groups"),
            true,
            List.of(Grid.text("Item"), Grid.number("Interval"), Grid.prose("What to do")),
            chosen()
                .limit(mostRows)
                .map(
                    row ->
                        Row.of(
                                Labels.item(row.key()),
                                Labels.hours(row.work() == null ? null : row.work().intervalH()),
                                row.verdict().reason())
                            .linkedTo(Links.item(row.key())))
                .toList()));
  }

  private static Row strategy(GroupRow row, double dearest) {
    Double rate = rate(row);
    String remark =
        rate == null ? row.verdict().reason() : row.verdict().chosen() ? "Advised." : "";
    return Row.of(name(row.strategy()), Labels.number(rate), remark)
        .strongIf(row.verdict().chosen())
        .withBar(rate == null || dearest == 0 ? null : rate / dearest);
  }

  private String gain(GroupRow winner) {
    Double rate = rate(winner);
    Double separate = rate(rows.get(0));
    boolean beatsSeparate =
        rows.get(0).strategy() == Strategy.SEPARATE && winner.strategy() != Strategy.SEPARATE;
    return beatsSeparate && rate != null && separate != null
        ? ", " + PlainWords.percent(1 - rate / separate) + " less than separate stops"
        : "";
  }

  private Stream<GroupRow> chosen() {
    return rows.stream().filter(row -> row.verdict().chosen());
  }

  private static @Nullable Double rate(GroupRow row) {
    return row.totals() == null ? null : row.totals().systemCostRate();
  }

  private static String name(Strategy strategy) {
    return switch (strategy) {
      case SEPARATE -> "A separate stop for each item";
      case COMMON -> "One common interval";
      case MULTIPLES -> "A shared calendar in multiples";
      case OPPORTUNISTIC -> "Using each stop as an opportunity";
    };
  }
}
