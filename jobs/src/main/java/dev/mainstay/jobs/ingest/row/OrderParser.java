package dev.mainstay.jobs.ingest.row;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.item.ItemKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a row of work orders into an order, settling its start, end and downtime from each other.
 *
 * @param horizon when the future begins
 * @param keepsText whether the description goes on with the order, to be read
 */
public record OrderParser(boolean hasStartColumn, long horizon, boolean keepsText) {
  // A longer outage is a slip, and would hide every later failure.
  private static final double LONGEST_ORDER_H = 100 * 8760;

  ParsedRow order(InputRow row, ParsedRow.Subject subject, long rowId) {
    WorkType type = requireNonNull(type(row));
    Long given = row.time("start");
    Long end = row.time("end");
    double downtime = row.number("downtime_h");
    if (downtime > LONGEST_ORDER_H || row.number("uptime_h") > 10 * LONGEST_ORDER_H) {
      return RowIssue.error(
          rowId,
          "out_of_range",
          "downtime_h or uptime_h is too long to be meant. Correct it, or set its unit.");
    }
    long length = Double.isNaN(downtime) ? 0 : PlantTime.seconds(downtime);
    if (given == null && (end == null || (hasStartColumn && Double.isNaN(downtime)))) {
      return RowIssue.error(
          rowId,
          "missing_value",
          "start is empty. Fill it in, or name a column to fall back on, as in columns.start = \"Actual | Planned\".");
    }
    long start = given != null ? given : requireNonNull(end) - length;
    // An end that lies ahead is a plan, and one without a time says nothing on the day of the
    // start.
    if (end != null && (end > horizon || (end < start && end == PlantTime.startOfDay(start)))) {
      end = null;
    } else if (end != null && end < start) {
      return RowIssue.error(
          rowId,
          "end_before_start",
          "end %s is before start %s. Correct one of them."
              .formatted(PlantTime.dateTime(end), PlantTime.dateTime(start)));
    }
    if (Double.isNaN(downtime) && given != null && end != null && type.changesAge()) {
      downtime = PlantTime.hours(end - start);
    }
    Order order =
        new Order(
            start,
            type,
            end == null ? start + length : end,
            downtime,
            row.number("uptime_h"),
            row.number("cost"));
    boolean onClock = row.has("meter_clock");
    int wording =
        Objects.hashCode(row.text("description")) + 31 * Objects.hashCode(row.text("line"));
    return new ParsedRow.OrderRow(
        order,
        subject,
        status(row),
        row.text("work_order_id"),
        row.number(onClock ? "meter_clock" : "meter_h"),
        onClock,
        wording,
        keepsText ? row.text("description") : null,
        type == WorkType.CORRECTIVE ? row.text("failure_mode") : null,
        parent(row),
        "overhaul".equals(row.text("type")),
        rowId);
  }

  /** Returns the cost that a task adds to its order, or null if it adds none. */
  static ParsedRow.@Nullable OrderRow task(InputRow row, long rowId) {
    String assetId = row.text("asset_id");
    String parent = row.text("parent_order_id");
    double cost = row.number("cost");
    if (assetId == null
        || parent == null
        || Double.isNaN(cost)
        || cost == 0
        || status(row) == ParsedRow.Status.CANCELLED) {
      return null;
    }
    return new ParsedRow.OrderRow(
        new Order(0, WorkType.OTHER, 0, Double.NaN, Double.NaN, cost),
        new ParsedRow.Subject(assetId, ItemKey.WHOLE, null, row.text("site"), row.text("location")),
        ParsedRow.Status.TASK,
        row.text("work_order_id"),
        Double.NaN,
        false,
        Objects.hashCode(row.text("description")),
        null,
        null,
        parent,
        false,
        rowId);
  }

  /** Returns the issue on an order that would be left out whatever its faults, or null. */
  static @Nullable RowIssue undone(InputRow row, long rowId) {
    return undone(status(row), type(row), rowId);
  }

  // A notification that no order followed names itself.
  private static @Nullable String parent(InputRow row) {
    String parent = row.text("parent_order_id");
    return Objects.equals(parent, row.text("work_order_id")) ? null : parent;
  }

  private static @Nullable WorkType type(InputRow row) {
    return switch (Objects.toString(row.text("type"), "")) {
      case "corrective" -> WorkType.CORRECTIVE;
      case "preventive", "overhaul" -> WorkType.PREVENTIVE;
      case "service" -> WorkType.SERVICE;
      case "inspection" -> WorkType.INSPECTION;
      case "other" -> WorkType.OTHER;
      default -> null;
    };
  }

  private static ParsedRow.Status status(InputRow row) {
    return switch (Objects.toString(row.text("status"), "")) {
      case "open" -> ParsedRow.Status.OPEN;
      case "cancelled" -> ParsedRow.Status.CANCELLED;
      default -> ParsedRow.Status.DONE;
    };
  }

  /** Returns the issue on an order that changed nothing, or null. An open failure still counts. */
  public static @Nullable RowIssue undone(
      ParsedRow.Status status, @Nullable WorkType type, long rowId) {
    if (status == ParsedRow.Status.CANCELLED) {
      return RowIssue.leftOut(rowId, "cancelled", "The order was cancelled.");
    }
    boolean pending =
        status == ParsedRow.Status.OPEN && type != null && type != WorkType.CORRECTIVE;
    return pending ? RowIssue.leftOut(rowId, "open", "The order is not done yet.") : null;
  }
}
