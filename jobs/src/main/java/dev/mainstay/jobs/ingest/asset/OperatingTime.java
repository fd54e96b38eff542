package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.Clock;
import dev.mainstay.core.history.Event;
import dev.mainstay.core.history.Meter;
import dev.mainstay.core.history.MeterKind;
import dev.mainstay.core.history.MeterLog;
import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.internal.records.ZeroedMeter;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.RowIssue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How much an asset ran.
 *
 * @param utilisation as the register gives it; NaN if it does not
 */
record OperatingTime(ObservationPeriod period, Clock clock, double utilisation) {

  // Before any date that can be read.
  private static final long LONGEST_LIFE = 300 * PlantTime.YEAR;

  static OperatingTime of(
      ObservationPeriod period,
      double utilisation,
      List<ParsedRow.MeterRow> rows,
      List<Order> orders,
      IssueLog log) {
    Clock calendar = new Clock.Calendar(Double.isNaN(utilisation) ? 1 : utilisation);
    if (rows.isEmpty()) {
      return new OperatingTime(period, calendar, utilisation);
    }
    rows.sort(
        Comparator.comparingLong(ParsedRow.MeterRow::time)
            .thenComparingDouble(ParsedRow.MeterRow::meterH));
    Optional<Meter> zeroed = zeroed(rows, orders, period);
    if (zeroed.isPresent()) {
      admit(rows, period.rules(), log);
      log.warnIf(true, AssetWarning.METER_ZEROED);
      return new OperatingTime(period, zeroed.get(), utilisation);
    }
    // What orders show of a dial cannot be mixed with a log of another kind.
    List<ParsedRow.MeterRow> logged =
        rows.stream().filter(row -> !period.rules().isOrder(row.rowId())).toList();
    List<ParsedRow.MeterRow> telling = logged.isEmpty() ? rows : logged;
    MeterKind kind = kind(telling, log);
    List<ParsedRow.MeterRow> used =
        admit(kind == MeterKind.TOTAL ? rows : telling, period.rules(), log);
    MeterLog meterLog = kind.log(readings(used));
    for (int position : meterLog.doubted()) {
      ParsedRow.MeterRow row = used.get(position);
      String detail =
          (row.onClock() ? "meter_clock" : "meter_h " + Words.quote(row.meterH()))
              + " does not fit the readings before and after it. Correct it.";
      log.add(
          period.rules().isOrder(row.rowId())
              ? RowIssue.warning(
                  row.rowId(), "meter_outlier", detail + " The rest of the row stands.")
              : RowIssue.error(row.rowId(), "meter_outlier", detail));
    }
    Meter meter = kind.meter(meterLog, period.installed()).orElse(null);
    log.warnIf(meter == null && !used.isEmpty(), AssetWarning.METER_UNUSABLE);
    log.warnIf(
        meter != null && kind == MeterKind.TOTAL && meterLog.breaks() > 0,
        AssetWarning.METER_REPLACED);
    return new OperatingTime(period, meter == null ? calendar : meter, utilisation);
  }

  /** Returns the operating hours to expect in each calendar hour from now on. */
  double usage() {
    return Double.isNaN(utilisation) ? clock.usage() : utilisation;
  }

  /**
   * Returns the clock of one item, which follows its recorded uptimes if nothing better is known.
   */
  OperatingTime of(List<Event> events) {
    double recorded =
        clock.isMeasured() || !Double.isNaN(utilisation)
            ? Double.NaN
            : Chronicler.recordedUsage(events);
    return Double.isNaN(recorded)
        ? this
        : new OperatingTime(period, new Clock.Calendar(recorded), utilisation);
  }

  /** Returns the meter, if it was set back at each failure, at each planned renewal, or at both. */
  private static Optional<Meter> zeroed(
      List<ParsedRow.MeterRow> rows, List<Order> orders, ObservationPeriod period) {
    // Of several readings at one time, the highest was taken before the meter was set back.
    Map<Long, MeterLog.Reading> byTime = new TreeMap<>();
    readings(rows).forEach(reading -> byTime.put(reading.time(), reading));
    List<MeterLog.Reading> readings = List.copyOf(byTime.values());
    return Stream.of(
            Set.of(WorkType.CORRECTIVE, WorkType.PREVENTIVE),
            Set.of(WorkType.CORRECTIVE),
            Set.of(WorkType.PREVENTIVE))
        .filter(
            types ->
                rows.stream()
                    .allMatch(row -> row.kind() == null || row.kind() == MeterKind.RESTARTING))
        .map(
            types ->
                orders.stream()
                    .filter(order -> types.contains(order.type()))
                    .map(Order::start)
                    .collect(Collectors.toSet()))
        .filter(repairs -> repairs.size() > 1 && byTime.keySet().containsAll(repairs))
        .flatMap(repairs -> ZeroedMeter.totals(readings, repairs, period.installed()).stream())
        .findFirst()
        .flatMap(totals -> Meter.of(MeterLog.of(totals), period.installed()));
  }

  /**
   * Returns the time with the clock stopped in some spans, unless a meter has done that already.
   */
  OperatingTime stoppedIn(List<TimeSpan> absences, List<Order> orders) {
    if (absences.isEmpty() || clock.isMeasured()) {
      return this;
    }
    // A clock that stops by itself must do so for downtime too.
    List<TimeSpan> stops = new ArrayList<>(absences);
    orders.stream()
        .filter(order -> order.downtimeH() > 0)
        .forEach(
            order ->
                stops.add(
                    new TimeSpan(
                        order.start(), order.start() + PlantTime.seconds(order.downtimeH()))));
    stops.add(new TimeSpan(period.until() + PlantTime.DAY, period.until() + 2 * PlantTime.DAY));
    stops.sort(Comparator.comparingLong(TimeSpan::from));
    MeterLog.Reading last = new MeterLog.Reading(stops.get(0).from() - LONGEST_LIFE, 0);
    List<MeterLog.Reading> readings = new ArrayList<>(List.of(last));
    for (TimeSpan stop : stops) {
      if (stop.from() > last.time()) {
        last =
            new MeterLog.Reading(stop.from(), last.hours() + clock.hours(last.time(), stop.from()));
        readings.add(last);
      }
      if (stop.until() > last.time()) {
        last = new MeterLog.Reading(stop.until(), last.hours());
        readings.add(last);
      }
    }
    return Meter.of(new MeterLog(readings, List.of(), 0), null)
        .map(meter -> new OperatingTime(period, meter, usage()))
        .orElse(this);
  }

  /**
   * Returns the kind that the rows all state, if their readings allow it, or else that they show.
   */
  private static MeterKind kind(List<ParsedRow.MeterRow> rows, IssueLog log) {
    List<MeterLog.Reading> readings = readings(rows).stream().distinct().toList();
    MeterKind stated = rows.get(0).kind();
    // Maximo calls a meter a delta meter, and still lists its total.
    if (stated != null
        && rows.stream().allMatch(row -> row.kind() == stated)
        && (stated != MeterKind.PERIOD
            || stated.suits(readings)
            || !MeterKind.TOTAL.suits(readings))) {
      return stated;
    }
    MeterKind shown = MeterKind.of(readings);
    log.warnIf(shown == MeterKind.PERIOD, AssetWarning.METER_OF_PERIODS);
    log.warnIf(shown == MeterKind.RESTARTING, AssetWarning.METER_RESTARTS);
    return shown;
  }

  private static List<MeterLog.Reading> readings(List<ParsedRow.MeterRow> rows) {
    return rows.stream().map(row -> new MeterLog.Reading(row.time(), row.meterH())).toList();
  }

  private static List<ParsedRow.MeterRow> admit(
      List<ParsedRow.MeterRow> rows, HistoryRules rules, IssueLog log) {
    List<ParsedRow.MeterRow> used = new ArrayList<>();
    for (ParsedRow.MeterRow row : rows) {
      ParsedRow.MeterRow last = used.isEmpty() ? null : used.get(used.size() - 1);
      if (last == null || last.time() != row.time() || last.meterH() != row.meterH()) {
        used.add(row);
      } else if (!rules.isOrder(row.rowId())) {
        log.repeats(row.rowId(), last.rowId());
      }
    }
    return used;
  }
}
