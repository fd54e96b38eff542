package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** A row of {@code replacements}; its schema says what each column means. */
public record Replacement(
    Asset asset,
    long rank,
    @Nullable Integer year,
    @Nullable LocalDate date,
    double cost,
    @Nullable Worth worth,
    String reason) {
  public static final OutputTable<Replacement> TABLE =
      Table.output("replacements", Replacement.class);

  private static final Comparator<Replacement> ORDER =
      Comparator.comparing(Replacement::year, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparingDouble(
              row ->
                  row.worth() == null ? Double.POSITIVE_INFINITY : -row.worth().gain() / row.cost())
          .thenComparing(row -> row.asset().assetId());

  /** The asset, and the class of what would follow it. */
  public record Asset(
      String assetId,
      @Nullable String assetClass,
      @Nullable String site,
      @Nullable String successorClass) {}

  /** What replacing it is worth. */
  public record Worth(
      @Nullable Integer economicYear,
      double failuresAvoided,
      double gain,
      double gainLow,
      double gainHigh,
      double costNextYear,
      double newCostPerYear,
      boolean unproven) {}

  /** Compares by year, and then by the gain for each unit of money. */
  static int compare(Replacement one, Replacement other) {
    return ORDER.compare(one, other);
  }

  Replacement ranked(long place) {
    return new Replacement(asset, place, year, date, cost, worth, reason);
  }
}
