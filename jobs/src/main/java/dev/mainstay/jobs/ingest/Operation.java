package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.Chronicler;
import dev.mainstay.core.history.Clock;
import dev.mainstay.core.history.Event;
import dev.mainstay.core.history.Meter;
import dev.mainstay.core.history.MeterLog;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.cell.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How much an asset ran.
 *
 * @param utilisation as the register gives it; NaN if it does not
 */
record Operation(Tenure tenure, Clock clock, double utilisation) {

  static Operation of(Tenure tenure, double utilisation, List<Fact.MeterRow> rows, Ledger ledger) {
    Clock calendar = new Clock.Calendar(Double.isNaN(utilisation) ? 1 : utilisation);
    if (rows.isEmpty()) {
      return new Operation(tenure, calendar, utilisation);
    }
    List<Fact.MeterRow> used = admit(rows, tenure.rules(), ledger);
    MeterLog log =
        MeterLog.of(
            used.stream().map(row -> new MeterLog.Reading(row.time(), row.meterH())).toList());
    for (int position : log.doubted()) {
      Fact.MeterRow row = used.get(position);
      String detail =
          "meter_h "
              + Words.quote(row.meterH())
              + " does not fit the readings before and after it. Correct it.";
      ledger.add(
          isOrder(row, tenure.rules())
              ? Verdict.warning(
                  row.place(), "meter_outlier", detail + " The rest of the row stands.")
              : Verdict.error(row.place(), "meter_outlier", detail));
    }
    Meter meter = Meter.of(log, tenure.installed()).orElse(null);
    ledger.remarkIf(meter == null && !used.isEmpty(), Remark.METER_UNUSABLE);
    ledger.remarkIf(meter != null && log.breaks() > 0, Remark.METER_REPLACED);
    return new Operation(tenure, meter == null ? calendar : meter, utilisation);
  }

  /** Returns the operating hours to expect in each calendar hour from now on. */
  double usage() {
    return Double.isNaN(utilisation) ? clock.usage() : utilisation;
  }

  /**
   * Returns the clock of one item, which follows its recorded uptimes if nothing better is known.
   */
  Operation of(List<Event> events) {
    double recorded =
        clock.isMeasured() || !Double.isNaN(utilisation)
            ? Double.NaN
            : Chronicler.recordedUsage(events);
    return Double.isNaN(recorded)
        ? this
        : new Operation(tenure, new Clock.Calendar(recorded), utilisation);
  }

  private static List<Fact.MeterRow> admit(List<Fact.MeterRow> rows, Rules rules, Ledger ledger) {
    rows.sort(
        Comparator.comparingLong(Fact.MeterRow::time).thenComparingDouble(Fact.MeterRow::meterH));
    List<Fact.MeterRow> used = new ArrayList<>();
    for (Fact.MeterRow row : rows) {
      Fact.MeterRow last = used.isEmpty() ? null : used.get(used.size() - 1);
      if (row.time() > rules.asOf()) {
        ledger.add(rules.tooLate(row.place()));
      } else if (last == null || last.time() != row.time() || last.meterH() != row.meterH()) {
        used.add(row);
      } else if (!isOrder(row, rules)) {
        ledger.repeats(row.place(), last.place());
      }
    }
    return used;
  }

  private static boolean isOrder(Fact.MeterRow row, Rules rules) {
    return rules.catalog().file(row.place()).table() == InputTable.WORK_ORDERS;
  }
}
