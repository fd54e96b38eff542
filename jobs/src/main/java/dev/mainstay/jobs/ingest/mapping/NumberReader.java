package dev.mainstay.jobs.ingest.mapping;

import com.typesafe.config.ConfigUtil;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.cell.Amount;
import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Durations;
import dev.mainstay.jobs.ingest.cell.Money;
import dev.mainstay.jobs.ingest.cell.Numbers;
import dev.mainstay.jobs.ingest.cell.TimeUnit;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.table.Schema;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Objects;

/**
 * Reads the cells of a column of numbers, in the unit of its field.
 *
 * @param unit of a number of hours that names none
 * @param percent whether a share is given in hundredths
 */
public record NumberReader(
    Field field, TimeUnit unit, boolean percent, DecimalMark decimalMark, Conversions conversions)
    implements Serializable {
  // Past these, a value is a slip, and sums and dates made from it would overflow.
  private static final double MOST_HOURS = 1e12;
  private static final double MOST_OF_ANYTHING = 1e100;

  /**
   * Returns the reader that a source's settings ask for.
   *
   * @param hasUnitColumn whether its {@code units} name a column and not a unit
   */
  static NumberReader of(InputSource source, Field field, boolean hasUnitColumn) {
    String key = ConfigUtil.joinPath("units", field.name());
    String given =
        hasUnitColumn
                || (field.isOnClock()
                    && Conversions.isDistance(Objects.toString(source.text(key), "")))
            ? null
            : source.text(key);
    TimeUnit unit = given == null ? TimeUnit.HOURS : TimeUnit.named(given);
    boolean percent =
        given != null && field.isShare() && source.choice(key, List.of("percent")) != null;
    if (given != null && !percent && !field.isHours() && !field.isPerHour()) {
      throw source.wrong(
          key,
          "cannot be set: only columns of hours and shares have units, unless it names a column of the file");
    } else if (unit == null && !percent) {
      throw source.wrong(
          key,
          "must be seconds, minutes, hours, days, weeks, months or years, or name the column that holds the unit, but is "
              + given);
    }
    return new NumberReader(
        field,
        Objects.requireNonNullElse(unit, TimeUnit.HOURS),
        percent,
        Objects.requireNonNullElse(source.decimalMark(), DecimalMark.POINT),
        Conversions.of(source, field));
  }

  NumberReader with(DecimalMark mark) {
    return new NumberReader(field, unit, percent, mark, conversions);
  }

  NumberReader with(TimeUnit other) {
    return new NumberReader(field, other, percent, decimalMark, conversions);
  }

  /**
   * Returns a {@code Double} or a {@link CellFault}.
   *
   * @param label the unit or currency that the row gives elsewhere; empty if none
   */
  Object read(Object cell, String label) {
    double number = number(cell, label);
    if (!Double.isFinite(number)) {
      if (!label.isEmpty() && Double.isFinite(number(cell, ""))) {
        return CellFault.of(
            "unknown_unit",
            "is in "
                + Words.quote(label)
                + ", which is no unit of time. Say in conversions how many hours one is");
      }
      String example = decimalMark == DecimalMark.COMMA ? "1234,5" : "1234.5";
      return CellFault.of(
          "bad_number", "is not a number. Write it as " + example + ", or leave it empty");
    } else if (!field.range().holds(number)) {
      String cure = field.isShare() && number > 1 ? ". Write 80% or 0.8 for 80 in 100" : "";
      return CellFault.of("out_of_range", "must be " + field.range().phrase() + cure);
    } else if (Math.abs(number) > (field.isHours() ? MOST_HOURS : MOST_OF_ANYTHING)) {
      return CellFault.of("out_of_range", "is too large to be meant");
    } else if (field.type() == Schema.Type.INTEGER
        && (number != Math.rint(number) || number > Integer.MAX_VALUE)) {
      return CellFault.of("out_of_range", "must be a whole number, at most " + Integer.MAX_VALUE);
    }
    return number;
  }

  private double number(Object cell, String label) {
    if (cell instanceof String text) {
      double number = Numbers.parse(text, decimalMark);
      return Double.isNaN(number) ? labelled(text) : converted(number, label);
    } else if (cell instanceof Number stored) {
      return converted(stored.doubleValue(), label);
    } else if (cell instanceof Money money) {
      // A format is often copied down a column, so a currency that the row names outranks it.
      return converted(
          money.amount(), field.isMoney() && label.isEmpty() ? money.currency() : label);
    }
    return cell instanceof Duration duration && field.isHours()
        ? PlantTime.hours(duration.toSeconds())
        : Double.NaN;
  }

  /** Reads a duration, or a number with its unit or currency beside it. */
  private double labelled(String text) {
    double duration = field.isHours() ? Durations.hours(text) : Double.NaN;
    if (!Double.isNaN(duration)) {
      return duration;
    }
    Amount amount = Amount.of(text);
    double number = Numbers.parse(amount.number(), decimalMark);
    String label = amount.label();
    if (label.equals("%")) {
      return field.isShare() ? number / 100 : field.name().contains("level") ? number : Double.NaN;
    }
    boolean fits =
        field.isMoney() ? Currencies.named(label) != null : field.isHours() && !label.isEmpty();
    return fits || conversions.factor(label) != null ? converted(number, label) : Double.NaN;
  }

  private double converted(double number, String label) {
    if (label.isEmpty()) {
      return percent ? number / 100 : inHours(number, unit);
    }
    Double factor = conversions.factor(label);
    if (!field.isHours()) {
      return inHours(factor == null ? number : number * factor, unit);
    } else if (factor != null) {
      return number * factor;
    }
    TimeUnit named = TimeUnit.named(label);
    return named == null ? Double.NaN : inHours(number, named);
  }

  private double inHours(double number, TimeUnit given) {
    return given == TimeUnit.HOURS
        ? number
        : field.isPerHour() ? number / given.toHours(1) : given.toHours(number);
  }
}
