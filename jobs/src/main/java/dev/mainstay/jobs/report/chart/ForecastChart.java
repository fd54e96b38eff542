package dev.mainstay.jobs.report.chart;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Grid;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** What the coming months cost, under the plan and as now; with no costs, their failures. */
public final class ForecastChart {
  private ForecastChart() {}

  public static Block of(List<ForecastRow> months, LocalDate asOf) {
    if (months.isEmpty() || months.get(0).coverage().itemsForecast() == 0) {
      return Grid.empty("The months ahead", "No item has a model to forecast from.");
    }
    ForecastRow.Coverage covered = months.get(0).coverage();
    boolean costed = covered.itemsCosted() > 0;
    double[] days = days(months, asOf);
    double[] plan =
        running(months, row -> costed ? requireNonNull(row.plan().cost()) : row.plan().failures());
    double[] today =
        running(
            months,
            row ->
                costed ? requireNonNull(row.today().currentCost()) : row.today().currentFailures());
    int last = months.size();
    long counted = costed ? covered.itemsCosted() : covered.itemsForecast();
    return new Chart(
        (costed ? "The cost of the next " : "The failures of the next ")
            + PlainWords.count(last, "month"),
        Labels.money(plan[last])
            + " under the plan, against "
            + Labels.money(today[last])
            + " as now"
            + (counted == covered.items()
                ? ""
                : ", for "
                    + PlainWords.whole(counted)
                    + " of "
                    + PlainWords.count(covered.items(), "item"))
            + ".",
        Axis.of("", Axis.Scale.DATE, days[0], days[last]),
        Axis.fromZero(
            costed ? "Cost so far" : "Failures so far", 1.05 * Math.max(plan[last], today[last])),
        List.of(
            new Series("Under the plan", Series.Style.MODEL, days, plan),
            new Series("As now", Series.Style.RIVAL, days, today)),
        List.of());
  }

  /** Returns the as-of date and the end of each month, in days since 1970. */
  public static double[] days(List<ForecastRow> months, LocalDate asOf) {
    return DoubleStream.concat(
            DoubleStream.of((double) asOf.toEpochDay()),
            months.stream().mapToDouble(row -> (double) row.month().plusMonths(1).toEpochDay()))
        .toArray();
  }

  /** Returns an amount's total by each of those days. */
  public static double[] running(List<ForecastRow> months, ToDoubleFunction<ForecastRow> amount) {
    double[] sums = new double[months.size() + 1];
    for (int i = 0; i < months.size(); i++) {
      sums[i + 1] = sums[i] + amount.applyAsDouble(months.get(i));
    }
    return sums;
  }
}
