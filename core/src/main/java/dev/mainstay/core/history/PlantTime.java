package dev.mainstay.core.history;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Plant time: what the clock on the wall showed, as seconds since 1970. */
public final class PlantTime {
  public static final long HOUR = 3600;
  public static final long DAY = 24 * HOUR;
  public static final long YEAR = 365 * DAY;

  private PlantTime() {}

  public static long of(LocalDate date) {
    return date.toEpochDay() * DAY;
  }

  public static long of(LocalDateTime time) {
    return time.toEpochSecond(ZoneOffset.UTC);
  }

  public static LocalDate date(long time) {
    return LocalDate.ofEpochDay(Math.floorDiv(time, DAY));
  }

  public static LocalDateTime dateTime(long time) {
    return LocalDateTime.ofEpochSecond(time, 0, ZoneOffset.UTC);
  }

  public static long startOfDay(long time) {
    return time - Math.floorMod(time, DAY);
  }

  public static long seconds(double hours) {
    return Math.round(hours * HOUR);
  }

  public static double hours(long seconds) {
    return (double) seconds / HOUR;
  }
}
