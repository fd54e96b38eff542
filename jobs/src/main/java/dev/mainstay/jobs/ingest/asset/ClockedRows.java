package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.LifeRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.MeterRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OfItem;
import dev.mainstay.jobs.ingest.row.ParsedRow.ReadingRow;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.item.ClassClock;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns what an asset's rows count on its class's clock into operating hours. */
final class ClockedRows {
  private final @Nullable String assetClass;
  private final @Nullable ClassClock clock;
  private final IssueLog log;

  ClockedRows(@Nullable String assetClass, Clocks clocks, IssueLog log) {
    this.assetClass = assetClass;
    this.clock = clocks.find(assetClass);
    this.log = log;
  }

  /** Returns the lives and wear readings in hours, and orders as they are. */
  List<OfItem> ofItems(List<OfItem> rows) {
    List<OfItem> converted = new ArrayList<>(rows.size());
    for (OfItem row : rows) {
      if (row instanceof LifeRow life && life.onClock()) {
        perHour("time_clock", row.rowId()).ifPresent(rate -> converted.add(life.inHours(rate)));
      } else if (row instanceof ReadingRow reading && reading.onClock()) {
        perHour("age_clock", row.rowId()).ifPresent(rate -> converted.add(reading.inHours(rate)));
      } else if (row instanceof ParsedRow.SignalRows signal && signal.onClock()) {
        perHour("age_clock", row.rowId()).ifPresent(rate -> converted.add(signal.inHours(rate)));
      } else {
        boolean aged =
            row instanceof LifeRow || (row instanceof ReadingRow reading && reading.ageH() != null);
        log.warnIf(clock != null && aged, AssetWarning.HOURS_FOR_A_CLOCK);
        converted.add(row);
      }
    }
    return converted;
  }

  /** Returns the parameters that can be used. {@link KeyedRow#inHours} converts them later. */
  List<KeyedRow> parameters(List<KeyedRow> rows) {
    return rows.stream()
        .filter(
            row ->
                row.clockColumn()
                    .map(column -> perHour(column, row.rowId()).isPresent())
                    .orElse(true))
        .toList();
  }

  /** Returns how much the asset ran: by its class's clock if that is read, and else by the hour. */
  OperatingTime operatingTime(
      ObservationPeriod period, KeyedRow register, List<MeterRow> meters, List<Order> orders) {
    List<MeterRow> counted = new ArrayList<>();
    List<MeterRow> inHours = new ArrayList<>();
    for (MeterRow row : meters) {
      if (!row.onClock()) {
        inHours.add(row);
      } else if (clock != null) {
        counted.add(row.inHours(clock.perHour()));
      } else {
        String detail = Clocks.missing("meter_clock", assetClass);
        log.add(
            period.rules().isOrder(row.rowId())
                ? inUsedRow(row.rowId(), detail)
                : RowIssue.error(row.rowId(), "no_clock", detail));
      }
    }
    if (!counted.isEmpty()) {
      inHours.stream()
          .filter(row -> !period.rules().isOrder(row.rowId()))
          .forEach(
              row ->
                  log.leaveOut(row.rowId(), "other_meter", "The asset ages by its meter_clock."));
    }
    double utilisation = utilisation(register, !counted.isEmpty());
    // It sorts the rows that it is given, as the test of their pace needs.
    OperatingTime time =
        OperatingTime.of(period, utilisation, counted.isEmpty() ? inHours : counted, orders, log);
    log.warnIf(outrunsTheClock(counted), AssetWarning.FASTER_THAN_ITS_CLOCK);
    log.warnIf(
        clock != null && counted.isEmpty() && !inHours.isEmpty(), AssetWarning.HOURS_FOR_A_CLOCK);
    log.warnIf(
        clock != null && !time.clock().isMeasured() && Double.isNaN(utilisation),
        AssetWarning.NO_RATE_OF_USE);
    return time;
  }

  // A share of the time says nothing of the speed, so the clock's own readings outrank it.
  private double utilisation(KeyedRow register, boolean counted) {
    double perDay = register.number("clock_per_day");
    if (!Double.isNaN(perDay)) {
      if (clock != null) {
        log.warnIf(perDay > 24 * clock.perHour(), AssetWarning.FASTER_THAN_ITS_CLOCK);
        return Math.min(1, perDay / 24 / clock.perHour());
      }
      log.add(inUsedRow(register.rowId(), Clocks.missing("clock_per_day", assetClass)));
    }
    return counted ? Double.NaN : register.number("utilisation");
  }

  /** Takes readings in order of time. One slip makes one fast step; a wrong rate makes many. */
  private static boolean outrunsTheClock(List<MeterRow> rows) {
    long fast =
        IntStream.range(1, rows.size())
            .filter(
                i ->
                    rows.get(i).meterH() - rows.get(i - 1).meterH()
                        > PlantTime.hours(
                            rows.get(i).time() - rows.get(i - 1).time() + PlantTime.DAY))
            .count();
    return 3 * fast > rows.size();
  }

  private OptionalDouble perHour(String column, long rowId) {
    if (clock == null) {
      log.add(RowIssue.error(rowId, "no_clock", Clocks.missing(column, assetClass)));
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(clock.perHour());
  }

  private static RowIssue inUsedRow(long rowId, String detail) {
    return RowIssue.warning(rowId, "no_clock", detail + " The rest of the row stands.");
  }
}
