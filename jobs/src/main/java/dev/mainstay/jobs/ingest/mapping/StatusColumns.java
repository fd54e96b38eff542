package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.mapping.UnreadColumns.Column;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds the columns that say how far an order has got, or in what state an asset or its meter is.
 */
final class StatusColumns {
  private StatusColumns() {}

  static void settle(UnreadColumns columns) {

    switch (columns.file().table()) {
      case WORK_ORDERS -> settleOrders(columns);
      case ASSETS -> noteRetired(columns);
      case METER_READINGS -> findMeterKind(columns);
      default -> {}
    }
  }

  private static void settleOrders(UnreadColumns columns) {
    for (Column column : columns.all()) {
      if (!column.is("status") && !holdsOnlyStatuses(columns, column)) {
        continue;
      }
      Set<String> meanings = meanings(columns, column);
      if (columns.lacks("status") && meanings.contains("done") && meanings.size() > 1) {
        columns.set(column.name(), "columns", "status");
      } else if (column.is("status") && mentions(column, "cancelled_words")) {
        askToDrop(columns, column, "Some of these orders seem to be cancelled, but would count.");
      }
    }
    for (Column column : columns.ofKind("done")) {
      if (columns.lacks("status") && column.values().areFlags() && column.values().vary()) {
        List<String> marks = column.values().marked(true);
        columns.set(column.name(), "columns", "status");
        for (String value : column.values().values()) {
          columns.set(marks.contains(value) ? "done" : "open", "values", "status", value);
        }
        columns.set(
            marks.size() == column.values().values().size() ? "open" : "done",
            "constants",
            "status");
      }
    }
    for (Column column : columns.ofKind("deletion_flag")) {
      if (!column.values().marked(true).isEmpty()) {
        askToDrop(
            columns,
            column,
            "SAP sets this flag on orders raised in error, and on those due for archiving.");
      }
    }
  }

  private static void askToDrop(UnreadColumns columns, Column column, String doubt) {
    columns.ask(
        column,
        "%s List in %s the values whose rows do not count, as in [X, \"*CANC*\"], or [] if all do."
            .formatted(doubt, columns.setting("drop", column.name())),
        "drop",
        column.name());
  }

  private static void noteRetired(UnreadColumns columns) {
    for (Column column : columns.all()) {
      boolean inactive =
          column.is("active") && column.values().areFlags() && column.values().vary();
      if (columns.lacks("retired")
          && (inactive || (column.is("status") && mentions(column, "retired_words")))) {
        columns.note(
            column,
            "An asset that has left service counts as running without failure until it has a date in retired. Name that column in %s."
                .formatted(columns.setting("columns", "retired")));
      }
    }
  }

  private static void findMeterKind(UnreadColumns columns) {
    CodeMapping codes = codes(columns, "meter_kind");
    for (Column column : columns.ofKind("meter_kind")) {
      if (columns.lacks("meter_kind")
          && column.values().values().stream().allMatch(word -> codes.meaning(word) != null)) {
        columns.set(column.name(), "columns", "meter_kind");
      }
    }
  }

  private static CodeMapping codes(UnreadColumns columns, String field) {
    InputTable table = columns.file().table();
    return CodeMapping.of(columns.source(), table.fields().get(table.position(field)));
  }

  private static boolean holdsOnlyStatuses(UnreadColumns columns, Column column) {
    CodeMapping codes = codes(columns, "status");
    return column.values().areFew()
        && column.values().values().stream().allMatch(value -> codes.meaning(value) != null);
  }

  private static Set<String> meanings(UnreadColumns columns, Column column) {
    return column.values().values().stream()
        .map(codes(columns, "status")::meaning)
        .filter(Objects::nonNull)
        .collect(Collectors.toSet());
  }

  private static boolean mentions(Column column, String list) {
    List<String> words = Preset.UNREAD.list(list);
    return column.values().values().stream()
        .flatMap(value -> Stream.of(StringUtils.split(Words.spaced(value))))
        .anyMatch(words::contains);
  }
}
