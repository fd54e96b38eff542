package dev.mainstay.jobs.backtest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.Exposure;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.fit.FittedPart;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An item's record after the date, beside what a run at that date would have forecast.
 *
 * @param forecast null where it had no model at the date
 * @param baseline the failures at its peer group's constant rate
 */
record HeldBack(
    ItemKey key,
    PeerGroup group,
    Exposure since,
    @Nullable Count forecast,
    double baseline,
    boolean failedCheck,
    boolean unchecked) {
  private static final int FLEET_PATHS = 1_000_000;
  private static final int LEAST_PATHS = 12;
  private static final int MOST_PATHS = 1000;

  /**
   * An item's forecast failures.
   *
   * @param years for which it was followed
   */
  record Count(double mean, double variance, double byShape, double years, SharedDoubt doubt) {}

  /**
   * An item as it was fitted at the date.
   *
   * @param fingerprint of its past, so that equal pasts get equal forecasts
   */
  record AtDate(FittedItem item, double peersRate, long fingerprint) {
    /** Returns the members that had run by the date. */
    static List<AtDate> of(FittedPart part) {
      Exposure all =
          part.items().stream().map(Exposure::of).reduce(new Exposure(0, 0), Exposure::plus);
      return part
          .map(
              (item, fitted) ->
                  Optional.of(
                          new AtDate(
                              fitted,
                              (double) all.failures() / all.hours(),
                              Packing.fingerprint(item.timeline())))
                      .filter(ran -> item.timeline().observedHours() > 0))
          .stream()
          .flatMap(Optional::stream)
          .toList();
    }
  }

  /** What is needed of an item's whole record. */
  private record Later(ItemKey key, Exposure since, long until) {
    static Later of(Item item, long time) {
      TimeSpan observed = item.asMember().observed();
      return new Later(
          item.profile().key(),
          Exposure.of(item).minus(Exposure.of(item.before(time))),
          observed == null ? time : observed.until());
    }
  }

  /** Returns the items that ran on both sides of the date, out of about that many. */
  static Records<HeldBack> of(
      Records<AtDate> fitted, Records<Item> whole, long items, LocalDate date, Seed seed) {
    long time = PlantTime.of(date);
    int paths = (int) Roots.clamp(FLEET_PATHS / (double) items, LEAST_PATHS, MOST_PATHS);
    return fitted
        .lookUp(
            each -> each.item().profile().key(),
            whole.map(Later.class, item -> Later.of(item, time)),
            Later::key,
            HeldBack.class,
            (each, later) ->
                of(
                    each,
                    later.isEmpty()
                        ? new Later(each.item().profile().key(), new Exposure(0, 0), time)
                        : later.get(0),
                    time,
                    paths,
                    seed))
        .filter(item -> item.since().hours() > 0);
  }

  private static HeldBack of(AtDate fitted, Later later, long time, int paths, Seed seed) {
    FittedItem item = fitted.item();
    double[] ends = {later.since().hours()};
    Count count = null;
    if (item.model() != null && ends[0] > 0) {
      PlannedWork work = item.asDone(item.seenPractice());
      MonthlyCounts simulated =
          new Simulation(
                  item.state().toSimulate(item.model(), item.basis(), item.terms().mergedH(), work),
                  ends,
                  seed.derive(fitted.fingerprint()))
              .under(work, null, paths);
      MonthlyCounts counts =
          item.terms()
              .calibration()
              .applied(
                  simulated, simulated, ends, new double[] {(double) time, (double) later.until()});
      count =
          new Count(
              counts.failures()[0],
              counts.variance()[0],
              counts.byShape()[0],
              (double) (later.until() - time) / (double) PlantTime.YEAR,
              item.sharedDoubt());
    }
    return new HeldBack(
        later.key(),
        item.profile().peerGroup(),
        later.since(),
        count,
        fitted.peersRate() * ends[0],
        item.failedCheck(),
        item.check() == null || item.check().verdict().isUntested());
  }

  double rate() {
    return requireNonNull(forecast).mean() / since.hours();
  }
}
