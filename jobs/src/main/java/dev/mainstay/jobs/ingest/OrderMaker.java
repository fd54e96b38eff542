package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.jobs.input.InputRow;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a row of work orders into an order, settling its start, end and downtime from each other.
 *
 * @param horizon when the future begins
 */
record OrderMaker(boolean hasStartColumn, long horizon) {
  // A longer outage is a slip, and would hide every later failure.
  private static final double LONGEST_ORDER_H = 100 * 8760;

  Fact order(InputRow row, Fact.Subject subject, long place) {
    WorkType type = requireNonNull(type(row));
    Long given = row.time("start");
    Long end = row.time("end");
    double downtime = row.number("downtime_h");
    if (downtime > LONGEST_ORDER_H || row.number("uptime_h") > 10 * LONGEST_ORDER_H) {
      return Verdict.error(
          place,
          "out_of_range",
          "downtime_h or uptime_h is too long to be meant. Correct it, or set its unit.");
    }
    long length = Double.isNaN(downtime) ? 0 : PlantTime.seconds(downtime);
    if (given == null && (end == null || (hasStartColumn && Double.isNaN(downtime)))) {
      return Verdict.error(
          place,
          "missing_value",
          "start is empty. Fill it in, or name a column to fall back on, as in columns.start = \"Actual | Planned\".");
    }
    long start = given != null ? given : requireNonNull(end) - length;
    // An end that lies ahead is a plan, and one without a time says nothing on the day of the
    // start.
    if (end != null && (end > horizon || (end < start && end == PlantTime.startOfDay(start)))) {
      end = null;
    } else if (end != null && end < start) {
      return Verdict.error(
          place,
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
    int wording = Objects.hashCode(row.text("description"));
    return new Fact.OrderRow(
        order,
        subject,
        status(row),
        row.text("work_order_id"),
        row.number("meter_h"),
        wording,
        place);
  }

  /** Returns the verdict on an order that would be left out whatever its faults, or null. */
  static @Nullable Verdict undone(InputRow row, long place) {
    return Orders.undone(status(row), type(row), place);
  }

  private static @Nullable WorkType type(InputRow row) {
    return switch (Objects.toString(row.text("type"), "")) {
      case "corrective" -> WorkType.CORRECTIVE;
      case "preventive" -> WorkType.PREVENTIVE;
      case "service" -> WorkType.SERVICE;
      case "inspection" -> WorkType.INSPECTION;
      case "other" -> WorkType.OTHER;
      default -> null;
    };
  }

  private static Fact.Status status(InputRow row) {
    return switch (Objects.toString(row.text("status"), "")) {
      case "open" -> Fact.Status.OPEN;
      case "cancelled" -> Fact.Status.CANCELLED;
      default -> Fact.Status.DONE;
    };
  }
}
