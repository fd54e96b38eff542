package dev.mainstay.jobs.item;

import dev.mainstay.jobs.table.Table;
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

  /** What can be decided. */
  public enum Kind {
    ACCEPT,
    OVERRIDE,
    DEFER
  }
}
