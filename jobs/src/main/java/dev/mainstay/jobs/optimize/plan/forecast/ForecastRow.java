package dev.mainstay.jobs.optimize.plan.forecast;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of {@code forecast}; its schema says what each column means. */
public record ForecastRow(
    LocalDate month,
    Subject subject,
    Planned plan,
    Current today,
    Coverage coverage,
    Capital capital) {
  public static final OutputTable<ForecastRow> TABLE = Table.output("forecast", ForecastRow.class);

  /** What a row adds up. */
  public enum Scope {
    FLEET,
    SITE,
    CLASS
  }

  /** Whose row it is. */
  public record Subject(
      Scope scope,
      @Nullable String site,
      @Nullable String assetClass,
      @Nullable String component) {}

  /** The month under the plan. */
  public record Planned(
      double failures,
      long failuresLow,
      long failuresHigh,
      double plannedJobs,
      double parts,
      @Nullable Double labourH,
      @Nullable Double cost) {}

  /** The month under today's practice. */
  public record Current(
      double currentFailures,
      long currentFailuresLow,
      long currentFailuresHigh,
      double currentPlannedJobs,
      double currentParts,
      @Nullable Double currentLabourH,
      @Nullable Double currentCost) {}

  /** How many items the figures cover. */
  public record Coverage(
      long items,
      long itemsForecast,
      long itemsCosted,
      long itemsWithLabour,
      long itemsFailedCheck) {}

  /** The assets that are replaced in the month. */
  public record Capital(long replacements, double replacementCost) {}
}
