package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import java.io.Serializable;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a column of dates.
 *
 * @param swapped whether a spreadsheet has exchanged day and month in the dates that it converted
 * @param from1904 whether serial numbers count from 1904
 * @param zone the plant's, to which times that name a zone are brought; null to leave them
 */
public record DateReader(DateOrder order, boolean swapped, boolean from1904, @Nullable ZoneId zone)
    implements Serializable {
  private static final long FROM_1900_TO_1904 = 1462 * PlantTime.DAY;

  static DateReader of(InputSource source, boolean from1904) {
    return new DateReader(
        Objects.requireNonNullElse(source.dateOrder(), DateOrder.DMY),
        "true".equals(source.swappedDates()),
        from1904,
        source.timeZone());
  }

  DateReader with(DateOrder other) {
    return new DateReader(other, swapped, from1904, zone);
  }

  DateReader unswapping() {
    return new DateReader(order, true, from1904, zone);
  }

  /** Returns plant time as a {@code Long}; an {@code OffsetDateTime} if the cell has a zone. */
  @Nullable Object read(Object cell) {
    long time = cell instanceof String text ? Dates.parse(text, order) : Dates.ofStored(cell);
    if (time == Dates.BAD) {
      return CellFault.of(
          "bad_date",
          "is not a date. Write it like the rest of its column, or as 2024-01-31 14:30");
    } else if (time == Dates.NONE) {
      return null;
    }
    if (from1904 && cell instanceof Number serial && Dates.isSerial(serial.doubleValue())) {
      time += FROM_1900_TO_1904;
    }
    if (swapped && isConverted(cell)) {
      time = Dates.swapped(time);
    }
    ZoneId own = cell instanceof String text ? Dates.zone(text) : null;
    own = cell instanceof OffsetDateTime stored ? stored.getOffset() : own;
    if (own == null) {
      return time;
    }
    ZonedDateTime instant = PlantTime.dateTime(time).atZone(own);
    return (zone == null ? instant : instant.withZoneSameInstant(zone)).toOffsetDateTime();
  }

  /** Returns what {@link #read} gave as plant time, on the clock of its own zone. */
  static long onItsClock(Object time) {
    return time instanceof OffsetDateTime zoned
        ? PlantTime.of(zoned.toLocalDateTime())
        : (Long) time;
  }

  /** Returns the day of a date whose time is in another column. Midnight in UTC is a bare date. */
  static long day(Object date) {
    return date instanceof OffsetDateTime zoned && zoned.toEpochSecond() % PlantTime.DAY == 0
        ? zoned.toEpochSecond()
        : PlantTime.startOfDay(onItsClock(date));
  }

  private static boolean isConverted(Object cell) {
    return !(cell instanceof String text)
        || Dates.parse(text, DateOrder.DMY) == Dates.parse(text, DateOrder.MDY);
  }
}
