package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.report.page.Chart.Guide;
import dev.mainstay.jobs.report.page.Series;
import dev.mainstay.jobs.report.page.Series.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The table's own figures, placed on a cost curve. Only the interval is marked where the cost lies
 * off the curve: with a system's shared stops, at the level of the books, or for work whose
 * intervals scatter.
 */
record CostMarks(Recommendation row, boolean todayScatters) {
  List<Series> points() {
    return isOffCurve()
        ? List.of()
        : Stream.concat(
                point("Advised", Style.BEST, AdviceFigures.interval(row), table().costRate()),
                point(
                    "Today",
                    Style.TODAY,
                    todayScatters ? null : AdviceFigures.today(row),
                    table().currentCostRate()))
            .toList();
  }

  private boolean isOffCurve() {
    return AdviceFigures.system(row) != null || Boolean.TRUE.equals(row.appraisal().heldToBooks());
  }

  List<Guide> guides() {
    List<Guide> guides = new ArrayList<>();
    Double idle = table().runToFailureCostRate();
    if (idle != null && !Boolean.TRUE.equals(row.appraisal().heldToBooks())) {
      guides.add(Guide.atY(idle, "Run to failure: " + PlainWords.number(idle), false));
    }
    if (isOffCurve()) {
      upright("Advised", AdviceFigures.interval(row)).ifPresent(guides::add);
    }
    if (isOffCurve() || todayScatters) {
      upright("Today", AdviceFigures.today(row)).ifPresent(guides::add);
    }
    return guides;
  }

  private Stream<Series> point(
      String name, Style style, @Nullable Double interval, @Nullable Double rate) {
    return interval == null || rate == null
        ? Stream.empty()
        : Stream.of(
            Series.of(
                name + ": " + PlainWords.span(interval, row.clock()),
                style,
                Trace.point(interval, rate)));
  }

  private static Optional<Guide> upright(String name, @Nullable Double interval) {
    return Optional.ofNullable(interval).map(at -> Guide.atX(at, name, false));
  }

  private Recommendation.Economics table() {
    return requireNonNull(row.economics());
  }
}
