package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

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

  private final InputFile file;
  private final int position;
  private final boolean hasAssetColumn;
  private final boolean parametersNameTheFile;
  private final OrderMaker orders;

  /**
   * Prepares to read a file.
   *
   * @param horizon when the future begins
   * @param alone whether no other table names any asset
   */
  FactMaker(InputFile file, int position, long horizon, boolean alone) {
    this.file = file;
    this.position = position;
    this.orders = new OrderMaker(file.layout().fills("start"), horizon);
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
      Verdict undone = OrderMaker.undone(row, place);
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
      return orders.order(row, subject, place);
    }
    return row.table() == InputTable.LIFETIMES
        ? life(row, subject, place)
        : reading(row, subject, place);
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
