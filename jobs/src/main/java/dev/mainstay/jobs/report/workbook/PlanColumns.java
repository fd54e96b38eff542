package dev.mainstay.jobs.report.workbook;

import static dev.mainstay.jobs.report.workbook.Worksheet.Column.date;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.number;
import static dev.mainstay.jobs.report.workbook.Worksheet.Column.text;

import dev.mainstay.jobs.optimize.plan.budget.Replacement;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.report.workbook.Worksheet.Column;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** The columns of the forecast, the changes and the replacements. */
final class PlanColumns {
  static final List<Column<Change>> CHANGES =
      List.of(
          text("Asset", 18, row -> row.subject().key().assetId()),
          text("Component", 14, row -> row.subject().key().component()),
          text("Class", 16, row -> row.subject().assetClass()),
          text("Site", 12, row -> row.subject().site()),
          text("Change", 0, row -> Labels.constant(row.change())),
          text("Was", 14, row -> row.before().previousEvery()),
          text("Now", 14, row -> row.after().every()),
          text("Cause", 14, row -> Labels.constant(row.cause())),
          text("Reason", 80, Change::reason));

  static final List<Column<Replacement>> REPLACEMENTS =
      List.of(
          number("Rank", row -> (double) row.rank()),
          text("Asset", 18, row -> row.asset().assetId()),
          text("Class", 16, row -> row.asset().assetClass()),
          text("Site", 12, row -> row.asset().site()),
          date("Replace on", Replacement::date),
          number("Cost", Replacement::cost),
          worth("Failures avoided", Replacement.Worth::failuresAvoided),
          worth("Gain", Replacement.Worth::gain),
          worth("Gain, low", Replacement.Worth::gainLow),
          worth("Gain, high", Replacement.Worth::gainHigh),
          text("Reason", 120, Replacement::reason));

  static final List<Column<ForecastRow>> FORECAST =
      List.of(
          text("Scope", 0, row -> Labels.constant(row.subject().scope())),
          text("Site", 12, row -> row.subject().site()),
          text("Class", 16, row -> row.subject().assetClass()),
          text("Component", 14, row -> row.subject().component()),
          date("Month", ForecastRow::month),
          number("Failures", row -> row.plan().failures()),
          count("Failures, low", row -> row.plan().failuresLow()),
          count("Failures, high", row -> row.plan().failuresHigh()),
          number("Planned jobs", row -> row.plan().plannedJobs()),
          number("Parts", row -> row.plan().parts()),
          number("Labour (h)", row -> row.plan().labourH()),
          number("Cost", row -> row.plan().cost()),
          number("Failures as now", row -> row.today().currentFailures()),
          number("Planned jobs as now", row -> row.today().currentPlannedJobs()),
          number("Parts as now", row -> row.today().currentParts()),
          number("Labour as now (h)", row -> row.today().currentLabourH()),
          number("Cost as now", row -> row.today().currentCost()),
          count("Items", row -> row.coverage().items()),
          count("Items forecast", row -> row.coverage().itemsForecast()),
          count("Items costed", row -> row.coverage().itemsCosted()));

  private PlanColumns() {}

  private static Column<Replacement> worth(
      String heading, ToDoubleFunction<Replacement.Worth> figure) {
    return number(heading, row -> row.worth() == null ? null : figure.applyAsDouble(row.worth()));
  }

  private static Column<ForecastRow> count(String heading, ToLongFunction<ForecastRow> count) {
    return new Column<>(
        heading, 0, (row, cells) -> cells.number((double) count.applyAsLong(row), CellStyle.WHOLE));
  }
}
