package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.condition.IntervalCosts;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import dev.mainstay.jobs.report.page.Series.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cost against interval for advice from wear, as the planner priced it. */
final class WearCostChart {
  private WearCostChart() {}

  static Optional<Chart> of(ItemDetail item) {
    Trace rates = item.wearCosts();
    Recommendation.Action action = item.row().action();
    if (rates == null || action == null || !action.policy().needsWearModel()) {
      return Optional.empty();
    }
    Recommendation.Interval interval = requireNonNull(action.interval());
    double low = requireNonNull(interval.intervalLowH());
    double high = requireNonNull(interval.intervalHighH());
    Recommendation.Economics table = requireNonNull(item.row().economics());
    double today = requireNonNullElse(table.currentIntervalH(), 0.0);
    Axis x = Axis.fromZero("Interval (operating hours)", Math.max(rates.lastX(), 1.1 * today));
    Axis y =
        Axis.fromZero(
            "Cost per operating hour",
            Math.max(
                2 * table.costRate(), 1.15 * requireNonNullElse(table.currentCostRate(), 0.0)));
    String nearly = PlainWords.percent(IntervalCosts.NEARLY);
    List<Series> series = new ArrayList<>();
    series.add(Series.of(Labels.policy(action.policy()), Style.MODEL, rates));
    series.add(Series.span("Within " + nearly + " of the advice", Style.RANGE, low, high, y));
    CostMarks marks = new CostMarks(item.row(), false);
    series.addAll(marks.points());
    boolean fixed =
        action.policy() == PolicyName.HIDDEN_BLOCK
            || action.policy() == PolicyName.INSPECT_PERIODIC;
    String caption =
        Labels.joined(
            " ",
            "Any interval from "
                + PlainWords.span(low, item.row().clock())
                + " to "
                + PlainWords.span(high, item.row().clock()),
            "costs within " + nearly + " of the advice.",
            action.threshold() == null ? "" : "The level for replacing stays as advised.",
            fixed ? "" : "The rule's other intervals change in proportion.",
            fixed || today == 0
                ? ""
                : "Today's interval is a fixed one, and so lies off the curve.");
    return Optional.of(new Chart("Cost against interval", caption, x, y, series, marks.guides()));
  }
}
