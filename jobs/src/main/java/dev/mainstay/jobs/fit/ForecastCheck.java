package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A row of {@code forecast_checks}; its schema says what each column means. */
public record ForecastCheck(
    @Nullable String assetClass,
    @Nullable String assetId,
    String component,
    Verdict verdict,
    @Nullable Comparison comparison,
    @Nullable RateChange change,
    @Nullable Double yearlySwing,
    @Nullable Long periodsChecked,
    @Nullable Double recentRateWeight) {
  public static final OutputTable<ForecastCheck> TABLE =
      Table.output("forecast_checks", ForecastCheck.class);

  /** How the forecast fared. */
  public enum Verdict {
    HOLDS,
    /** Outside the bounds, but by no more than chance often gives. */
    NEAR_MISS,
    TOO_HIGH,
    TOO_LOW,
    /** Earlier periods were missed by far, or a period was missed and the level swings widely. */
    UNSTEADY,
    TOO_FEW_FAILURES,
    NOT_RUN;

    public boolean isFailure() {
      return this == TOO_HIGH || this == TOO_LOW || this == UNSTEADY;
    }

    public boolean isUntested() {
      return this == TOO_FEW_FAILURES || this == NOT_RUN;
    }
  }

  /** The failures of the part that was held back, as they came and as they were forecast. */
  public record Comparison(
      LocalDate heldBackFrom,
      @Nullable LocalDate heldBackUntil,
      long items,
      long observed,
      double predicted,
      double predictedLow,
      double predictedHigh) {}

  /** The latest change of the failure rate by the calendar. */
  public record RateChange(LocalDate rateChangedOn, double rateRatio) {}

  public PeerGroup group() {
    return new PeerGroup(assetClass, assetId, component);
  }

  /** Returns clauses on a failed check and a changed rate; none if there is neither. */
  public List<String> findings() {
    List<String> clauses = new ArrayList<>();
    if (verdict.isFailure()) {
      Comparison seen = requireNonNull(comparison);
      clauses.add(
          String.format(
              Locale.ROOT,
              "a fit on the history before %s forecast %,d failures where %,d came",
              seen.heldBackFrom,
              Math.round(seen.predicted),
              seen.observed));
    }
    if (change != null) {
      clauses.add(
          String.format(
              Locale.ROOT,
              "around %s the failure rate %s to %.2f times what it was, and the present rate is used",
              YearMonth.from(change.rateChangedOn),
              change.rateRatio < 1 ? "fell" : "rose",
              change.rateRatio));
    }
    return clauses;
  }
}
