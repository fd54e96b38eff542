package dev.mainstay.jobs.ingest.fleet;

import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.internal.calendar.FirstFailures;
import dev.mainstay.core.recordkeeping.Coverage;
import dev.mainstay.core.recordkeeping.DailyCounts;
import dev.mainstay.core.recordkeeping.Rhythm;
import dev.mainstay.core.recordkeeping.ShortGaps;
import dev.mainstay.core.recordkeeping.WholeAssetWork;
import dev.mainstay.jobs.ingest.asset.Activity;
import dev.mainstay.jobs.ingest.asset.Arrivals;
import dev.mainstay.jobs.ingest.asset.AssetHistory;
import dev.mainstay.jobs.ingest.asset.RecordPeriod;
import dev.mainstay.jobs.ingest.row.ReadCounts;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Sums over the assets, from which {@link RecordHabits} are learnt. */
final class HabitCounts implements Serializable {
  private static final long serialVersionUID = 1;

  // More than this are addresses, each too small to show a record of its own.
  private static final int MOST_SITES = 500;

  private final DailyCounts orders = new DailyCounts();
  private final DailyCounts readings = new DailyCounts();
  private final TreeMap<String, DailyCounts> bySite = new TreeMap<>();
  private final Map<String, DailyCounts> bySource = new HashMap<>();
  private final Map<String, Set<String>> sourcesByClass = new HashMap<>();
  private final Map<List<String>, ShortGaps> shortGaps = new HashMap<>();
  private final Map<String, Rhythm.Peers> rhythms = new HashMap<>();
  private final Map<String, FirstFailures> firstFailures = new HashMap<>();
  private final Map<String, Arrivals> arrivals = new HashMap<>();
  private final Map<String, WholeAssetWork> wholeWork = new HashMap<>();

  void add(AssetHistory asset) {
    Activity activity = asset.activity();
    String assetClass = asset.identity().classOrEmpty();
    double[] times = {};
    double[] failures = {};
    for (Activity.Orders some : activity.bySource()) {
      times = Activity.merged(times, some.times());
      failures = Activity.merged(failures, some.failures());
      bySource
          .computeIfAbsent(some.source(), none -> new DailyCounts())
          .add(activity.start(), activity.retired(), some.times(), some.failures());
      if (some.failures().length > 0) {
        sourcesByClass.computeIfAbsent(assetClass, none -> new TreeSet<>()).add(some.source());
      }
    }
    orders.add(activity.start(), activity.retired(), times, failures);
    firstFailures.merge(
        assetClass, FirstFailures.of(activity.start(), times, failures), FirstFailures::plus);
    String site = asset.identity().site();
    if (site != null) {
      site(site).add(activity.start(), activity.retired(), times, failures);
    }
    if (activity.readings().length > 0) {
      readings.add(activity.start(), activity.retired(), activity.readings(), new double[0]);
    }
    for (AssetHistory.Component component : asset.components()) {
      shortGaps
          .computeIfAbsent(List.of(assetClass, component.name()), none -> new ShortGaps())
          .add(component.history());
    }
    rhythms.merge(assetClass, activity.rhythm().asPeer(), Rhythm.Peers::plus);
    arrivals.merge(assetClass, activity.arrivals(), Arrivals::plus);
    wholeWork.merge(assetClass, asset.wholeWork(), WholeAssetWork::plus);
  }

  void add(HabitCounts other) {
    orders.add(other.orders);
    readings.add(other.readings);
    other.bySite.forEach((site, more) -> site(site).add(more));
    other.bySource.forEach((source, more) -> bySource.merge(source, more, DailyCounts::add));
    other.sourcesByClass.forEach(
        (name, more) -> sourcesByClass.computeIfAbsent(name, none -> new TreeSet<>()).addAll(more));
    other.shortGaps.forEach((group, more) -> shortGaps.merge(group, more, ShortGaps::add));
    other.rhythms.forEach((name, more) -> rhythms.merge(name, more, Rhythm.Peers::plus));
    other.firstFailures.forEach(
        (name, more) -> firstFailures.merge(name, more, FirstFailures::plus));
    other.arrivals.forEach((name, more) -> arrivals.merge(name, more, Arrivals::plus));
    other.wholeWork.forEach((name, more) -> wholeWork.merge(name, more, WholeAssetWork::plus));
  }

  /** Returns the day after the last order and wear reading that are no strays. */
  long end(ReadCounts ordersRead, ReadCounts readingsRead) {
    return Math.max(end(orders, ordersRead), end(readings, readingsRead));
  }

  RecordPeriod period(long firstOrder, long asOf) {
    Coverage whole = orders.coverage(firstOrder, asOf);
    Map<String, Coverage> byClass = new TreeMap<>();
    firstFailures.forEach(
        (name, first) ->
            first
                .recordsBegan(
                    new TimeSpan(Math.max(firstOrder, whole.from()), Math.min(asOf, whole.until())))
                .ifPresent(day -> byClass.put(name, Coverage.since(day))));
    return new RecordPeriod(
        whole,
        byClass,
        beyond(whole, bySite, firstOrder, asOf),
        beyond(whole, bySource, firstOrder, asOf),
        sourcesByClass);
  }

  /** Returns each group's own window, or else the fleet's if the group does not gainsay it. */
  Map<List<String>, Integer> followUpDays() {
    int ofFleet = shortGaps.values().stream().reduce(new ShortGaps(), ShortGaps::add).windowDays();
    Map<List<String>, Integer> windows = new HashMap<>();
    shortGaps.forEach(
        (group, gaps) -> {
          int days = Math.max(gaps.windowDays(), gaps.agreesWith(ofFleet) ? ofFleet : 0);
          if (days > 0) {
            windows.put(group, days);
          }
        });
    return windows;
  }

  Map<String, Rhythm.Peers> rhythms() {
    return rhythms;
  }

  Set<String> growingClasses() {
    return arrivals.entrySet().stream()
        .filter(each -> each.getValue().areCommon())
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  boolean hasRoutineWholeWork(String assetClass) {
    return wholeWork.getOrDefault(assetClass, WholeAssetWork.NONE).isRoutine();
  }

  private static long end(DailyCounts counts, ReadCounts read) {
    return read.isDated()
        ? Math.min(read.dayAfterLast(), counts.coverage(read.first(), read.dayAfterLast()).until())
        : Long.MIN_VALUE;
  }

  /** Returns the coverage of those parts of the input that lack more than the whole does. */
  private static Map<String, Coverage> beyond(
      Coverage whole, Map<String, DailyCounts> parts, long from, long until) {
    Map<String, Coverage> found = new TreeMap<>();
    if (parts.size() > 1) {
      parts.forEach(
          (name, counts) -> {
            Coverage own = counts.coverage(from, until).beyond(whole, new TimeSpan(from, until));
            if (!own.equals(Coverage.ALWAYS)) {
              found.put(name, own);
            }
          });
    }
    return found;
  }

  private DailyCounts site(String site) {
    DailyCounts counts = bySite.computeIfAbsent(site, none -> new DailyCounts());
    if (bySite.size() > MOST_SITES) {
      bySite.pollLastEntry();
    }
    return counts;
  }
}
