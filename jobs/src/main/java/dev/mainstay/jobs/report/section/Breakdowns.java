package dev.mainstay.jobs.report.section;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.report.gather.Measure;
import dev.mainstay.jobs.report.gather.Totals;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Grid.Row;
import dev.mainstay.jobs.report.page.Labels;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A fleet's or a group's items, counted by their advice and by what it rests on. */
final class Breakdowns {
  private Breakdowns() {}

  static Grid advice(Totals totals) {
    List<Row> rows =
        Stream.of(PolicyName.values())
            .filter(policy -> totals.count(policy) > 0)
            .sorted(Comparator.comparingLong(policy -> -totals.count(policy)))
            .map(
                policy ->
                    Row.of(
                        Labels.policy(policy),
                        PlainWords.whole(totals.count(policy)),
                        Labels.money(totals.saving(policy))))
            .toList();
    return new Grid(
        "Advice by policy",
        rows.isEmpty() ? "No item has advice yet." : "",
        false,
        List.of(Grid.text("Policy"), Grid.number("Items"), Grid.number("Saving a year")),
        rows);
  }

  static Grid footing(Totals totals) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("Advice on enough data", totals.count(Status.OK) - totals.count(Measure.THIN_DATA));
    counts.put("Advice on thin data", totals.count(Measure.THIN_DATA));
    Stream.of(Status.values())
        .filter(status -> status != Status.OK && status.isInService())
        .forEach(
            status ->
                counts.put(
                    "No advice: " + Labels.status(status).toLowerCase(Locale.ROOT),
                    totals.count(status)));
    List<Row> rows =
        counts.entrySet().stream()
            .filter(each -> each.getValue() > 0)
            .map(
                each ->
                    Row.of(
                            each.getKey(),
                            PlainWords.whole(each.getValue()),
                            Labels.share(each.getValue(), totals.inService()))
                        .withBar((double) each.getValue() / (double) totals.inService()))
            .toList();
    long estimated = totals.count(Measure.ESTIMATED_COSTS);
    return new Grid(
        "What the advice rests on",
        Labels.joined(
            " ",
            "Thin data is fewer than 10 failures, or few wear readings. A model that you gave counts as enough.",
            totals.count(Status.NEEDS_COSTS) == 0
                ? ""
                : "To supply costs, give cost_preventive and cost_corrective in the parameters.",
            estimated == 0
                ? ""
                : "For "
                    + PlainWords.count(estimated, "item")
                    + ", costs are estimated from work orders, which seldom include lost production."),
        false,
        List.of(Grid.text("Footing"), Grid.number("Items"), Grid.number("Share")),
        rows);
  }
}
