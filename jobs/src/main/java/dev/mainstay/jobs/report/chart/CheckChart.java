package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.jobs.fit.CheckSummary;
import dev.mainstay.jobs.fit.ForecastCheck;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import java.util.ArrayList;
import java.util.List;

/** How far the forecasts can be trusted: the failures that came, over those that were forecast. */
public final class CheckChart {
  private static final String TITLE = "How far the forecasts can be trusted";
  private static final int LANES = 7;
  private static final double WIDEST = 4;

  private CheckChart() {}

  /** Takes the caption that says how the checks went. */
  public static Block of(CheckSummary checks, String story) {
    List<ForecastCheck> shown =
        checks.notable().stream()
            .filter(check -> !check.verdict().isUntested())
            .filter(check -> check.comparison() != null && check.comparison().predicted() > 0)
            .limit(LANES)
            .toList();
    if (shown.isEmpty()) {
      return Grid.empty(TITLE, story);
    }
    List<Trace> ranges = new ArrayList<>();
    List<Trace> held = new ArrayList<>();
    List<Trace> failed = new ArrayList<>();
    double most = 2;
    for (int lane = 0; lane < shown.size(); lane++) {
      ForecastCheck.Comparison seen = requireNonNull(shown.get(lane).comparison());
      double came = Math.min(WIDEST, (double) seen.observed() / seen.predicted());
      double high = Math.min(WIDEST, seen.predictedHigh() / seen.predicted());
      ranges.add(
          new Trace(
              new double[] {seen.predictedLow() / seen.predicted(), high},
              new double[] {lane, lane}));
      (shown.get(lane).verdict().isFailure() ? failed : held)
          .add(new Trace(new double[] {came}, new double[] {lane}));
      most = Math.max(most, Math.max(came, high));
    }
    long checked = checks.checked();
    return new Chart(
        TITLE,
        story + (checked > shown.size() ? " Not all are shown." : ""),
        Axis.of(
            "Failures that came, as a share of the forecast", Axis.Scale.PERCENT, 0, 1.05 * most),
        Axis.lanes(shown.stream().map(check -> Labels.group(check.group())).toList()),
        List.of(
            Series.of("90% bounds", Series.Style.BOUNDS, ranges),
            Series.of("Passed", Series.Style.OWN_POINTS, held),
            Series.of("Failed", Series.Style.FAILURE, failed)),
        List.of());
  }
}
