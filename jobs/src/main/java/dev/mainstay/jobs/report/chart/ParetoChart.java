package dev.mainstay.jobs.report.chart;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.report.gather.Pareto;
import dev.mainstay.jobs.report.gather.PlanSummary;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Which few assets cause most of the cost. */
public final class ParetoChart {
  private static final int BARS = 20;

  private ParetoChart() {}

  public static Block of(PlanSummary plan) {
    Pareto pareto = plan.pareto();
    String burden = plan.costed() ? "today's cost" : "the failures on record";
    String title = plan.costed() ? "Where the cost is" : "Where the failures are";
    double total = pareto.total();
    if (!(total > 0)) {
      return Grid.empty(title, "There is neither a cost nor a failure to rank the assets by.");
    }
    long assets = pareto.assets();
    long step = (assets + BARS - 1) / BARS;
    double[] edges =
        LongStream.rangeClosed(0, (assets + step - 1) / step)
            .mapToDouble(bar -> (double) Math.min(assets, bar * step))
            .toArray();
    double[] running =
        Arrays.stream(edges).map(edge -> pareto.ofHeaviest((long) edge) / total).toArray();
    double[] shares =
        IntStream.range(1, edges.length).mapToDouble(i -> running[i] - running[i - 1]).toArray();
    long few = Math.max(1, Math.round((double) assets / 5));
    return new Chart(
        title,
        "The worst "
            + PlainWords.whole(few)
            + " of "
            + PlainWords.count(assets, plan.costed() ? "priced asset" : "asset")
            + (few == 1 ? " causes " : " cause ")
            + PlainWords.percent(pareto.ofHeaviest(few) / total)
            + " of "
            + burden
            + ", led by "
            + pareto.heaviest().stream()
                .limit(Math.min(3, few))
                .map(each -> Labels.name(each.assetId()))
                .collect(Collectors.joining(", "))
            + ".",
        Axis.counting("Assets, the worst first", (double) assets),
        Axis.of("Share", Axis.Scale.PERCENT, 0, 1),
        List.of(
            Series.bars(
                step == 1 ? "Each asset" : "Each " + PlainWords.whole(step) + " assets",
                edges,
                shares),
            new Series("Running total", Series.Style.MODEL, edges, running)),
        List.of());
  }
}
