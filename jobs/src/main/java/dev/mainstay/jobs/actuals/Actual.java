package dev.mainstay.jobs.actuals;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of {@code actuals}; its schema says what each column means. */
public record Actual(LocalDate period, Subject subject, Counts counts, Ratios ratios) {
  public static final OutputTable<Actual> TABLE = Table.output("actuals", Actual.class);

  /** What a row adds up. */
  public enum Scope {
    FLEET,
    SITE,
    CLASS,
    ITEM
  }

  /** Whose row it is. */
  public record Subject(
      Scope scope,
      @Nullable String site,
      @Nullable String assetClass,
      @Nullable String assetId,
      @Nullable String component) {}

  /** What adds up. */
  public record Counts(
      long failures,
      long plannedJobs,
      double operatingH,
      @Nullable Double downtimeH,
      @Nullable Double cost) {}

  /** What follows from that. */
  public record Ratios(
      @Nullable Double mtbfH, @Nullable Double mttrH, @Nullable Double availability) {}
}
