package dev.mainstay.jobs.report.chart;

import dev.mainstay.jobs.optimize.plan.budget.CurvePoint;
import dev.mainstay.jobs.report.page.Axis;
import dev.mainstay.jobs.report.page.Block;
import dev.mainstay.jobs.report.page.Chart;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.page.Series;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** What each level of spending on planned work brings. */
public final class BudgetCharts {
  private BudgetCharts() {}

  /** Takes the points of {@code budget_curve}, and the budget that was set. */
  public static List<Block> of(List<CurvePoint> points, double budget) {
    return List.of(
        chart(
            "Total cost against the budget",
            "Planned work and failures, a year",
            points,
            budget,
            CurvePoint::totalCostPerYear),
        chart(
            "Failures against the budget",
            "Failures a year",
            points,
            budget,
            CurvePoint::failuresPerYear));
  }

  private static Chart chart(
      String title,
      String label,
      List<CurvePoint> points,
      double budget,
      ToDoubleFunction<CurvePoint> figure) {
    List<CurvePoint> curve =
        points.stream()
            .filter(point -> !point.today())
            .sorted(Comparator.comparingDouble(CurvePoint::plannedCostPerYear))
            .toList();
    CurvePoint today = points.stream().filter(CurvePoint::today).findAny().orElseThrow();
    CurvePoint best = curve.get(curve.size() - 1);
    double widest = 1.1 * Math.max(today.plannedCostPerYear(), best.plannedCostPerYear());
    return new Chart(
        title,
        "Today's practice spends "
            + Labels.money(today.plannedCostPerYear())
            + " and comes to "
            + Labels.money(figure.applyAsDouble(today))
            + ". With no limit the plan would spend "
            + Labels.money(best.plannedCostPerYear())
            + " and come to "
            + Labels.money(figure.applyAsDouble(best))
            + ".",
        Axis.fromZero("Spent on planned work a year", widest),
        Axis.fromZero(label, 1.08 * points.stream().mapToDouble(figure).max().orElseThrow()),
        List.of(
            new Series(
                "Best use of the money",
                Series.Style.MODEL,
                curve.stream().mapToDouble(CurvePoint::plannedCostPerYear).toArray(),
                curve.stream().mapToDouble(figure).toArray()),
            new Series(
                "Today",
                Series.Style.TODAY,
                new double[] {today.plannedCostPerYear()},
                new double[] {figure.applyAsDouble(today)})),
        budget <= widest ? List.of(Chart.Guide.atX(budget, "Budget", true)) : List.of());
  }
}
