package dev.mainstay.jobs.ingest.row;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.MeterKind;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.ingest.mapping.CellFault;
import dev.mainstay.jobs.ingest.mapping.ColumnBinding;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputRows;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.mapping.SignalBindings;
import dev.mainstay.jobs.item.ItemKey;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Parses the rows of one file, checking what only a whole row can show. */
final class RowParser {

  private static final String TASK = "task";

  private static final List<String> AGES_IN_A_LIFE = List.of("entry", "last_working");

  private final InputFile file;
  private final int position;
  private final boolean hasAssetColumn;
  private final boolean parametersNameTheFile;
  private final OrderParser orders;
  private final List<ColumnBinding> signals;
  private final ReadingPacker readings = new ReadingPacker();

  /**
   * Prepares to read a file.
   *
   * @param horizon when the future begins
   * @param alone whether no other table names any asset
   */
  RowParser(InputFile file, int position, long horizon, boolean alone, boolean keepsText) {
    this.file = file;
    this.position = position;
    this.signals = SignalBindings.in(file);
    this.orders = new OrderParser(file.layout().fills("start"), horizon, keepsText);
    this.hasAssetColumn = file.layout().fills("asset_id");
    this.parametersNameTheFile = alone && !hasAssetColumn;
  }

  /**
   * Gives the row's parsed form, or else one issue; and beside a parsed form, perhaps a warning.
   */
  void read(InputRow read, Consumer<ParsedRow> out) {
    InputRow row =
        read.table() == InputTable.WORK_ORDERS
            ? OrderTimes.reconciled(read, orders.horizon())
            : read;
    long rowId = RowId.of(position, row.number());
    RowIssue needless = needless(row, rowId);
    if (needless != null) {
      out.accept(needless);
      if (needless.reason().equals(TASK)) {
        Optional.ofNullable(OrderParser.task(row, rowId)).ifPresent(out);
      }
      return;
    }
    List<CellFault> faults = row.faults();
    ParsedRow parsed =
        faults.isEmpty() || faults.stream().noneMatch(CellFault::fatal)
            ? parsed(row, rowId)
            : issue(faults, rowId);
    if (parsed instanceof RowIssue issue && row.table() == InputTable.WORK_ORDERS) {
      // A fault does not matter in an order that would be left out anyway.
      RowIssue undone = OrderParser.undone(row, rowId);
      out.accept(undone == null ? issue : undone);
      return;
    }
    if (parsed instanceof ParsedRow.ReadingRow reading) {
      hold(reading, row, out);
    } else {
      out.accept(parsed);
    }
    if (!faults.isEmpty() && !(parsed instanceof RowIssue)) {
      out.accept(issue(faults, rowId));
    }
  }

  /** Gives the readings that are still held. */
  void finish(Consumer<ParsedRow> out) {
    readings.flush(out);
  }

  private void hold(ParsedRow.ReadingRow reading, InputRow row, Consumer<ParsedRow> out) {
    if (signals.isEmpty()) {
      readings.add(reading, row.text("signal"), reading.level());
    }
    for (ColumnBinding signal : signals) {
      if (row.values()[signal.position()] instanceof Double value) {
        readings.add(reading, signal.expression(), value);
      }
    }
    if (readings.isFull()) {
      readings.flush(out);
    }
  }

  private static @Nullable RowIssue needless(InputRow row, long rowId) {
    if (!row.faults().isEmpty() && InputRows.LEFT_OUT.contains(row.faults().get(0).reason())) {
      CellFault why = row.faults().get(0);
      return RowIssue.leftOut(rowId, why.reason(), why.detail());
    }
    if (row.table() == InputTable.DECISIONS
        && Stream.of("decision", "every_h", "every_clock", "until").noneMatch(row::has)
        && row.faults().size() == 1
        && row.faults().get(0).reason().equals("missing_value")) {
      return RowIssue.leftOut(rowId, "undecided", "Nothing is decided in the row.");
    }
    boolean task = row.table() == InputTable.WORK_ORDERS && row.flag("is_task", false);
    return task
        ? RowIssue.leftOut(rowId, TASK, "The row is a step of another order, which takes its cost.")
        : null;
  }

  private static RowIssue issue(List<CellFault> faults, long rowId) {
    String detail = faults.stream().map(CellFault::detail).collect(Collectors.joining(" "));
    return faults.stream()
        .filter(CellFault::fatal)
        .findFirst()
        .map(fault -> RowIssue.error(rowId, fault.reason(), detail))
        .orElseGet(
            () ->
                RowIssue.warning(
                    rowId, faults.get(0).reason(), detail + " The rest of the row stands."));
  }

  private ParsedRow parsed(InputRow row, long rowId) {
    return switch (row.table()) {
      case WORK_ORDERS, LIFETIMES, INSPECTIONS -> ofItem(row, rowId);
      case METER_READINGS -> meter(row, rowId);
      case ASSETS, SYSTEMS, SUPPLIERS, CORRECTIONS, DECISIONS -> KeyedRow.of(row, rowId).checked();
      case PARAMETERS -> {
        KeyedRow entry = KeyedRow.of(row, rowId);
        yield (parametersNameTheFile && !file.layout().fills("asset_class")
                ? entry.filled("asset_id", file.stem())
                : entry)
            .checked();
      }
    };
  }

  private ParsedRow ofItem(InputRow row, long rowId) {
    boolean isOrder = row.table() == InputTable.WORK_ORDERS;
    String location = isOrder && hasAssetColumn ? row.text("location") : null;
    String assetId =
        !hasAssetColumn ? file.stem() : row.has("asset_id") ? row.text("asset_id") : location;
    if (assetId == null) {
      return RowIssue.error(
          rowId, "missing_value", "asset_id is empty. Fill it in, or remove the row.");
    }
    String component = Objects.requireNonNullElse(row.text("component"), ItemKey.WHOLE);
    String place = row.table() == InputTable.INSPECTIONS ? row.text("position") : null;
    ParsedRow.Subject subject =
        new ParsedRow.Subject(
            assetId,
            ItemKey.at(component, Objects.toString(place, "")),
            row.text("asset_class"),
            row.text("site"),
            location);
    if (isOrder) {
      return orders.order(row, subject, rowId);
    }
    return row.table() == InputTable.LIFETIMES
        ? life(row, subject, rowId)
        : reading(row, subject, rowId);
  }

  private ParsedRow life(InputRow row, ParsedRow.Subject subject, long rowId) {
    boolean onClock = row.has("time_clock");
    if (!onClock && !row.has("time_h")) {
      return bothEmpty("time_h", "time_clock", rowId);
    }
    String unit = onClock ? "_clock" : "_h";
    String other = onClock ? "_h" : "_clock";
    for (String age : AGES_IN_A_LIFE) {
      if (row.has(age + other) && !row.has(age + unit)) {
        return RowIssue.error(
            rowId,
            "contradiction",
            "The life is in time%1$s, so give %2$s%1$s in place of %2$s%3$s."
                .formatted(unit, age, other));
      }
    }
    double time = row.number("time" + unit);
    boolean failed = row.flag("failed", true);
    double entry = orElse(row.number("entry" + unit), 0);
    double lastWorking = orElse(row.number("last_working" + unit), time);
    if (entry >= time || lastWorking > time) {
      return RowIssue.error(
          rowId,
          "contradiction",
          (entry >= time
                  ? "entry" + unit + " must be below"
                  : "last_working" + unit + " cannot be above")
              + " time"
              + unit
              + ". Correct one of them.");
    }
    long count = (long) orElse(row.number("count"), 1);
    Lifetime life =
        new Lifetime(time, failed, entry, failed ? Math.max(entry, lastWorking) : time, count);
    return new ParsedRow.LifeRow(
        subject,
        life,
        !hasAssetColumn,
        failed ? row.text("failure_mode") : null,
        row.factors(),
        onClock,
        rowId);
  }

  private static ParsedRow reading(InputRow row, ParsedRow.Subject subject, long rowId) {
    boolean onClock = row.has("age_clock");
    double age = row.number(onClock ? "age_clock" : "age_h");
    if (row.time("time") == null && Double.isNaN(age)) {
      return bothEmpty("time", "age_h", rowId);
    }
    return new ParsedRow.ReadingRow(
        subject,
        row.time("time"),
        Double.isNaN(age) ? null : age,
        row.number("level"),
        onClock,
        rowId);
  }

  private static ParsedRow meter(InputRow row, long rowId) {
    boolean onClock = row.has("meter_clock");
    if (!onClock && !row.has("meter_h")) {
      return bothEmpty("meter_h", "meter_clock", rowId);
    }
    return new ParsedRow.MeterRow(
        requireNonNull(row.text("asset_id")),
        requireNonNull(row.time("time")),
        row.number(onClock ? "meter_clock" : "meter_h"),
        row.text("site"),
        meterKind(row),
        onClock,
        rowId);
  }

  private static RowIssue bothEmpty(String one, String other, long rowId) {
    return RowIssue.error(
        rowId, "missing_value", one + " and " + other + " are both empty. Fill in one of them.");
  }

  private static @Nullable MeterKind meterKind(InputRow row) {
    String kind = row.text("meter_kind");
    return kind == null ? null : MeterKind.valueOf(kind.toUpperCase(Locale.ROOT));
  }

  private static double orElse(double number, double ifEmpty) {
    return Double.isNaN(number) ? ifEmpty : number;
  }
}
