package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.Clock;
import dev.mainstay.core.history.Event;
import dev.mainstay.core.history.History;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.history.Watch;
import dev.mainstay.core.history.WorkType;
import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.jobs.ingest.row.ParsedRow;
import dev.mainstay.jobs.ingest.row.Samples;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts an item's signals on its clock of operating hours, beside the orders that renewed it. */
record SignalReadings(List<Event> events, History history, Clock clock, Watch watch) {
  // Over two years of hourly readings. It bounds what a peer group's task must hold.
  private static final int MOST_READINGS = 20_000;

  SignalLog log(List<ParsedRow.SignalRows> rows) {
    Map<String, List<Samples>> byName = new TreeMap<>();
    rows.forEach(
        row -> byName.computeIfAbsent(row.signal(), none -> new ArrayList<>()).add(row.samples()));
    List<Event> renewing =
        events.stream()
            .filter(
                event -> event.type() == WorkType.CORRECTIVE || event.type() == WorkType.PREVENTIVE)
            .toList();
    List<SignalLog.Series> series = new ArrayList<>();
    byName.forEach((name, all) -> series.add(series(name, fullest(all), renewing)));
    series.removeIf(each -> each.values().length == 0);
    double[] since =
        history.hoursSince(renewing.stream().mapToLong(Event::start).toArray(), clock, watch);
    Timeline timeline = history.timeline();
    boolean original =
        watch.installed() != null && timeline.original() && timeline.observedHours() > 0;
    return new SignalLog(
        series,
        IntStream.range(0, since.length)
            .mapToObj(
                i -> new SignalLog.Renewal(since[i], renewing.get(i).type() == WorkType.CORRECTIVE))
            .toList(),
        original ? timeline.entryAge() + Arrays.stream(timeline.hours()).sum() : null);
  }

  /** Joins the readings that have a time, if any has. Ages count only if all of those have one. */
  private static Samples fullest(List<Samples> all) {
    List<Samples> timed = all.stream().filter(some -> some.times().length > 0).toList();
    boolean aged = timed.stream().allMatch(some -> some.ages().length > 0);
    return Samples.sorted(
        timed.isEmpty()
            ? all
            : aged
                ? timed
                : timed.stream()
                    .map(some -> new Samples(some.times(), new double[0], some.values()))
                    .toList());
  }

  private SignalLog.Series series(String name, Samples all, List<Event> renewing) {
    Samples used =
        (all.times().length == 0 ? all : outsideRepairs(all, renewing))
            .summarised(MOST_READINGS, Double.POSITIVE_INFINITY);
    double[] since =
        history.hoursSince(
            Arrays.stream(used.times()).mapToLong(time -> (long) time).toArray(), clock, watch);
    // While a meter stands, the machine is at rest, and its signals say nothing of its health.
    boolean[] ran = new boolean[used.size()];
    for (int i = 0; i < ran.length; i++) {
      ran[i] =
          i == 0
              || since.length == 0
              || used.ages().length > 0
              || (used.times()[i] == used.times()[i - 1] ? ran[i - 1] : since[i] < since[i - 1]);
    }
    Samples running = new Samples(since, used.ages(), used.values()).where(i -> ran[i]);
    return new SignalLog.Series(name, running.times(), running.ages(), running.values());
  }

  /**
   * Leaves out the readings that could be of either part: those during the work, or later on a day
   * that has no hour.
   */
  private static Samples outsideRepairs(Samples all, List<Event> renewing) {
    boolean[] unsure = new boolean[all.size()];
    int next = 0;
    for (Event event : renewing) {
      long until =
          Math.max(
              event.restart(),
              event.start() == PlantTime.startOfDay(event.start())
                  ? event.start() + PlantTime.DAY
                  : event.start());
      for (; next < unsure.length && all.times()[next] < (double) until; next++) {
        unsure[next] = all.times()[next] > (double) event.start();
      }
    }
    return all.where(i -> !unsure[i]);
  }
}
