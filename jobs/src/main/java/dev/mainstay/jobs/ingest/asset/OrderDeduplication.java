package dev.mainstay.jobs.ingest.asset;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.row.OrderParser;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.Status;
import dev.mainstay.jobs.ingest.row.RowId;
import dev.mainstay.jobs.ingest.row.RowIssue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Decides which of an item's order rows count, so that nothing counts twice. */
final class OrderDeduplication {
  static final long MONTH = 30 * PlantTime.DAY;
  private static final Comparator<OrderRow> BY_START =
      Comparator.comparing(OrderRow::order, Order.BY_START);

  // A later export of an order has a later status, a greater length and more cost booked.
  private static final Comparator<OrderRow> BY_PROGRESS =
      Comparator.comparing(OrderRow::status)
          .thenComparing(row -> row.order().type(), Comparator.reverseOrder())
          .thenComparingLong(row -> row.order().end() - row.order().start())
          .thenComparingDouble(
              row -> Double.isNaN(row.order().cost()) ? -1 : Math.abs(row.order().cost()));

  private OrderDeduplication() {}

  /**
   * Returns the rows that count, sorted by start.
   *
   * @param rows in the order of the shuffle, in which equal rows are neighbours
   */
  static List<OrderRow> counted(List<OrderRow> rows, IssueLog log) {
    List<OrderRow> kept = new ArrayList<>(rows.size());
    Map<String, Integer> byNumber = new HashMap<>();
    OrderRow original = null;
    for (OrderRow row : OrderLines.joined(rows, log)) {
      Integer earlier = row.id() == null ? null : byNumber.get(row.id());
      if (original != null && isCopy(row, original)) {
        log.repeats(row.rowId(), original.rowId());
        continue;
      } else if (earlier != null && isSameOrder(row, kept.get(earlier), log)) {
        kept.set(earlier, fuller(kept.get(earlier), row, log));
      } else {
        if (row.id() != null) {
          byNumber.put(row.id(), kept.size());
        }
        kept.add(row);
      }
      original = row;
    }
    List<OrderRow> done = new ArrayList<>(kept.size());
    for (OrderRow row : kept) {
      RowIssue issue = OrderParser.undone(row.status(), row.order().type(), row.rowId());
      if (issue == null) {
        done.add(row);
      } else {
        log.add(issue);
      }
    }
    done.sort(BY_START);
    return withDatesTimed(done, log);
  }

  private static boolean isCopy(OrderRow row, OrderRow other) {
    return row.order().start() == other.order().start()
        && row.order().equals(other.order())
        && row.wording() == other.wording()
        && row.status() == other.status()
        && Double.compare(row.meterH(), other.meterH()) == 0
        && Objects.equals(row.id(), other.id());
  }

  // Two logs may each number their rows from 1.
  private static boolean isSameOrder(OrderRow row, OrderRow other, IssueLog log) {
    boolean near = Math.abs(row.order().start() - other.order().start()) <= MONTH;
    boolean unfinished = row.status() != Status.DONE || other.status() != Status.DONE;
    if (log.shareSource(row.rowId(), other.rowId())) {
      log.warnIf(!near && !unfinished, AssetWarning.REUSED_NUMBER);
      return true;
    }
    return row.order().type() == other.order().type() && (near || unfinished);
  }

  private static OrderRow fuller(OrderRow one, OrderRow other, IssueLog log) {
    OrderRow winner = BY_PROGRESS.compare(other, one) > 0 ? other : one;
    log.warnIf(
        RowId.file(one.rowId()) == RowId.file(other.rowId())
            && one.status() == other.status()
            && one.order().start() == other.order().start()
            && one.order().end() == other.order().end()
            && Math.abs(one.order().cost() - other.order().cost()) > 0,
        AssetWarning.REPEATED_LINES);
    long loser = winner.rowId() == one.rowId() ? other.rowId() : one.rowId();
    log.leaveOut(
        loser,
        "duplicate",
        "Order %s is also in %s, and counts once."
            .formatted(
                Words.quote(requireNonNull(winner.id())), log.mention(winner.rowId(), loser)));
    return winner;
  }

  /** Gives a failure that one source only dates the time at which another logs one that day. */
  private static List<OrderRow> withDatesTimed(List<OrderRow> rows, IssueLog log) {
    OrderRow timed = null;
    boolean moved = false;
    for (int i = rows.size() - 1; i >= 0; i--) {
      OrderRow row = rows.get(i);
      Order order = row.order();
      if (order.type() != WorkType.CORRECTIVE) {
        continue;
      }
      if (order.start() != PlantTime.startOfDay(order.start())) {
        timed = row;
      } else if (timed != null
          && timed.order().start() < order.start() + PlantTime.DAY
          && !log.shareSource(row.rowId(), timed.rowId())) {
        long start = timed.order().start();
        Order later =
            new Order(
                start,
                order.type(),
                Math.max(start, order.end()),
                order.downtimeH(),
                order.uptimeH(),
                order.cost());
        rows.set(i, row.with(later));
        moved = true;
      }
    }
    if (moved) {
      rows.sort(BY_START);
    }
    return rows;
  }
}
