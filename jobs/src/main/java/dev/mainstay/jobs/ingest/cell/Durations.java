package dev.mainstay.jobs.ingest.cell;

import dev.mainstay.core.history.PlantTime;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a length of time that is more than a number and its unit. */
public final class Durations {
  private static final int LONGEST = 100;
  private static final String AMOUNT = "(\\d{1,9}(?:[.,]\\d+)?)";
  // The days stand first as Python, PostgreSQL, Oracle and .NET write them.
  private static final Pattern CLOCK =
      Pattern.compile(
          "\\+?(?:(\\d{1,9})(?: days?,? | ?d ?|[ .]|:(?=.*:.*:)))?(\\d{1,9}):([0-5]\\d)(?::([0-5]\\d)(?:\\.\\d+)?)?(?: ?(?:h|hrs?))?");
  private static final Pattern ISO =
      Pattern.compile(
          "P(?=.*\\d)(?:#Y)?(?:#M)?(?:#W)?(?:#D)?(?:T(?:#H)?(?:#M)?(?:#S)?)?".replace("#", AMOUNT));
  private static final List<TimeUnit> ISO_UNITS =
      List.of(
          TimeUnit.YEARS,
          TimeUnit.MONTHS,
          TimeUnit.WEEKS,
          TimeUnit.DAYS,
          TimeUnit.HOURS,
          TimeUnit.MINUTES,
          TimeUnit.SECONDS);
  private static final Pattern TERM =
      Pattern.compile("\\G" + AMOUNT + " ?(\\p{L}*)\\.?,? ?(?:(?:and|und|et) )?");

  private Durations() {}

  /** Reads as hours such texts as {@code 40:15:30}, {@code PT2H} and {@code 2h 30m}; else NaN. */
  public static double hours(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    Matcher clock = CLOCK.matcher(text);
    if (clock.matches()) {
      return sum(clock, ISO_UNITS.subList(ISO_UNITS.indexOf(TimeUnit.DAYS), ISO_UNITS.size()));
    }
    Matcher iso = ISO.matcher(text);
    return iso.matches() ? sum(iso, ISO_UNITS) : ofTerms(text);
  }

  private static double sum(Matcher amounts, List<TimeUnit> units) {
    double seconds = 0;
    for (int i = 0; i < units.size(); i++) {
      seconds += seconds(amounts.group(i + 1), units.get(i));
    }
    return seconds / PlantTime.HOUR;
  }

  /** Reads two or more amounts, each in a smaller unit than the last. */
  private static double ofTerms(String text) {
    double seconds = 0;
    int terms = 0;
    int end = 0;
    TimeUnit last = null;
    for (Matcher term = TERM.matcher(text); term.find(); terms++) {
      // Alone, "m" may be months or metres. After days or hours it is minutes, as is the 30 of
      // 2h30.
      boolean minutes =
          term.group(2).equalsIgnoreCase("m")
              ? last == TimeUnit.DAYS || last == TimeUnit.HOURS
              : term.group(2).isEmpty()
                  && last == TimeUnit.HOURS
                  && term.group(1).matches("[0-5]\\d");
      TimeUnit unit = minutes ? TimeUnit.MINUTES : TimeUnit.named(term.group(2));
      if (unit == null || (last != null && unit.compareTo(last) >= 0)) {
        return Double.NaN;
      }
      seconds += seconds(term.group(1), unit);
      last = unit;
      end = term.end();
    }
    return terms > 1 && end == text.length() ? seconds / PlantTime.HOUR : Double.NaN;
  }

  private static double seconds(@Nullable String amount, TimeUnit unit) {
    return amount == null
        ? 0
        : Double.parseDouble(amount.replace(',', '.')) * Math.rint(unit.toHours(PlantTime.HOUR));
  }
}
