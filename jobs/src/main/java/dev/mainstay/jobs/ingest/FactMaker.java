package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.input.Fault;
import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.InputRow;
import dev.mainstay.jobs.input.InputRows;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.item.ItemKey;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one file into facts, checking what only a whole row can show. */
final class FactMaker {
  // A longer outage is a slip, and would hide every later failure.
  private static final double LONGEST_ORDER_H = 100 * 8760;

  private final InputFile file;
  private final int position;
  private final boolean hasAssetColumn;
  private final boolean parametersNameTheFile;
  private final long horizon;

  /**
   * Prepares to read a file.
   *
   * @param horizon when the future begins
   * @param alone whether no other table names any asset
   */
  FactMaker(InputFile file, int position, long horizon, boolean alone) {
    this.file = file;
    this.position = position;
    this.horizon = horizon;
    this.hasAssetColumn = file.layout().fills("asset_id");
    this.parametersNameTheFile = alone && !hasAssetColumn;
  }

  /** Gives the row's fact, or else one verdict; and beside a fact, perhaps a warning. */
  void read(InputRow row, Consumer<Fact> out) {
    long place = Place.of(position, row.number());
    Verdict needless = needless(row, place);
    if (needless != null) {
      out.accept(needless);
      return;
    }
    List<Fault> faults = row.faults();
    Fact fact =
        faults.isEmpty() || faults.stream().noneMatch(Fault::fatal)
            ? fact(row, place)
            : verdict(faults, place);
    if (fact instanceof Verdict verdict && row.table() == InputTable.WORK_ORDERS) {
      // A fault does not matter in an order that would be left out anyway.
      Verdict undone = Orders.undone(status(row), type(row), place);
      out.accept(undone == null ? verdict : undone);
      return;
    }
    out.accept(fact);
    if (!faults.isEmpty() && !(fact instanceof Verdict)) {
      out.accept(verdict(faults, place));
    }
  }

  private static @Nullable Verdict needless(InputRow row, long place) {
    if (!row.faults().isEmpty() && row.faults().get(0).reason().equals(InputRows.TOTALS)) {
      return Verdict.leftOut(place, InputRows.TOTALS, row.faults().get(0).detail());
    }
    boolean task = row.table() == InputTable.WORK_ORDERS && row.flag("is_task", false);
    return task ? Verdict.leftOut(place, "task", "The row is a step of another order.") : null;
  }

  private static Verdict verdict(List<Fault> faults, long place) {
    String detail = faults.stream().map(Fault::detail).collect(Collectors.joining(" "));
    return faults.stream()
        .filter(Fault::fatal)
        .findFirst()
        .map(fault -> Verdict.error(place, fault.reason(), detail))
        .orElseGet(
            () ->
                Verdict.warning(
                    place, faults.get(0).reason(), detail + " The rest of the row stands."));
  }

  private Fact fact(InputRow row, long place) {
    return switch (row.table()) {
      case WORK_ORDERS, LIFETIMES, INSPECTIONS -> ofItem(row, place);
      case METER_READINGS ->
          new Fact.MeterRow(
              requireNonNull(row.text("asset_id")),
              requireNonNull(row.time("time")),
              row.number("meter_h"),
              place);
      case ASSETS, SYSTEMS, SUPPLIERS -> Entries.checked(Entry.of(row, place));
      case PARAMETERS -> {
        Entry entry = Entry.of(row, place);
        yield Entries.checked(
            parametersNameTheFile && !file.layout().fills("asset_class")
                ? entry.filled("asset_id", file.stem())
                : entry);
      }
    };
  }

  private Fact ofItem(InputRow row, long place) {
    String assetId = hasAssetColumn ? row.text("asset_id") : file.stem();
    if (assetId == null) {
      return Verdict.error(
          place, "missing_value", "asset_id is empty. Fill it in, or remove the row.");
    }
    boolean isOrder = row.table() == InputTable.WORK_ORDERS;
    String component = Objects.requireNonNullElse(row.text("component"), ItemKey.WHOLE);
    Fact.Subject subject =
        new Fact.Subject(
            assetId, component, row.text("asset_class"), isOrder ? row.text("site") : null);
    if (isOrder) {
      return order(row, subject, place);
    }
    return row.table() == InputTable.LIFETIMES
        ? life(row, subject, place)
        : reading(row, subject, place);
  }

  private Fact order(InputRow row, Fact.Subject subject, long place) {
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
    if (given == null
        && (end == null || (file.layout().fills("start") && Double.isNaN(downtime)))) {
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

  private Fact life(InputRow row, Fact.Subject subject, long place) {
    double time = row.number("time_h");
    boolean failed = row.flag("failed", true);
    double entry = orElse(row.number("entry_h"), 0);
    double lastWorking = orElse(row.number("last_working_h"), time);
    if (entry >= time || lastWorking > time) {
      return Verdict.error(
          place,
          "contradiction",
          (entry >= time ? "entry_h must be below" : "last_working_h cannot be above")
              + " time_h. Correct one of them.");
    }
    long count = (long) orElse(row.number("count"), 1);
    Lifetime life =
        new Lifetime(time, failed, entry, failed ? Math.max(entry, lastWorking) : time, count);
    return new Fact.LifeRow(subject, life, !hasAssetColumn, place);
  }

  private static Fact reading(InputRow row, Fact.Subject subject, long place) {
    double age = row.number("age_h");
    if (row.time("time") == null && Double.isNaN(age)) {
      return Verdict.error(
          place, "missing_value", "time and age_h are both empty. Fill in one of them.");
    }
    return new Fact.ReadingRow(
        subject, row.time("time"), Double.isNaN(age) ? null : age, row.number("level"), place);
  }

  private static double orElse(double number, double ifEmpty) {
    return Double.isNaN(number) ? ifEmpty : number;
  }
}
