package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.Fact.OrderRow;
import dev.mainstay.jobs.ingest.Fact.Status;
import dev.mainstay.jobs.input.cell.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Decides which of an item's order rows count, so that nothing counts twice. */
final class Orders {
  private static final long MONTH = 30 * PlantTime.DAY;
  private static final Comparator<OrderRow> BY_START =
      Comparator.comparing(OrderRow::order, Order.BY_START);

  // A later export of an order has a later status, a greater length and more cost booked.
  private static final Comparator<OrderRow> BY_PROGRESS =
      Comparator.comparing(OrderRow::status)
          .thenComparing(row -> row.order().type(), Comparator.reverseOrder())
          .thenComparingLong(row -> row.order().end() - row.order().start())
          .thenComparingDouble(
              row -> Double.isNaN(row.order().cost()) ? -1 : Math.abs(row.order().cost()));

  private Orders() {}

  /**
   * Returns the verdict on an order that changed nothing, or null. An open failure still counts.
   */
  static @Nullable Verdict undone(Status status, @Nullable WorkType type, long place) {
    if (status == Status.CANCELLED) {
      return Verdict.leftOut(place, "cancelled", "The order was cancelled.");
    }
    boolean pending = status == Status.OPEN && type != null && type != WorkType.CORRECTIVE;
    return pending ? Verdict.leftOut(place, "open", "The order is not done yet.") : null;
  }

  /**
   * Returns the rows that count, sorted by start.
   *
   * @param rows in the order of the shuffle, in which equal rows are neighbours
   */
  static List<OrderRow> sift(List<OrderRow> rows, Ledger ledger) {
    List<OrderRow> kept = new ArrayList<>(rows.size());
    Map<String, Integer> byNumber = new HashMap<>();
    OrderRow original = null;
    for (OrderRow row : rows) {
      Integer earlier = row.id() == null ? null : byNumber.get(row.id());
      if (original != null && isCopy(row, original)) {
        ledger.repeats(row.place(), original.place());
        continue;
      } else if (earlier != null && isSameOrder(row, kept.get(earlier), ledger)) {
        kept.set(earlier, fuller(kept.get(earlier), row, ledger));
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
      Verdict verdict = undone(row.status(), row.order().type(), row.place());
      if (verdict == null) {
        done.add(row);
      } else {
        ledger.add(verdict);
      }
    }
    done.sort(BY_START);
    return withDatesTimed(done, ledger);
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
  private static boolean isSameOrder(OrderRow row, OrderRow other, Ledger ledger) {
    boolean near = Math.abs(row.order().start() - other.order().start()) <= MONTH;
    boolean unfinished = row.status() != Status.DONE || other.status() != Status.DONE;
    if (ledger.shareSource(row.place(), other.place())) {
      ledger.remarkIf(!near && !unfinished, Remark.REUSED_NUMBER);
      return true;
    }
    return row.order().type() == other.order().type() && (near || unfinished);
  }

  private static OrderRow fuller(OrderRow one, OrderRow other, Ledger ledger) {
    OrderRow winner = BY_PROGRESS.compare(other, one) > 0 ? other : one;
    long loser = winner.place() == one.place() ? other.place() : one.place();
    ledger.leaveOut(
        loser,
        "duplicate",
        "Order %s is also in %s, and counts once."
            .formatted(
                Words.quote(requireNonNull(winner.id())), ledger.mention(winner.place(), loser)));
    return winner;
  }

  /** Gives a failure that one source only dates the time at which another logs one that day. */
  private static List<OrderRow> withDatesTimed(List<OrderRow> rows, Ledger ledger) {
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
          && !ledger.shareSource(row.place(), timed.place())) {
        long start = timed.order().start();
        Order later =
            new Order(
                start,
                order.type(),
                Math.max(start, order.end()),
                order.downtimeH(),
                order.uptimeH(),
                order.cost());
        rows.set(
            i,
            new OrderRow(
                later,
                row.subject(),
                row.status(),
                row.id(),
                row.meterH(),
                row.wording(),
                row.place()));
        moved = true;
      }
    }
    if (moved) {
      rows.sort(BY_START);
    }
    return rows;
  }
}
