package dev.mainstay.jobs.ingest.cell;

import dev.mainstay.core.history.PlantTime;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Reads dates and times as plant time. It throws nothing: see {@link #NONE} and {@link #BAD}. */
public final class Dates {
  /** What a placeholder such as {@code 00.00.0000} gives. */
  public static final long NONE = Long.MIN_VALUE;

  /** What anything unreadable gives. */
  public static final long BAD = Long.MIN_VALUE + 1;

  private static final long SERIAL_ZERO = PlantTime.of(LocalDate.of(1899, 12, 30));
  private static final long EARLIEST = PlantTime.of(LocalDate.of(1900, 1, 2));
  private static final long LATEST = PlantTime.of(LocalDate.of(2200, 1, 1));
  // A spreadsheet's count of days for 9999-12-31.
  private static final int LAST_SERIAL = 2_958_465;
  private static final int CENTURY_PIVOT = 60;
  private static final int SHORTEST_WITH_ZONE = "1.1.24 8:00".length();

  private Dates() {}

  /** Reads a date, with its time of day if it has one, as the clock showed it in its own zone. */
  public static long parse(String cell, DateOrder order) {
    DateText text = new DateText(cell);
    if (text.isOneNumber()) {
      return ofNumber(Numbers.parse(cell, DecimalMark.EITHER));
    }
    boolean dated = text.readDate();
    long time = dated ? text.timeOfDay() : -1;
    if (time < 0) {
      text = new DateText(DateSpellings.usual(cell));
      dated = text.readDate();
      time = text.timeOfDay();
    }
    long day = dated ? day(text, order) : BAD;
    return !isDate(day) ? day : time < 0 ? BAD : day + time;
  }

  /** Returns the zone or offset with which a date ends, or null. */
  public static @Nullable ZoneId zone(String cell) {
    int length = cell.length();
    // Nearly all dates have none, and show it by their last characters.
    boolean may =
        length > SHORTEST_WITH_ZONE
            && ((Words.isDigit(cell.charAt(length - 1)) && Words.isDigit(cell.charAt(0)))
                ? Math.max(cell.lastIndexOf('+'), cell.lastIndexOf('-'))
                    >= length - "+01:00".length()
                : cell.charAt(length - 1) != 'M');
    if (!may) {
      return null;
    }
    DateText text = new DateText(cell);
    if (text.readDate() && text.timeOfDay() >= 0) {
      return text.zone();
    }
    text = new DateText(DateSpellings.usual(cell));
    return text.readDate() && text.timeOfDay() >= 0 ? text.zone() : null;
  }

  /** Reads a spreadsheet's serial number, digits such as 20240131143000, or Unix time. */
  public static long ofNumber(double number) {
    if (number >= 0 && number <= 1) {
      return NONE;
    } else if (isSerial(number)) {
      return SERIAL_ZERO + Math.round(number * PlantTime.DAY);
    }
    // Unix time from 1989 on, in seconds to nanoseconds. But 2024013114 may be a date and an hour.
    for (double perSecond = 1; perSecond <= 1e9; perSecond *= 1000) {
      if (number >= 6e8 * perSecond && number < 4e9 * perSecond) {
        return perSecond == 1 && isDate(ofNumber(Math.floor(number / 100)))
            ? BAD
            : (long) (number / perSecond);
      }
    }
    if (number > 0 && number < LAST_SERIAL + 1) {
      long time = SERIAL_ZERO + ((long) number) * PlantTime.DAY;
      return time >= LATEST ? of(PlantTime.dateTime(time)) : BAD;
    } else if (number != Math.rint(number) || number < 1e7 || number >= 1e14) {
      return BAD;
    } else if (number >= 1e11) {
      long digits = ((long) number) * (number < 1e12 ? 100 : 1);
      long day = ofNumber(Math.floor(digits / 1e6));
      long time = ofDigits(digits % 1_000_000);
      return !isDate(day) ? day : time < 0 ? BAD : day + time;
    }
    long digits = (long) number;
    return digits < 100_000_000
        ? day((int) (digits / 10_000), (int) (digits / 100 % 100), (int) (digits % 100))
        : BAD;
  }

  /** Returns whether a number is a spreadsheet's count of days, from 1927 on. */
  public static boolean isSerial(double number) {
    return number >= 10_000 && number < 100_000;
  }

  /** Reads a cell that a file stores as a date, a time or a number. */
  public static long ofStored(Object cell) {
    if (cell instanceof LocalDateTime time) {
      return of(time);
    } else if (cell instanceof OffsetDateTime time) {
      return of(time.toLocalDateTime());
    } else if (cell instanceof Duration sinceDayZero) {
      return ofNumber((double) sinceDayZero.toSeconds() / PlantTime.DAY);
    }
    return cell instanceof Number number ? ofNumber(number.doubleValue()) : BAD;
  }

  /** Returns a time with its day and month exchanged; the same time if its day is over 12. */
  public static long swapped(long time) {
    LocalDateTime stored = PlantTime.dateTime(time);
    int day = stored.getDayOfMonth();
    return day > 12
        ? time
        : PlantTime.of(stored.withMonth(day).withDayOfMonth(stored.getMonthValue()));
  }

  private static long of(LocalDateTime time) {
    long seconds = PlantTime.of(time);
    if (seconds >= EARLIEST && seconds < LATEST) {
      return seconds;
    }
    // The first day of year 1 slips into year 0 between calendars and zones.
    return time.getYear() <= 1
        ? NONE
        : day(time.getYear(), time.getMonthValue(), time.getDayOfMonth());
  }

  /** Reads the cell of a time column as seconds since midnight; negative if it is unreadable. */
  public static long timeOfDay(Object cell) {
    if (cell instanceof Duration duration) {
      return duration.toSeconds() <= PlantTime.DAY ? duration.toSeconds() : -1;
    } else if (cell instanceof LocalDateTime time) {
      return time.toLocalTime().toSecondOfDay();
    } else if (cell instanceof OffsetDateTime time) {
      return time.toLocalTime().toSecondOfDay();
    }
    String text = Words.of(cell);
    if (text.startsWith("PT")) {
      double hours = Durations.hours(text);
      return hours <= 24 ? PlantTime.seconds(hours) : -1;
    } else if (!new DateText(text).isOneNumber()) {
      return new DateText(text).timeOfDay();
    }
    double number = Numbers.parse(text, DecimalMark.EITHER);
    if (number >= 0 && number < 1) {
      return Math.round(number * PlantTime.DAY);
    }
    // With fewer digits, 1430 could be 14:30 or 00:14:30.
    return number == Math.rint(number) && text.length() >= 5 ? ofDigits((long) number) : -1;
  }

  public static boolean isDate(long time) {
    return time != NONE && time != BAD;
  }

  private static long ofDigits(long hhmmss) {
    return DateText.seconds(hhmmss / 10_000, hhmmss / 100 % 100, hhmmss % 100);
  }

  private static long day(DateText text, DateOrder order) {
    int first = text.part(0);
    int second = text.part(1);
    int third = text.part(2);
    if (text.digits(0) == 4 || (order == DateOrder.YMD && text.digits(2) <= 2)) {
      return day(year(text, 0), second, third);
    }
    boolean monthFirst = text.isMonthName(0) || (order == DateOrder.MDY && !text.isMonthName(1));
    return monthFirst ? day(year(text, 2), first, second) : day(year(text, 2), second, first);
  }

  private static int year(DateText text, int part) {
    int year = text.part(part);
    return switch (text.digits(part)) {
      case 2 -> year + (year < CENTURY_PIVOT ? 2000 : 1900);
      case 4 -> year;
      default -> -1;
    };
  }

  private static long day(int year, int month, int day) {
    boolean zeroed =
        (year == 0 || year == 1900 || year == 2000) && month * day == 0 && month + day <= 1;
    boolean lowest = (year == 1 || year == 1753 || year == 1900) && month == 1 && day == 1;
    if (zeroed
        || lowest
        || meansNever(year, month, day)
        || (year == 1899 && month == 12 && day >= 30)) {
      return NONE;
    }
    if (year < 1900 || year >= 2200 || month < 1 || month > 12 || day < 1) {
      return BAD;
    }
    return day <= Month.of(month).length(Year.isLeap(year))
        ? PlantTime.of(LocalDate.of(year, month, day))
        : BAD;
  }

  /**
   * Tells a date that stands for "never", such as 2999-12-31, from a mistyped year such as 3024.
   */
  private static boolean meansNever(int year, int month, int day) {
    boolean turnOfYear =
        month * day == 1 || (Math.min(month, day) == 12 && Math.max(month, day) >= 30);
    // 2262 is the last year that pandas can hold.
    return year >= 2200 && (turnOfYear || (year + 1) % 100 <= 1 || year == 2262);
  }
}
