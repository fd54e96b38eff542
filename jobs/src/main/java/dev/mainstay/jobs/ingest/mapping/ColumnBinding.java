package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.TimeUnit;
import dev.mainstay.jobs.ingest.cell.Words;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How one column of a table is filled from a sheet.
 *
 * @param position the column's position in its table
 * @param choices the first that is filled counts. Each is one or more of the sheet's columns:
 *     numbers to add up, a date and its time, or texts to join.
 * @param expression the choices as the settings would spell them
 * @param constant the value where no choice is filled
 * @param unitColumn the sheet's column that gives each number's unit or currency; -1 if none
 * @param label the currency or distance that the header names; empty if none
 */
public record ColumnBinding(
    int position,
    List<List<Integer>> choices,
    String expression,
    @Nullable Object constant,
    int unitColumn,
    String label,
    CellReader reader)
    implements Serializable {

  public Field field() {
    return reader.field();
  }

  ColumnBinding with(CellReader other) {
    return new ColumnBinding(position, choices, expression, constant, unitColumn, label, other);
  }

  /** Returns the binding with all of its numbers in one unit. */
  ColumnBinding in(TimeUnit unit) {
    return new ColumnBinding(
        position,
        choices,
        expression,
        constant,
        -1,
        label,
        reader.with(reader.numbers().with(unit)));
  }

  /** Returns the positions of the sheet's columns that it reads. */
  IntStream columns() {
    IntStream chosen = choices.stream().flatMap(List::stream).mapToInt(Integer::intValue);
    return unitColumn < 0 ? chosen : IntStream.concat(chosen, IntStream.of(unitColumn));
  }

  /** Returns the sheet's columns that hold a date or a number whose form must be decided. */
  int[] formedColumns() {
    return choices.stream()
        .flatMap(
            columns ->
                columns.stream()
                    .limit(field().isNumber() ? columns.size() : field().isTime() ? 1 : 0))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Returns the value in a row's cells, a {@link CellFault} that names the cell, or null. */
  @Nullable Object read(@Nullable Object[] cells, List<String> header) {
    Object named = unitColumn < 0 ? null : cells[unitColumn];
    String unit = named == null || Words.meansNoValue(Words.of(named)) ? label : Words.of(named);
    for (int choice = 0; choice < choices.size(); choice++) {
      List<Integer> columns = choices.get(choice);
      Object value = null;
      for (int i = 0; i < columns.size() && (i == 0 || value != null || field().isNumber()); i++) {
        Object cell = cells[columns.get(i)];
        if (cell != null) {
          value = value == null ? reader.read(cell, unit) : combine(value, cell, unit);
          if (value instanceof CellFault fault) {
            return placed(fault, header.get(columns.get(i)), cell);
          }
        }
      }
      if (value != null) {
        return value;
      }
    }
    return constant;
  }

  private Object combine(Object value, Object cell, String unit) {
    if (field().isTime()) {
      if (cell instanceof String text && Words.meansNoValue(text)) {
        return value;
      }
      long time = Dates.timeOfDay(cell);
      return time < 0
          ? CellFault.of("bad_date", "is not a time of day. Write it as 14:30")
          : (Object) (DateReader.day(value) + time);
    }
    Object next = reader.read(cell, unit);
    if (next == null || next instanceof CellFault) {
      return next == null ? value : next;
    } else if (value instanceof Double sum) {
      return sum + (Double) next;
    }
    return value instanceof String text && field().values().isEmpty() ? text + "/" + next : value;
  }

  private CellFault placed(CellFault fault, String column, Object cell) {
    String name = field().name();
    String place =
        Words.key(column).equals(Words.key(name))
            ? name
            : name + " (" + Words.printable(column) + ")";
    return new CellFault(
        fault.reason(),
        place + " " + Words.quote(cell) + " " + fault.detail() + ".",
        !field().dispensable());
  }
}
