package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Order;
import dev.mainstay.jobs.ingest.row.FileIndex;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.row.RowId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** Makes one row of an order that is listed line by line, as its parts, labour and hire. */
final class OrderLines {
  private OrderLines() {}

  /** Returns an item's rows in the same order, with each order's lines joined to its first. */
  static List<OrderRow> joined(List<OrderRow> rows, IssueLog log) {
    if (rows.stream().noneMatch(row -> log.files().file(row.rowId()).hasLines())) {
      return rows;
    }
    List<List<OrderRow>> orders = new ArrayList<>();
    Map<List<Object>, List<OrderRow>> open = new HashMap<>();
    for (OrderRow row : rows) {
      FileIndex.File file = log.files().file(row.rowId());
      String id = row.id();
      List<Object> key =
          id == null || !file.hasLines()
              ? List.of(row.rowId())
              : List.of(file.source(), id, row.status());
      List<OrderRow> lines = open.get(key);
      if (lines == null
          || row.order().start() - lines.get(0).order().start() > OrderDeduplication.MONTH) {
        lines = new ArrayList<>();
        orders.add(lines);
        open.put(key, lines);
      }
      lines.add(row);
    }
    return orders.stream()
        .map(lines -> lines.size() == 1 ? lines.get(0) : whole(lines, log))
        .toList();
  }

  private static OrderRow whole(List<OrderRow> lines, IssueLog log) {
    OrderRow first = lines.get(0);
    // Exports may overlap, so each line counts as in the file that books most to it.
    Map<Integer, Map<Integer, Double>> byLineAndFile = new TreeMap<>();
    Set<List<Object>> seen = new HashSet<>();
    for (OrderRow line : lines) {
      int file = RowId.file(line.rowId());
      if (seen.add(List.of(file, line.wording(), line.order()))
          && !Double.isNaN(line.order().cost())) {
        byLineAndFile
            .computeIfAbsent(line.wording(), none -> new TreeMap<>())
            .merge(file, line.order().cost(), Double::sum);
      }
      if (line.rowId() != first.rowId()) {
        log.leaveOut(
            line.rowId(),
            "merged",
            "The row is a line of the order in "
                + log.mention(first.rowId(), line.rowId())
                + ", which takes its cost.");
      }
    }
    double cost =
        byLineAndFile.values().stream()
            .mapToDouble(files -> Collections.max(files.values()))
            .reduce(Double::sum)
            .orElse(Double.NaN);
    return first.with(
        new Order(
            first.order().start(),
            first.order().type(),
            lines.stream().mapToLong(line -> line.order().end()).max().orElseThrow(),
            most(lines, Order::downtimeH),
            most(lines, Order::uptimeH),
            cost));
  }

  private static double most(List<OrderRow> lines, ToDoubleFunction<Order> hours) {
    return lines.stream()
        .map(OrderRow::order)
        .mapToDouble(hours)
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }
}
