package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.Signal;
import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.InspectedItem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Moves readings between the two forms that a group can be modelled in: one gauge, or signals. */
final class Gauges {
  // A law of increments learns no more from further readings, and sorting them out is slow.
  private static final int MOST_READINGS_A_GROUP = 200_000;
  private static final int FEWEST_READINGS_AN_ITEM = 50;

  private Gauges() {}

  /** Returns whether the items have more than one thing read between them. */
  static boolean areSeveral(List<InspectedItem> items) {
    return items.stream()
            .flatMap(
                item ->
                    Stream.concat(
                        item.log().series().stream().map(SignalLog.Series::name),
                        item.readings().stream().limit(1).map(any -> InspectedItem.GAUGE)))
            .distinct()
            .count()
        > 1;
  }

  /** Returns items that have one signal at most, with that as their gauge. */
  static List<InspectedItem> ofLoneSignal(List<InspectedItem> items) {
    int most = Math.max(FEWEST_READINGS_AN_ITEM, MOST_READINGS_A_GROUP / items.size());
    return items.stream()
        .map(
            item ->
                item.log().series().isEmpty()
                    ? item
                    : asGauge(item, item.log().series().get(0), most))
        .toList();
  }

  private static InspectedItem asGauge(InspectedItem item, SignalLog.Series series, int most) {
    Stream<InspectedItem.Reading> taken =
        Trace.spread(series.values().length, most)
            .mapToObj(
                i ->
                    new InspectedItem.Reading(
                        series.hoursAgo().length == 0 ? null : series.hoursAgo()[i],
                        series.ages().length == 0 ? null : series.ages()[i],
                        series.values()[i],
                        null));
    return new InspectedItem(
        item.item(),
        Stream.concat(item.readings().stream(), taken)
            .sorted(Comparator.comparingDouble(Gauges::clock))
            .toList(),
        item.signals());
  }

  private static double clock(InspectedItem.Reading reading) {
    return reading.hoursAgo() == null ? requireNonNull(reading.ageH()) : -reading.hoursAgo();
  }

  /** Returns the log of an item that has signals, among which its gauge counts. */
  static SignalLog asSignals(InspectedItem item) {
    SignalLog log = item.log();
    List<InspectedItem.Reading> timed =
        item.readings().stream().filter(each -> each.hoursAgo() != null).toList();
    List<InspectedItem.Reading> used = timed.isEmpty() ? item.readings() : timed;
    List<SignalLog.Series> series = new ArrayList<>(log.series());
    if (!used.isEmpty()
        && series.stream().noneMatch(each -> each.name().equals(InspectedItem.GAUGE))) {
      series.add(
          new SignalLog.Series(
              InspectedItem.GAUGE,
              timed.stream().mapToDouble(each -> requireNonNull(each.hoursAgo())).toArray(),
              timed.isEmpty() ? used.stream().mapToDouble(Gauges::clock).toArray() : new double[0],
              used.stream().mapToDouble(InspectedItem.Reading::level).toArray()));
    }
    return new SignalLog(series, log.renewals(), log.installedHoursAgo());
  }

  /**
   * Returns the parts into which an item's gauge has been sorted, each with its end. The last is in
   * place.
   */
  static List<MonitoredPart> partsByGauge(InspectedItem item, WearHistory history) {
    List<Unit> units = history.units();
    List<MonitoredPart> parts = new ArrayList<>();
    if (item.readings().stream().allMatch(each -> each.hoursAgo() == null)
        && units.get(0).readings() > 0
        && units.stream().filter(unit -> unit.readings() > 0).count() == 1) {
      return item.log().byAge(signal(units.get(0)), item.item().lifetimes());
    }
    for (int i = 0; i < units.size(); i++) {
      Unit unit = units.get(i);
      double last = unit.readings() == 0 ? 0 : unit.hours()[unit.readings() - 1];
      double idle = requireNonNullElse(unit.idleHours(), 0.0);
      double next =
          i + 1 == units.size() ? Double.POSITIVE_INFINITY : firstReadHoursAgo(units.get(i + 1));
      // An order dated only to the day may stand before the part's last readings.
      SignalLog.Renewal end =
          item.log().renewals().stream()
              .filter(
                  each ->
                      each.hoursAgo() >= next && each.hoursAgo() <= idle + Math.min(24, last / 20))
              .findFirst()
              .orElse(null);
      parts.add(
          new MonitoredPart(
              signal(unit),
              last
                  + (i + 1 == units.size()
                      ? idle
                      : end == null ? 0 : Math.max(0, idle - end.hoursAgo())),
              end != null && end.failed()));
    }
    return parts;
  }

  private static double firstReadHoursAgo(Unit unit) {
    return unit.readings() == 0
        ? 0
        : requireNonNullElse(unit.idleHours(), 0.0)
            + unit.hours()[unit.readings() - 1]
            - unit.hours()[0];
  }

  private static List<Signal> signal(Unit unit) {
    return unit.readings() == 0
        ? List.of()
        : List.of(new Signal(InspectedItem.GAUGE, unit.hours(), unit.levels()));
  }

  /**
   * Returns a part as failed from when its readings pass a limit for good, with none after that.
   */
  static MonitoredPart failingAt(MonitoredPart part, WearScale scale, @Nullable Double limit) {
    if (limit == null || part.signals().isEmpty()) {
      return part;
    }
    Signal gauge = part.signals().get(0);
    int sound = gauge.values().length;
    while (sound > 0 && scale.wearAt(gauge.values()[sound - 1]) >= limit) {
      sound--;
    }
    if (sound == 0 || sound == gauge.values().length) {
      return sound == 0 ? new MonitoredPart(List.of(), 0, false) : part;
    }
    double[] ages = Arrays.copyOf(gauge.ages(), sound + 1);
    double[] levels = Arrays.copyOf(gauge.values(), sound + 1);
    double level = scale.levelAt(limit);
    ages[sound] =
        ages[sound - 1]
            + (ages[sound] - ages[sound - 1])
                * (level - levels[sound - 1])
                / (levels[sound] - levels[sound - 1]);
    levels[sound] = level;
    return new MonitoredPart(List.of(new Signal(gauge.name(), ages, levels)), ages[sound], true);
  }
}
