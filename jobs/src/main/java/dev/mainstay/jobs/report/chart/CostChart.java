package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.plot.FlatRange;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import dev.mainstay.jobs.report.gather.ItemDetail;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import dev.mainstay.jobs.report.page.Series.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cost against interval. The curves are the optimiser's own, and the marks are the table's. */
final class CostChart {
  private static final double FLAT = 0.05;
  private static final int POINTS = 50;
  // Past this ratio of intervals, a linear axis squeezes the shorter one against zero.
  private static final double LINEAR_RATIO = 10;

  private final Recommendation row;
  private final Situation situation;
  private final Practice drawn;
  private final @Nullable Practice today;
  private final ExpectedCost cost;
  private final double[] intervals;
  private final boolean logarithmic;
  private final Trace rates;
  private final Trace objective;

  private CostChart(
      Recommendation row, Situation situation, Practice drawn, @Nullable Practice today) {
    this.row = row;
    this.situation = situation;
    this.drawn = drawn;
    this.today = today;
    this.cost = costOf(drawn);
    double centre = drawn.rule().interval();
    double now = today == null ? centre : today.rule().interval();
    this.logarithmic = Math.max(centre, now) > LINEAR_RATIO * Math.min(centre, now);
    this.intervals =
        Trace.ratios(Math.min(centre / 20, now / 1.5), Math.max(2.5 * centre, 1.2 * now), POINTS);
    this.rates = Trace.of(intervals, cost::rate);
    this.objective = weighsRisk() ? Trace.of(intervals, cost::objective) : rates;
  }

  /** Returns nothing unless the advice rests on a life model, and planned work has a price. */
  static Optional<Chart> of(ItemDetail item, Seed seed) {
    Recommendation.Action action = item.row().action();
    PolicyName asked =
        requireNonNullElse(item.fitted().parameters().choice().policy(), PolicyName.AUTO);
    if (action == null || action.policy().needsWearModel() || asked.needsWearModel()) {
      return Optional.empty();
    }
    return TimeBasedPlan.situation(item.fitted(), seed)
        .flatMap(
            situation -> {
              Practice today = TimeBasedPlan.today(item.fitted(), situation);
              Practice priced = today != null && policy(today).suits(situation) ? today : null;
              return toDraw(item, situation, priced)
                  .map(
                      drawn ->
                          new CostChart(item.row(), situation, drawn, priced).chart(item.fitted()));
            });
  }

  /** For running to failure, it is the planned work that lost: today's, or else the plainest. */
  private static Optional<Practice> toDraw(
      ItemDetail item, Situation situation, @Nullable Practice today) {
    Recommendation.Action action = requireNonNull(item.row().action());
    if (action.interval() != null) {
      Rule rule =
          new Rule(
              action.interval().intervalH(), requireNonNullElse(action.periodsPerOverhaul(), 1));
      return Optional.of(new Practice(action.policy(), rule));
    }
    // A repairable item's first life can be tiny beside the time for which it is kept.
    double kept =
        situation.model().repair() == Repair.REPLACE
            ? 0
            : item.fitted().basis().totals().oldest() / 4;
    double centre = Math.max(kept, situation.model().estimate().quantile(0.6));
    return today != null
        ? Optional.of(
            new Practice(
                today.policy(),
                new Rule(Math.max(centre, today.rule().interval()), today.rule().periods())))
        : TimePolicy.all().stream()
            .filter(policy -> policy.suits(situation))
            .findFirst()
            .map(policy -> new Practice(policy.name(), Rule.every(centre)));
  }

  private Chart chart(FittedItem item) {
    Axis x =
        Axis.of(
            "Interval (operating hours)",
            logarithmic ? Axis.Scale.LOG : Axis.Scale.LINEAR,
            logarithmic ? intervals[0] : 0,
            intervals[POINTS - 1]);
    Axis y = Axis.fromZero("Cost per operating hour", highest());
    Optional<FlatRange> flat =
        AdviceFigures.interval(row) == null
            ? Optional.empty()
            : FlatRange.of(cost::objective, objective, FLAT);
    List<Series> series = new ArrayList<>();
    series.add(Series.of(name(drawn), Style.MODEL, rates));
    if (today != null && !name(today).equals(name(drawn))) {
      series.add(
          Series.of(
              name(today) + ", as today", Style.RIVAL, Trace.of(intervals, costOf(today)::rate)));
    }
    if (weighsRisk()) {
      series.add(Series.of("With the weight on risk", Style.OBJECTIVE, objective));
    }
    flat.ifPresent(
        range ->
            series.add(
                Series.span(
                    "Within " + PlainWords.percent(FLAT) + " of the least",
                    Style.RANGE,
                    Math.max(x.from(), range.from()),
                    Math.min(x.to(), range.to()),
                    y)));
    series.addAll(forbidden(x, y));
    PlannedWork work = item.asDone(today);
    CostMarks marks = new CostMarks(row, work != null && work.shape() != null);
    series.addAll(marks.points());
    return new Chart(
        "Cost against interval",
        new CostCaption(row, flat.orElse(null), FLAT).text(),
        x,
        y,
        series,
        marks.guides());
  }

  private double highest() {
    double least = Arrays.stream(objective.y()).filter(Double::isFinite).min().orElse(0);
    Recommendation.Economics table = requireNonNull(row.economics());
    double idle = requireNonNullElse(table.runToFailureCostRate(), 0.0);
    double marked = Math.max(table.costRate(), requireNonNullElse(table.currentCostRate(), 0.0));
    return Math.max(2 * least, 1.15 * Math.max(marked, idle < 6 * least ? idle : 0));
  }

  private List<Series> forbidden(Axis x, Axis y) {
    IntervalRange allowed = IntervalRange.of(situation, drawn.rule().periods());
    return Stream.of(
            Series.span(
                "Outside your limits",
                Style.FORBIDDEN,
                x.from(),
                Math.min(x.to(), allowed.shortest()),
                y),
            Series.span(
                "Outside your limits",
                Style.FORBIDDEN,
                Math.min(x.to(), allowed.longest()),
                x.to(),
                y))
        .filter(span -> span.x()[0] < span.x()[1])
        .toList();
  }

  private boolean weighsRisk() {
    return situation.attitude().riskWeight() > 0;
  }

  private ExpectedCost costOf(Practice practice) {
    return new ExpectedCost(situation, policy(practice), practice.rule().periods());
  }

  private static TimePolicy policy(Practice practice) {
    return TimePolicy.named(practice.policy()).orElseThrow();
  }

  private static String name(Practice practice) {
    int periods = practice.rule().periods();
    return periods > 1 ? "Service, overhaul 1 in " + periods : Labels.policy(practice.policy());
  }
}
