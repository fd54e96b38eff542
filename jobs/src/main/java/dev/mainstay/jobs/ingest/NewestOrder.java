package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.recordkeeping.Coverage;
import dev.mainstay.jobs.ingest.asset.HistoryRules;
import dev.mainstay.jobs.ingest.row.ReadCounts;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * How far the work orders reach, from which a stale export can be told.
 *
 * @param date of the newest order that is no stray, as {@code 2025-01-31}
 * @param longestPauseDays between two days with orders, of late; null if there are too few to tell
 * @param asOfGiven false if the as-of date only follows from the orders
 */
public record NewestOrder(String date, @Nullable Long longestPauseDays, boolean asOfGiven) {
  // Two years hold a plant's yearly stop, even if the export ends just before it.
  private static final long OF_LATE = 2 * PlantTime.YEAR;
  // By chance, a pause is over twice the longest of n earlier ones 2 / ((n + 1)(n + 2)) of the
  // time: 1.5% here.
  private static final int FEWEST_PAUSES = 10;

  static @Nullable NewestOrder of(ReadCounts orders, HistoryRules rules) {
    Coverage recorded = rules.habits().period().whole();
    long end = rules.asOfGiven() ? recorded.until() : Math.min(recorded.until(), rules.asOf());
    long[] days = orders.orderDays().filter(day -> day < end).toArray();
    if (days.length == 0) {
      return null;
    }
    long newest = days[days.length - 1];
    long longest = 0;
    for (int i = days.length - 1;
        i > 0 && (days[i] > newest - OF_LATE || i >= days.length - FEWEST_PAUSES);
        i--) {
      longest = Math.max(longest, recorded.recorded(days[i - 1], days[i]) / PlantTime.DAY);
    }
    return new NewestOrder(
        PlantTime.date(newest).toString(),
        days.length > FEWEST_PAUSES ? longest : null,
        rules.asOfGiven());
  }

  public LocalDate day() {
    return LocalDate.parse(date);
  }
}
