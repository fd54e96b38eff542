package dev.mainstay.jobs.ingest.workbook;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.Durations;
import dev.mainstay.jobs.ingest.cell.Money;
import dev.mainstay.jobs.ingest.cell.Words;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/**
 * What a number format shows its number to be: a date, a duration, money or a padded id. The codes
 * are those of ECMA-376 part 1, 18.8.30 and 18.8.31.
 *
 * @param detail the currency of money, or the zeros of a padded id
 */
record CellFormat(Kind kind, String detail) {
  static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "");

  private static final long DAY_ZERO = PlantTime.of(LocalDate.of(1899, 12, 30));
  private static final long DAY_ZERO_OF_1904 = PlantTime.of(LocalDate.of(1904, 1, 1));
  private static final double LAST_DAY = 2_958_466;
  // No duration is so long, and no record so old: it is 27 years, or the year 1927.
  private static final double FIRST_LIKELY_DAY = 10_000;
  private static final Pattern LITERAL =
      Pattern.compile("\"([^\"]*)\"|\\[\\$([^]-]+)[^]]*]|\\\\(.)");
  private static final Pattern DECORATION = Pattern.compile("\\[(?![hms]+])[^]]*]|[_*].|general");

  enum Kind {
    NUMBER,
    PADDED,
    MONEY,
    /** It shows a year or a month's name, so it is a date whatever its value. */
    DATE,
    /** It shows only days, hours, minutes or seconds, so its size tells a date from a duration. */
    TIME
  }

  /** Returns one of the formats that a file names by number alone. */
  static CellFormat builtIn(int id) {
    if ((id >= 14 && id <= 17) || id == 22) {
      return new CellFormat(Kind.DATE, "");
    }
    // From 27 on they are East Asian and Thai, where one number may be a date or a time.
    boolean time =
        (id >= 18 && id <= 21)
            || (id >= 27 && id <= 36)
            || (id >= 45 && id <= 47)
            || (id >= 50 && id <= 58)
            || (id >= 71 && id <= 81);
    return time ? new CellFormat(Kind.TIME, "") : GENERAL;
  }

  /** Returns the format with a code such as {@code dd/mm/yyyy}. */
  static CellFormat of(String code) {
    if (code.length() > 1 && StringUtils.containsOnly(code, '0')) {
      return new CellFormat(Kind.PADDED, code);
    }
    String bare = LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
    String letters = StringUtils.substringBefore(DECORATION.matcher(bare).replaceAll(""), ";");
    if (StringUtils.containsAny(letters.replaceAll("s]?[.,]0+", "s"), "0#?")) {
      return number(StringUtils.substringBefore(code, ";"));
    } else if (letters.contains("y") || letters.contains("mmm")) {
      return new CellFormat(Kind.DATE, "");
    }
    return StringUtils.containsAny(letters, "dhms") ? new CellFormat(Kind.TIME, "") : GENERAL;
  }

  private static CellFormat number(String code) {
    String shown = LITERAL.matcher(code).replaceAll("$1$2$3");
    String label = shown.replaceAll("\\[[^]]*]|[_*].|[-+()0#?.,\\h]", "");
    return Currencies.named(label) == null ? GENERAL : new CellFormat(Kind.MONEY, label);
  }

  /** Returns the cell that a number in this format is. */
  Object cell(double value, boolean from1904) {
    if (kind == Kind.MONEY) {
      return new Money(value, detail);
    } else if (kind == Kind.PADDED && value >= 0) {
      return StringUtils.leftPad(Words.of(value), detail.length(), '0');
    } else if (kind == Kind.NUMBER || !(value >= 0 && value < LAST_DAY)) {
      return value;
    }
    long seconds = Math.round(value * PlantTime.DAY);
    return kind == Kind.TIME && value < FIRST_LIKELY_DAY
        ? Duration.ofSeconds(seconds)
        : PlantTime.dateTime((from1904 && value >= 1 ? DAY_ZERO_OF_1904 : DAY_ZERO) + seconds);
  }

  /** Returns the cell that a date stored as ISO 8601 text is; the text itself if it is no date. */
  Object cell(String iso) {
    double hours = Durations.hours(iso);
    if (hours >= 0) {
      return Duration.ofSeconds(PlantTime.seconds(hours));
    }
    try {
      LocalDateTime stored = LocalDateTime.parse(iso.length() == 10 ? iso + "T00:00" : iso);
      // A time or a duration is stored as so long after the calendar's first day.
      LocalDate zero = LocalDate.of(1899, 12, iso.startsWith("1899-12-30") ? 30 : 31);
      boolean counted = stored.getYear() == 1899 || (stored.getYear() == 1900 && kind != Kind.DATE);
      return counted ? Duration.between(zero.atStartOfDay(), stored) : stored;
    } catch (DateTimeException withZoneOrMalformed) {
      return iso;
    }
  }
}
