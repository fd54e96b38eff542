package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.Numbers;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table of lives that say how each life ended, or how it was observed. */
final class LifeColumns {
  private static final Map<String, String> OUTCOMES = Preset.PLAIN.words("values.failed");
  private static final Map<String, String> IF_UNREAD =
      Map.of(
          "count", "each row counts as one life",
          "entry_h", "each life counts as observed from new",
          "last_working_h", "each failure counts as timed exactly");

  // A few of those lives may have entered late, at an age that ends no row.
  private static final double MOSTLY = 0.8;

  private LifeColumns() {}

  static void settle(UnreadColumns columns) {
    if (columns.lacks("failed")) {
      findOutcome(columns);
    } else {
      columns.file().layout().binding("failed").stream()
          .flatMapToInt(ColumnBinding::columns)
          .findFirst()
          .ifPresent(column -> checkOutcome(columns, columns.column(column)));
    }
    findEntry(columns);
    for (String field : new TreeSet<>(IF_UNREAD.keySet())) {
      columns.all().stream()
          .filter(
              column ->
                  column.is(field) || (field.equals("entry_h") && couldBeEntry(columns, column)))
          .filter(column -> !field.equals("entry_h") || columns.lacks("entry_clock"))
          .filter(column -> columns.lacks(field) && matters(column, field.equals("count") ? 1 : 0))
          .findFirst()
          .ifPresent(
              column ->
                  columns.ask(
                      column,
                      "It may be %s, without which %s. Set %s to its header, or to \"\" if it is not."
                          .formatted(
                              field, IF_UNREAD.get(field), columns.setting("columns", field)),
                      "columns",
                      field));
    }
  }

  /**
   * Survival software cuts a life into rows, each of which begins at the age where another ends.
   */
  private static void findEntry(UnreadColumns columns) {
    Set<Double> ends =
        columns.firstRows().stream().map(cells -> end(columns, cells)).collect(Collectors.toSet());
    String field = columns.file().layout().fills("time_clock") ? "entry_clock" : "entry_h";
    for (Column column : columns.all()) {
      double[] later = entries(columns, column).filter(age -> age > 0).toArray();
      if (columns.lacks("entry_h")
          && columns.lacks("entry_clock")
          && later.length > 1
          && !column.values().areFlags()
          && !column.is("last_working_h")
          && (column.is("entry_h") || entries(columns, column).anyMatch(age -> age == 0))
          && (double) Arrays.stream(later).filter(ends::contains).count()
              >= MOSTLY * later.length) {
        columns.set(column.name(), "columns", field);
        String unit = columns.source().text("units.time_h");
        if (unit != null && field.equals("entry_h")) {
          columns.set(unit, "units", field);
        }
      }
    }
  }

  /**
   * Ages at entry are 0 for some lives, and for others come close to the end without passing it.
   */
  private static boolean couldBeEntry(UnreadColumns columns, Column column) {
    return !column.is("last_working_h")
        && entries(columns, column).anyMatch(age -> age == 0)
        && entries(columns, column).distinct().count() > 2
        && columns.firstRows().stream()
            .anyMatch(
                cells -> 2 * UnreadColumns.number(cells[column.index()]) > end(columns, cells));
  }

  /** Returns a column's numbers; none unless each lies between 0 and the end of its life. */
  private static DoubleStream entries(UnreadColumns columns, Column column) {
    DoubleStream.Builder ages = DoubleStream.builder();
    for (@Nullable Object[] cells : columns.firstRows()) {
      Object cell = cells[column.index()];
      double age = cell == null ? 0 : Numbers.parse(Words.of(cell), DecimalMark.EITHER);
      if (!(age >= 0) || age >= end(columns, cells)) {
        return DoubleStream.empty();
      }
      ages.add(age);
    }
    return ages.build();
  }

  private static double end(UnreadColumns columns, @Nullable Object[] cells) {
    return columns.number(cells, "time_clock", "time_h");
  }

  private static boolean matters(Column column, double ifEmpty) {
    return column.values().values().stream()
        .mapToDouble(value -> Numbers.parse(value, DecimalMark.EITHER))
        .anyMatch(number -> number > ifEmpty);
  }

  private static void findOutcome(UnreadColumns columns) {
    List<Column> all = columns.all();
    List<Column> plain = all.stream().filter(column -> !outcomes(column).isEmpty()).toList();
    if (plain.size() == 1) {
      read(columns, plain.get(0));
      return;
    }
    String doubt =
        "It may say which lives ended in failure. Set %s to its header, and say which codes are failures, as in values.failed { 1 = true, 0 = false }. If every life did end in failure, set columns.failed = \"\"."
            .formatted(columns.setting("columns", "failed"));
    Stream.of(
            plain.stream(),
            all.stream().filter(LifeColumns::mayBeOutcome),
            all.stream().filter(column -> column.values().areFlags() && column.values().vary()))
        .flatMap(candidates -> candidates)
        .findFirst()
        .ifPresent(column -> columns.ask(column, doubt, "columns", "failed"));
  }

  private static void read(UnreadColumns columns, Column column) {
    columns.set(column.name(), "columns", "failed");
    Map<String, Boolean> outcomes = outcomes(column);
    outcomes.forEach((code, failed) -> columns.set(failed, "values", "failed", code));
    // Where only the failures are marked, the rest did not fail.
    if (column.values().hasGaps() && !outcomes.containsValue(false)) {
      columns.set(false, "constants", "failed");
    }
  }

  /** Looks at a column that is read as {@code failed}, unless the settings explain its codes. */
  private static void checkOutcome(UnreadColumns columns, Column column) {
    if (columns.source().section("values").containsKey("failed")) {
      return;
    }
    Map<String, Boolean> outcomes = outcomes(column);
    outcomes.forEach((code, failed) -> columns.set(failed, "values", "failed", code));
    boolean onlyFailures = !outcomes.isEmpty() && !outcomes.containsValue(false);
    if (onlyFailures
        && column.values().hasGaps()
        && columns.source().text("constants.failed") == null) {
      columns.note(
          column,
          "Its empty cells count as failures too. If they are lives that did not fail, set %s = false."
              .formatted(columns.setting("constants", "failed")));
    }
  }

  /**
   * Returns whether each value of a column means a failure; nothing unless all are beyond doubt.
   */
  private static Map<String, Boolean> outcomes(Column column) {
    ColumnValues values = column.values();
    boolean marksSurvivors = column.is("censored");
    boolean named = marksSurvivors || column.is("failed");
    Map<String, Boolean> outcomes = new TreeMap<>();
    for (String value : values.values()) {
      Boolean failed =
          (named && values.areFlags())
              ? Boolean.valueOf(Boolean.TRUE.equals(values.flag(value)) != marksSurvivors)
              : outcome(value);
      if (failed == null) {
        return Map.of();
      }
      outcomes.put(value, failed);
    }
    // A column of S alone may be a size, and F is a failure only beside a survivor.
    boolean both = outcomes.containsValue(true) && outcomes.containsValue(false);
    boolean telling = outcomes.keySet().stream().allMatch(LifeColumns::isSpeltOut);
    return both || telling || named || column.is("outcome") ? outcomes : Map.of();
  }

  private static @Nullable Boolean outcome(String value) {
    String key = Words.key(value);
    String meaning = Preset.UNREAD.words("outcome_letters").getOrDefault(key, OUTCOMES.get(key));
    return meaning == null ? null : Boolean.valueOf(meaning);
  }

  private static boolean isSpeltOut(String value) {
    return OUTCOMES.containsKey(Words.key(value));
  }

  private static boolean mayBeOutcome(Column column) {
    ColumnValues values = column.values();
    boolean named = column.is("outcome") || column.is("failed") || column.is("censored");
    // Of a failure's mode or date, only the gaps say anything.
    boolean gapped = column.is("failure_detail") && values.hasGaps();
    return (named && values.areFew() && (values.vary() || values.values().contains("0")))
        || gapped
        || values.values().stream()
            .anyMatch(value -> isSpeltOut(value) && Boolean.FALSE.equals(outcome(value)));
  }
}
