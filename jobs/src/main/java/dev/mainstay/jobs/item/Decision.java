package dev.mainstay.jobs.item;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of the decisions input.
 *
 * @param decided in plant time, as is {@code until}
 */
public record Decision(
    Origin origin,
    @Nullable String assetId,
    @Nullable String assetClass,
    @Nullable String component,
    Kind decision,
    @Nullable Double everyH,
    @Nullable Double everyClock,
    @Nullable Double decided,
    @Nullable Double until,
    @Nullable String by,
    @Nullable String why) {
  public static final Table<Decision> TABLE = Table.stage("decision_rows", 1, Decision.class);

  public @Nullable LocalDate decidedDate() {
    return decided == null ? null : PlantTime.date(decided.longValue());
  }

  public @Nullable LocalDate untilDate() {
    return until == null ? null : PlantTime.date(until.longValue());
  }

  public boolean hasExpired(LocalDate asOf) {
    return until != null && until < (double) PlantTime.of(asOf);
  }

  /** What can be decided. */
  public enum Kind {
    ACCEPT,
    OVERRIDE,
    DEFER
  }
}
