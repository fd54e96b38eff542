package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;

/** A row of {@code budget_curve}; its schema says what each column means. */
public record CurvePoint(
    int point,
    boolean today,
    double plannedCostPerYear,
    double failuresPerYear,
    double totalCostPerYear) {
  public static final OutputTable<CurvePoint> TABLE =
      Table.output("budget_curve", CurvePoint.class);
}
