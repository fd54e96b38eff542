package dev.mainstay.jobs.ingest.asset;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Watch;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.recordkeeping.Coverage;
import dev.mainstay.core.recordkeeping.Rhythm;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * When an asset was in service and under observation.
 *
 * @param observedFrom as the register gives it, and not before installation
 * @param from when observation began; null if that is not known
 * @param silentSince its last record, if {@code retired} is presumed from the silence since
 */
record ObservationPeriod(
    @Nullable Long installed,
    @Nullable Long observedFrom,
    @Nullable Long from,
    @Nullable Long retired,
    @Nullable Long silentSince,
    Coverage coverage,
    HistoryRules rules) {

  // A part that would be older than either of these has a mistyped year.
  private static final double MOST_TIMES_THE_LONGEST = 3;
  private static final double OLDEST_PART = 30.0 * PlantTime.YEAR;

  /**
   * Reads the register's dates, and fills in the start from that of the record.
   *
   * @param covered whether the asset is one whose orders the export would hold
   */
  static ObservationPeriod of(
      KeyedRow register, boolean covered, Coverage found, HistoryRules rules, IssueLog log) {
    Long installed = register.time("installed");
    Long given = register.time("observed_from");
    if (given != null && installed != null) {
      given = Math.max(given, installed);
    }
    Long stated = given != null ? given : rules.choices().recordsFrom();
    Coverage coverage =
        stated == null ? found : new Coverage(found.gaps()).and(Coverage.since(stated));
    Long from = given != null ? given : start(installed, covered, coverage, rules);
    log.warnIf(
        stated == null
            && installed != null
            && rules.firstOrder() != null
            && requireNonNull(from) > installed,
        AssetWarning.LATE_OBSERVATION);
    return new ObservationPeriod(
        installed, given, from, register.time("retired"), null, coverage, rules);
  }

  private static @Nullable Long start(
      @Nullable Long installed, boolean covered, Coverage coverage, HistoryRules rules) {
    Long firstOrder = rules.firstOrder();
    boolean bounded = coverage.from() != Long.MIN_VALUE;
    if (installed == null) {
      return !covered || firstOrder == null ? null : bounded ? coverage.from() : firstOrder;
    } else if (firstOrder == null) {
      // With no work orders at all, silence is no evidence that nothing failed.
      return Math.max(installed, rules.asOf());
    }
    return bounded
        ? Math.max(installed, coverage.from())
        : Watch.assumedStart(installed, firstOrder);
  }

  /**
   * Cuts off a silence at either end that the register says nothing of, and chance cannot explain.
   */
  ObservationPeriod narrowedTo(Activity activity, Rhythm.Peers peers, boolean growing) {
    Long last = activity.last();
    Long start =
        (growing && activity.daysBeforeFirst() > 0) || activity.cameLater(peers)
            ? activity.first()
            : from;
    if (last == null || !activity.hasLeft(peers)) {
      return new ObservationPeriod(installed, observedFrom, start, retired, null, coverage, rules);
    }
    long left =
        Math.min(rules.asOf(), last + activity.rhythm().daysUnnoticed(peers) * PlantTime.DAY);
    return new ObservationPeriod(installed, observedFrom, start, left, last, coverage, rules);
  }

  boolean isRetired() {
    return retired != null && retired <= rules.asOf();
  }

  long until() {
    return retired == null ? rules.asOf() : Math.min(retired, rules.asOf());
  }

  Watch watch() {
    return new Watch(
        installed,
        from == null ? until() : Math.min(from, until()),
        until(),
        rules.choices().originalParts() || rules.firstOrder() == null,
        from != null,
        coverage.gaps());
  }

  Watch watchOfPartFitted(long time) {
    Watch asset = watch();
    return new Watch(time, asset.from(), asset.until(), true, true, asset.gaps());
  }

  /**
   * Returns when a component was last renewed before observation began; null if no order says so,
   * or its date looks mistyped.
   *
   * @param admitted its orders within observation, sorted by start
   */
  @Nullable Long lastRenewalBefore(List<ParsedRow.OfItem> rows, List<ParsedRow.OrderRow> admitted) {
    Order last = null;
    for (ParsedRow.OfItem row :
        from == null || rows.size() == admitted.size() ? List.<ParsedRow.OfItem>of() : rows) {
      if (row instanceof ParsedRow.OrderRow each
          && each.status() == ParsedRow.Status.DONE
          && each.order().type().changesAge()
          && each.order().start() < PlantTime.startOfDay(requireNonNull(from))
          && (last == null || each.order().start() > last.start())) {
        last = each.order();
      }
    }
    if (last == null
        || from == null
        || from >= until()
        || last.type() != WorkType.PREVENTIVE
        || (installed != null && last.start() < installed)) {
      return null;
    }
    double[] events = Activity.starts(admitted, row -> row.order().type().changesAge());
    double longest =
        IntStream.range(1, events.length)
            .mapToDouble(i -> events[i] - events[i - 1])
            .max()
            .orElse(0);
    double oldest = events.length > 2 ? MOST_TIMES_THE_LONGEST * longest : OLDEST_PART;
    return (double) (from - last.start()) <= oldest ? last.start() : null;
  }

  /** Returns the orders that fall within observation. */
  List<ParsedRow.OrderRow> admit(List<ParsedRow.OrderRow> rows, IssueLog log) {
    List<ParsedRow.OrderRow> admitted = new ArrayList<>(rows.size());
    for (ParsedRow.OrderRow row : rows) {
      long start = row.order().start();
      if (installed != null && start < PlantTime.startOfDay(installed)) {
        log.leaveOut(
            row.rowId(),
            "before_installation",
            "The asset was installed only on " + PlantTime.date(installed) + ".");
      } else if (observedFrom != null && start < PlantTime.startOfDay(observedFrom)) {
        log.leaveOut(
            row.rowId(),
            "before_observation",
            "Observation began only on " + PlantTime.date(observedFrom) + ".");
      } else if (retired != null && start >= PlantTime.startOfDay(retired) + PlantTime.DAY) {
        // The whole last day counts: an asset is often retired because it failed that day.
        log.leaveOut(
            row.rowId(),
            "after_retirement",
            "The asset was retired on " + PlantTime.date(retired) + ".");
      } else if (!coverage.includes(observedFrom == null ? start : Math.max(start, observedFrom))) {
        log.leaveOut(
            row.rowId(),
            "outside_record",
            "The order is from a time in which records were not being kept.");
      } else {
        admitted.add(row);
      }
    }
    return admitted;
  }
}
