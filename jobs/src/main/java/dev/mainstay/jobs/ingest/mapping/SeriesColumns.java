package dev.mainstay.jobs.ingest.mapping;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the columns that tell apart the rows under one id: the lines of an order, or several
 * gauges.
 */
final class SeriesColumns {
  // Readings that are mixed from several gauges jump far more than each gauge's own. Split by a
  // column that means nothing, such as the inspector, they jump as much or more.
  private static final double TIMES_THE_JUMP = 3;
  private static final int FEWEST_STEPS = 4;

  private SeriesColumns() {}

  static void settle(UnreadColumns columns) {
    switch (columns.file().table()) {
      case WORK_ORDERS -> findLines(columns);
      case METER_READINGS, INSPECTIONS -> askWhichReadings(columns);
      default -> {}
    }
  }

  /**
   * Rows of one order are its lines if their costs differ, and so does something other than a date.
   */
  private static void findLines(UnreadColumns columns) {
    ColumnMapping layout = columns.file().layout();
    if (!columns.lacks("line") || !layout.fills("work_order_id") || !layout.fills("cost")) {
      return;
    }
    List<List<@Nullable Object[]>> orders =
        groups(
                columns.firstRows(),
                cells ->
                    key(
                        columns,
                        cells,
                        "work_order_id",
                        "asset_id",
                        "component",
                        "type",
                        "status",
                        "is_task"))
            .stream()
            .filter(rows -> rows.size() > 1 && columns.read("work_order_id", rows.get(0)) != null)
            .toList();
    List<List<@Nullable Object[]>> priced =
        orders.stream()
            .filter(
                rows ->
                    rows.stream().map(cells -> columns.number(cells, "cost")).distinct().count()
                        > 1)
            .toList();
    ToLongFunction<Column> told =
        column ->
            priced.stream()
                .mapToLong(
                    rows ->
                        rows.stream().map(cells -> cells[column.index()]).distinct().count() - 1)
                .sum();
    // On other dates, other words are as likely another job under a number that was used again.
    boolean atOnce =
        priced.stream()
            .allMatch(rows -> groups(rows, cells -> key(columns, cells, "start")).size() == 1);
    List<Column> differing =
        Stream.concat(
                columns.all().stream(),
                layout.binding("description").filter(binding -> atOnce).stream()
                    .flatMapToInt(ColumnBinding::columns)
                    .mapToObj(columns::column))
            .filter(column -> 2 * told.applyAsLong(column) > priced.size())
            .toList();
    if (2 * priced.size() > orders.size()
        && differing.stream().noneMatch(column -> column.is("version"))) {
      differing.stream()
          .filter(
              column ->
                  column.is("line")
                      || priced.stream()
                          .flatMap(List::stream)
                          .allMatch(cells -> isName(cells[column.index()])))
          .max(Comparator.comparingLong(told))
          .ifPresent(column -> columns.set(column.name(), "columns", "line"));
    }
  }

  // A number may only count the file's rows, and a date may be that of the export.
  private static boolean isName(@Nullable Object cell) {
    return cell == null
        || (cell instanceof String text
            && text.chars().anyMatch(Character::isLetter)
            && Dates.parse(text, DateOrder.DMY) == Dates.BAD
            && Dates.parse(text, DateOrder.MDY) == Dates.BAD);
  }

  private static void askWhichReadings(UnreadColumns columns) {
    ColumnMapping layout = columns.file().layout();
    boolean wear = columns.file().table() == InputTable.INSPECTIONS;
    List<Column> candidates =
        columns.all().stream()
            .filter(column -> column.values().areFew() && column.values().values().size() > 1)
            .filter(
                column ->
                    !columns.source().section("units").unwrapped().containsValue(column.name()))
            .toList();
    // A signal may well depend on the duty, which its model allows for.
    List<List<@Nullable Object[]>> series =
        candidates.isEmpty() || layout.fills("signal") ? List.of() : series(columns);
    candidates.stream()
        .filter(
            column ->
                (namesKinds(column) && (!wear || columns.lacks("component")))
                    || separates(columns, column, series))
        .findFirst()
        .ifPresent(
            column ->
                columns.ask(
                    column,
                    "An asset's readings of several kinds would pass for one series. List in %s the values whose rows count, or \"*\" for all.%s%s"
                        .formatted(
                            columns.setting("keep", column.name()),
                            wear
                                ? " Or name it in columns.component or columns.position, to plan each by itself; or in columns.signal, if they are gauges of one part."
                                : "",
                            layout.fills("asset_id")
                                ? ""
                                : " If it names the asset, set columns.asset_id."),
                    "keep",
                    column.name()));
  }

  private static boolean namesKinds(Column column) {
    return column.is("reading_kind")
        && column.values().values().stream()
            .allMatch(kind -> kind.chars().anyMatch(Character::isLetter));
  }

  /** Returns each item's readings in order of time, or else of age. */
  private static List<List<@Nullable Object[]>> series(UnreadColumns columns) {
    ToDoubleFunction<@Nullable Object[]> when =
        cells -> {
          Object time = columns.read("time", cells);
          return time == null
              ? columns.number(cells, "age_clock", "age_h")
              : (double) DateReader.onItsClock(time);
        };
    List<@Nullable Object[]> rows =
        columns.firstRows().stream()
            .filter(cells -> Double.isFinite(value(columns, cells)))
            .map(cells -> Map.entry(when.applyAsDouble(cells), cells))
            .filter(timed -> !timed.getKey().isNaN())
            .sorted(Map.Entry.comparingByKey())
            .map(Map.Entry::getValue)
            .toList();
    return groups(rows, cells -> key(columns, cells, "asset_id", "site", "component", "position"));
  }

  private static boolean separates(
      UnreadColumns columns, Column column, List<List<@Nullable Object[]>> series) {
    DoubleSummaryStatistics across = new DoubleSummaryStatistics();
    DoubleSummaryStatistics within = new DoubleSummaryStatistics();
    for (List<@Nullable Object[]> rows : series) {
      Map<String, Double> last = new HashMap<>();
      String before = null;
      for (@Nullable Object[] cells : rows) {
        String kind = Objects.toString(cells[column.index()], "");
        double value = value(columns, cells);
        // Only a kind that comes back counts: a new meter or a worse grade follows the old for
        // good.
        if (last.containsKey(kind) && !kind.equals(before)) {
          across.accept(Math.abs(value - requireNonNull(last.get(before))));
          within.accept(Math.abs(value - requireNonNull(last.get(kind))));
        }
        last.put(kind, value);
        before = kind;
      }
    }
    long steps = series.stream().mapToLong(List::size).sum();
    // Gauges take turns all the time, while a grade that follows the level returns only at a
    // renewal.
    return across.getCount() >= Math.max(FEWEST_STEPS, steps / 3)
        && across.getSum() > TIMES_THE_JUMP * within.getSum();
  }

  private static double value(UnreadColumns columns, @Nullable Object[] cells) {
    return columns.number(cells, "level", "meter_clock", "meter_h");
  }

  private static List<@Nullable Object> key(
      UnreadColumns columns, @Nullable Object[] cells, String... fields) {
    return Arrays.asList(Stream.of(fields).map(field -> columns.read(field, cells)).toArray());
  }

  private static List<List<@Nullable Object[]>> groups(
      List<@Nullable Object[]> rows, Function<@Nullable Object[], Object> key) {
    Map<Object, List<@Nullable Object[]>> groups = new LinkedHashMap<>();
    rows.forEach(
        cells -> groups.computeIfAbsent(key.apply(cells), none -> new ArrayList<>()).add(cells));
    return List.copyOf(groups.values());
  }
}
