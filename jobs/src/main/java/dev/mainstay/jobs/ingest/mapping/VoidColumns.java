package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.DateOrder;
import dev.mainstay.jobs.ingest.cell.Dates;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import java.util.List;
import java.util.stream.Stream;

/** Finds the columns that mark some rows as void. */
final class VoidColumns {
  // A mark on more of the rows than this tells two kinds apart, and voids neither.
  private static final double MOST_MARKED = 0.25;

  private VoidColumns() {}

  static void settle(UnreadColumns columns) {
    InputTable table = columns.file().table();
    boolean readings = table == InputTable.METER_READINGS || table == InputTable.INSPECTIONS;
    for (Column column : columns.all()) {
      ColumnValues values = column.values();
      List<String> marks =
          column.is("cancelled")
              ? values.marked(true)
              : column.is("valid") ? values.marked(false) : List.of();
      if (!marks.isEmpty()) {
        columns.set(marks, "drop", column.name());
      } else if (column.is("cancelled")
          && !values.areFlags()
          && values.values().stream().allMatch(value -> date(value) != Dates.BAD)) {
        Stream<String> none = values.values().stream().filter(value -> date(value) == Dates.NONE);
        columns.set(Stream.concat(Stream.of("", "*9999*"), none).toList(), "keep", column.name());
      } else if (readings && values.areFew()) {
        settleReadings(columns, column);
      }
    }
  }

  private static void settleReadings(UnreadColumns columns, Column column) {
    List<String> words = Preset.UNREAD.list("void_words");
    String setting = columns.setting("drop", column.name());
    List<String> voided =
        column.values().values().stream()
            .filter(value -> words.contains(Words.key(value)))
            .toList();
    if (!voided.isEmpty()) {
      columns.set(voided, "drop", column.name());
      columns.note(
          column,
          "The rows marked %s are left out. To keep them, set %s = []."
              .formatted(Words.quote(voided.get(0)), setting));
      return;
    }
    List<String> marks = column.values().marked(true);
    long marked =
        columns.firstRows().stream()
            .map(cells -> cells[column.index()])
            .filter(cell -> cell != null && marks.contains(Words.of(cell)))
            .count();
    if (marked > 0 && (double) marked <= MOST_MARKED * columns.firstRows().size()) {
      columns.note(
          column,
          "It marks a few readings, which count like the rest. If they are void, list the mark in %s; if not, set that to []."
              .formatted(setting));
    }
  }

  private static long date(String value) {
    long dayFirst = Dates.parse(value, DateOrder.DMY);
    return dayFirst == Dates.BAD ? Dates.parse(value, DateOrder.MDY) : dayFirst;
  }
}
