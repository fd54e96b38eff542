package dev.mainstay.jobs.optimize.plan.review;

import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A row of {@code past_forecasts}; its schema says what each column means. */
public record PastForecast(
    LocalDate forecastAsOf,
    LocalDate month,
    ForecastRow.Subject subject,
    Expected expected,
    @Nullable Came came) {
  public static final OutputTable<PastForecast> TABLE =
      Table.output("past_forecasts", PastForecast.class);

  /** What the run expected of the month. */
  public record Expected(
      double failures,
      long failuresLow,
      long failuresHigh,
      double plannedJobs,
      @Nullable Double cost,
      double currentFailures,
      long currentFailuresLow,
      long currentFailuresHigh) {}

  /** What the orders show of it. */
  public record Came(long actualFailures, long actualPlannedJobs, @Nullable Double actualCost) {}

  static final String[] OF_FORECAST = {
    "month",
    "scope",
    "site",
    "asset_class",
    "component",
    "failures",
    "failures_low",
    "failures_high",
    "planned_jobs",
    "cost",
    "current_failures",
    "current_failures_low",
    "current_failures_high"
  };

  static PastForecast of(LocalDate asOf, Row row) {
    return new PastForecast(
        asOf,
        row.getAs("month"),
        new ForecastRow.Subject(
            ForecastRow.Scope.valueOf(row.<String>getAs("scope").toUpperCase(Locale.ROOT)),
            row.getAs("site"),
            row.getAs("asset_class"),
            row.getAs("component")),
        new Expected(
            row.<Double>getAs("failures"),
            row.<Long>getAs("failures_low"),
            row.<Long>getAs("failures_high"),
            row.<Double>getAs("planned_jobs"),
            row.getAs("cost"),
            row.<Double>getAs("current_failures"),
            row.<Long>getAs("current_failures_low"),
            row.<Long>getAs("current_failures_high")),
        null);
  }

  /** Returns the row with what came, once its month is over. */
  PastForecast beside(@Nullable ActualTotals totals, LocalDate asOf) {
    if (totals == null || month.plusMonths(1).isAfter(asOf)) {
      return new PastForecast(forecastAsOf, month, subject, expected, null);
    }
    int ago = (int) ChronoUnit.MONTHS.between(month, ActualTotals.lastMonth(asOf));
    Actual.Counts counts = totals.over(month, ago, ago + 1).counts();
    return new PastForecast(
        forecastAsOf,
        month,
        subject,
        expected,
        new Came(counts.failures(), counts.plannedJobs(), counts.cost()));
  }
}
