package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.recordkeeping.Rhythm;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.ParsedRow.OrderRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * When an asset appears in the record, from which {@link RecordHabits} are learnt. Times rise, and
 * are held as doubles, which is exact for whole seconds.
 *
 * @param start when it entered service or observation; null if the register does not say
 * @param readings of wear
 * @param first of its orders and readings; null if there is none
 * @param last of those
 * @param daysBeforeFirst of recorded time, for an asset that is only assumed to have been there
 */
public record Activity(
    @Nullable Long start,
    @Nullable Long retired,
    List<Orders> bySource,
    double[] readings,
    @Nullable Long first,
    @Nullable Long last,
    long daysBeforeFirst,
    Rhythm rhythm) {

  /** The orders in one source, and the failures among them. */
  public record Orders(String source, double[] times, double[] failures) {}

  static Activity of(
      Collection<List<OrderRow>> byComponent, List<ParsedRow> rows, ObservationPeriod period) {
    HistoryRules rules = period.rules();
    List<OrderRow> orders = new ArrayList<>();
    byComponent.forEach(orders::addAll);
    if (byComponent.size() > 1) {
      orders.sort(Comparator.comparing(OrderRow::order, Order.BY_START));
    }
    Map<String, List<OrderRow>> bySource = new TreeMap<>();
    orders.forEach(
        row ->
            bySource
                .computeIfAbsent(
                    rules.fileIndex().file(row.rowId()).source(), none -> new ArrayList<>())
                .add(row));
    double[] readings = readingTimes(rows, rules.asOf(), false);
    double[] failures = starts(orders, OrderRow::isFailure);
    double[] routine =
        merged(starts(orders, row -> !row.isFailure()), readingTimes(rows, rules.asOf(), true));
    double[] all = merged(routine, failures);
    Long start = period.observedFrom() == null ? period.installed() : period.observedFrom();
    Long from = period.from();
    return new Activity(
        start,
        period.retired(),
        bySource.entrySet().stream()
            .map(
                each ->
                    new Orders(
                        each.getKey(),
                        starts(each.getValue(), row -> true),
                        starts(each.getValue(), OrderRow::isFailure)))
            .toList(),
        readings,
        all.length == 0 ? null : (long) all[0],
        all.length == 0 ? null : (long) all[all.length - 1],
        start != null || from == null || all.length == 0
            ? 0
            : period.coverage().recorded(from, (long) all[0]) / PlantTime.DAY,
        Rhythm.of(routine, failures, period.coverage(), period.until()));
  }

  /** Returns whether any peers could make a silence of this asset's one beyond chance. */
  public boolean isQuiet() {
    return rhythm.canJudge(Math.max(daysBeforeFirst, retired == null ? rhythm.silentDays() : 0));
  }

  public boolean hasSilenceBeyondChance(Rhythm.Peers peers) {
    return cameLater(peers) || hasLeft(peers);
  }

  /**
   * Counts the asset as one that clearly came later, by its own rhythm alone, or one that clearly
   * did not.
   */
  public Arrivals arrivals() {
    boolean later = cameLater(Rhythm.Peers.NONE);
    return new Arrivals(
        later ? 1 : 0,
        later || (start == null && rhythm.isBeyondChance(Integer.MAX_VALUE, Rhythm.Peers.NONE))
            ? 1
            : 0);
  }

  boolean cameLater(Rhythm.Peers peers) {
    return rhythm.isBeyondChance(daysBeforeFirst, peers);
  }

  boolean hasLeft(Rhythm.Peers peers) {
    return retired == null && rhythm.hasGoneSilent(peers);
  }

  /** Returns two rising series as one. */
  public static double[] merged(double[] some, double[] more) {
    if (some.length == 0 || more.length == 0) {
      return some.length == 0 ? more : some;
    }
    double[] all = Arrays.copyOf(some, some.length + more.length);
    System.arraycopy(more, 0, all, some.length, more.length);
    Arrays.sort(all);
    return all;
  }

  static double[] starts(List<OrderRow> orders, Predicate<OrderRow> wanted) {
    double[] starts = new double[orders.size()];
    int count = 0;
    for (OrderRow row : orders) {
      if (wanted.test(row)) {
        starts[count++] = (double) row.order().start();
      }
    }
    return Arrays.copyOf(starts, count);
  }

  private static double[] readingTimes(List<ParsedRow> rows, long asOf, boolean withMeters) {
    DoubleStream.Builder times = DoubleStream.builder();
    // A day of signals is one sign of life.
    Set<Long> days = new HashSet<>();
    for (ParsedRow row : rows) {
      if (row instanceof ParsedRow.ReadingRow reading && reading.time() != null) {
        times.add(reading.time().doubleValue());
      } else if (row instanceof ParsedRow.SignalRows signal) {
        Arrays.stream(signal.samples().times())
            .forEach(time -> days.add(PlantTime.startOfDay((long) time)));
      } else if (withMeters && row instanceof ParsedRow.MeterRow reading) {
        times.add((double) reading.time());
      }
    }
    days.forEach(day -> times.add(day.doubleValue()));
    return times.build().filter(time -> time < (double) asOf).sorted().toArray();
  }
}
