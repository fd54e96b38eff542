package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.TimeUnit;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.SizeLimits;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import dev.mainstay.jobs.table.codec.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the units and currencies that a file gives in its headers, or in columns of their own. */
final class UnitColumns {
  private static final Set<String> MEASURES =
      Preset.UNREAD.list("measures").stream().map(Words::key).collect(Collectors.toSet());
  // What is left of a header such as "Time unit" or "Unit of measure" names no other column.
  private static final Pattern GENERIC =
      Pattern.compile(
          "units?|uom|of|measure(ment)?|einheit|unite|time|duration|reading|id|code|maueh|recdu");

  // The tables whose hours are all ages on one clock.
  private static final Set<InputTable> IN_ONE_UNIT =
      Set.of(InputTable.LIFETIMES, InputTable.METER_READINGS, InputTable.INSPECTIONS);

  private UnitColumns() {}

  static void settle(UnreadColumns columns) {
    open(columns, Field::isHours).forEach(binding -> settleFromHeader(columns, binding));
    for (ColumnBinding binding : open(columns, Field::isShare)) {
      if (binding.columns().allMatch(each -> columns.file().sheet().unit(each).equals("%"))) {
        columns.set("percent", "units", binding.field().name());
      }
    }
    for (ColumnBinding binding : open(columns, Field::isMoney)) {
      columns.all().stream()
          .filter(
              column ->
                  column.is("currency")
                      || (distance(binding, column) == 1
                          && all(column, value -> Currencies.named(value) != null)))
          .filter(column -> any(column, value -> Currencies.named(value) != null))
          .min(Comparator.comparingInt(column -> distance(binding, column)))
          .ifPresent(column -> columns.set(column.name(), "units", binding.field().name()));
    }
    for (Column column : columns.all()) {
      if (!(column.is("unit") ? holdsUnits(column) : isUnnamedUnit(columns, column))) {
        continue;
      }
      boolean wear = columns.file().table() == InputTable.INSPECTIONS;
      if (!open(columns, Field::isOnClock).isEmpty()
          && any(column, UnitColumns::isMeasure)
          && (!wear || any(column, Conversions::isDistance))) {
        settleClock(columns, column);
      } else if (any(column, UnitColumns::isMeasure) && wear) {
        settleLevel(columns, column);
      } else {
        settleHours(columns, column);
      }
    }
  }

  /** Takes the unit of some hours from their header, or from the row of units below it. */
  private static void settleFromHeader(UnreadColumns columns, ColumnBinding binding) {
    String field = binding.field().name();
    List<@Nullable TimeUnit> units = new ArrayList<>();
    for (int each : binding.columns().toArray()) {
      String header = columns.column(each).name();
      String below = columns.file().sheet().unit(each);
      if (isMeasure(below)) {
        columns.ask(
            "Column %s of %s is in %s, and not in hours. Give the class a clock, and map it to the column that ends in _clock; or set %s = hours, and every hour of the results is one of them."
                .formatted(
                    Words.quote(header),
                    columns.file().name(),
                    Words.quote(below),
                    columns.setting("units", field)),
            "units",
            field);
      }
      units.add(isTime(below) ? TimeUnit.named(below) : TimeUnit.inHeader(header));
    }
    if (units.get(0) != null && Collections.frequency(units, units.get(0)) == units.size()) {
      columns.set(Names.of(requireNonNull(units.get(0))), "units", field);
    }
  }

  // A column called Unit is as often the machine's: A, B, C, D.
  private static boolean holdsUnits(Column column) {
    Set<String> values = column.values().values();
    return 2 * values.stream().filter(unit -> isTime(unit) || isMeasure(unit)).count()
            > values.size()
        || any(column, unit -> unit.length() > 2 && isTime(unit));
  }

  /**
   * Under any header, units are those of the number to their left, or of a table's only numbers.
   */
  private static boolean isUnnamedUnit(UnreadColumns columns, Column column) {
    return all(column, unit -> isTime(unit) || isMeasure(unit))
        && any(column, unit -> unit.length() > 1)
        && !column.is("frequency")
        && (IN_ONE_UNIT.contains(columns.file().table())
            || open(columns, Field::isHours).stream()
                .anyMatch(binding -> distance(binding, column) == 1));
  }

  private static void settleClock(UnreadColumns columns, Column column) {
    List<ColumnBinding> counts =
        open(columns, Field::isOnClock).stream()
            .filter(
                binding ->
                    IN_ONE_UNIT.contains(columns.file().table()) || distance(binding, column) == 1)
            .toList();
    counts.forEach(binding -> columns.set(column.name(), "units", binding.field().name()));
    if (counts.isEmpty() || column.values().values().size() == 1) {
      return;
    }
    Conversions conversions = Conversions.of(columns.source(), counts.get(0).field());
    column.values().values().stream()
        .filter(unit -> conversions.factor(unit) == null)
        .findFirst()
        .ifPresent(
            unit ->
                columns.ask(
                    column,
                    "No clock counts in %s. Say what one is worth on the clock in %s, or leave those rows out with %s = %1$s."
                        .formatted(
                            Words.quote(unit),
                            columns.setting("conversions", Conversions.name(unit)),
                            columns.setting("drop", column.name())),
                    "conversions",
                    Conversions.name(unit)));
  }

  private static void settleLevel(UnreadColumns columns, Column column) {
    if (open(columns, field -> field.name().equals("level")).isEmpty()) {
      return;
    }
    columns.set(column.name(), "units", "level");
    List<String> units = unconverted(columns, column);
    if (units.size() > 1) {
      columns.ask(
          column,
          "An item's levels must all be in one unit. Say what one of each is worth, as in %s { mm = 1, in = 25.4 }. If they measure different parts, give each 1."
              .formatted(columns.setting("conversions")),
          "conversions",
          units.get(0));
    }
  }

  private static void settleHours(UnreadColumns columns, Column column) {
    List<ColumnBinding> hours = open(columns, Field::isHours);
    List<ColumnBinding> meant = meant(columns, column, hours);
    meant.forEach(binding -> columns.set(column.name(), "units", binding.field().name()));
    List<String> foreign =
        unconverted(columns, column).stream().filter(UnitColumns::isMeasure).toList();
    if (!meant.isEmpty() && !foreign.isEmpty()) {
      columns.ask(
          column,
          "The column holds hours. Give the class a clock, and map the column that ends in _clock; or say how many hours one %s is in %s. Or leave those rows out with %s = %1$s."
              .formatted(
                  Words.quote(foreign.get(0)),
                  columns.setting("conversions", foreign.get(0)),
                  columns.setting("drop", column.name())),
          "conversions",
          foreign.get(0));
    } else if (meant.isEmpty()
        && !hours.isEmpty()
        && subject(column).isEmpty()
        && any(column, value -> isTime(value) && TimeUnit.named(value) != TimeUnit.HOURS)) {
      String field = hours.get(0).field().name();
      columns.ask(
          column,
          "It may be the unit of %s. Set %s to its header, or to hours if it is not."
              .formatted(field, columns.setting("units", field)),
          "units",
          field);
    }
  }

  /** Returns the columns of hours whose unit a column surely is. */
  private static List<ColumnBinding> meant(
      UnreadColumns columns, Column unit, List<ColumnBinding> hours) {
    String subject = subject(unit);
    InputTable table = columns.file().table();
    if (subject.isEmpty() && IN_ONE_UNIT.contains(table)) {
      return hours;
    } else if (!subject.isEmpty()) {
      return hours.stream()
          .filter(
              binding -> Words.key(binding.expression() + binding.field().name()).contains(subject))
          .toList();
    }
    // Lists put a unit right after its number.
    int[] read = columns.file().layout().columns();
    boolean followsUnread = unit.index() > 0 && Arrays.binarySearch(read, unit.index() - 1) < 0;
    // Letters such as D and S may name units of the plant.
    boolean alone =
        hours.size() == 1
            && !followsUnread
            && any(unit, value -> isTime(value) && value.length() > 1);
    return hours.stream().filter(binding -> alone || distance(binding, unit) == 1).toList();
  }

  /** Returns what a header such as "Downtime unit" is the unit of; empty if it does not say. */
  private static String subject(Column unit) {
    String subject =
        GENERIC.matcher(Words.key(unit.name().replaceFirst("#[1-9]$", ""))).replaceAll("");
    return subject.length() < 3 || !unit.is("unit") ? "" : subject;
  }

  /** Returns how far a column stands to the right of a binding's; one to its left is far. */
  private static int distance(ColumnBinding binding, Column column) {
    int right = column.index() - binding.columns().max().orElseThrow();
    return right > 0 ? right : SizeLimits.COLUMNS - right;
  }

  /** Returns the bindings of some fields that read a column, and whose unit is not set. */
  private static List<ColumnBinding> open(UnreadColumns columns, Predicate<Field> wanted) {
    return columns.file().layout().bindings().stream()
        .filter(binding -> wanted.test(binding.field()) && !binding.choices().isEmpty())
        .filter(
            binding ->
                !binding.field().name().endsWith("_h")
                    || !columns.file().layout().fills(binding.field().onClock()))
        .filter(binding -> columns.source().text("units." + binding.field().name()) == null)
        .toList();
  }

  private static List<String> unconverted(UnreadColumns columns, Column column) {
    Conversions conversions = Conversions.of(columns.source());
    return column.values().values().stream()
        .filter(unit -> conversions.factor(unit) == null)
        .map(Conversions::name)
        .distinct()
        .toList();
  }

  private static boolean any(Column column, Predicate<String> test) {
    return column.values().values().stream().anyMatch(test);
  }

  private static boolean all(Column column, Predicate<String> test) {
    return column.values().values().stream().allMatch(test);
  }

  private static boolean isTime(String unit) {
    return TimeUnit.named(unit) != null;
  }

  private static boolean isMeasure(String unit) {
    return MEASURES.contains(Words.key(unit)) || Conversions.isDistance(unit);
  }
}
