package dev.mainstay.jobs.item;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.jobs.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item that has wear readings, signals, or any wear parameter. It is in {@link Item#TABLE} as
 * well.
 *
 * @param signals null if it has no reading of any kind, and in tables of earlier releases
 */
public record InspectedItem(Item item, List<Reading> readings, @Nullable SignalLog signals) {
  public static final Table<InspectedItem> TABLE =
      Table.stage("inspected_items", 1, InspectedItem.class);

  /** The name of an item's one gauge, where it counts as a signal. */
  public static final String GAUGE = "level";

  /**
   * One reading, in the user's units. It has a date, an age or both.
   *
   * @param hoursAgo operating hours from its date to the end of the item's timeline
   * @param origin null for the mean of many rows, and in tables of release 1.0.0
   */
  public record Reading(
      @Nullable Double hoursAgo, @Nullable Double ageH, double level, @Nullable Origin origin) {}

  public SignalLog log() {
    return requireNonNullElse(signals, new SignalLog(List.of(), List.of(), null));
  }
}
