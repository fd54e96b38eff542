package dev.mainstay.jobs.optimize.plan.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.forecast.Calibration;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.Booking;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.plan.task.Successor;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import dev.mainstay.jobs.table.codec.Packing;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One item's months under the plan and under today's practice, and what they cost. */
record ItemForecast(Side plan, Side today) {
  /**
   * The months under one practice.
   *
   * @param prices null if a cost that it needs is not known
   */
  record Side(MonthlyCounts counts, @Nullable Prices prices) {}

  /** What each event costs, and each operating hour besides. */
  record Prices(double failure, double renewal, double visit, double downPerH, double perH) {}

  /** Returns nothing for an item that has no model. */
  static Optional<ItemForecast> of(
      PlannedItem planned, LocalDate asOf, double[] ends, double[] times, int paths, Seed seed) {
    FittedItem item = planned.item();
    ItemPlan followed = planned.followed();
    Recommendation.Action action = followed.recommendation().action();
    if (followed.wear() != null) {
      Recommendation.Due due = planned.plan().recommendation().outlook().due();
      boolean worn = due != null && due.isWorn();
      return Optional.of(
          new WearForecast(planned, ends, paths, seedOf(item, seed))
              .of(worn ? firstJob(planned, false, asOf) : null));
    }
    if (item.model() == null) {
      return Optional.empty();
    }
    boolean hidden =
        action == null ? HiddenItem.is(item) : action.policy() == PolicyName.FAILURE_FINDING;
    Practice today =
        hidden ? tests(item) : TimeBasedPlan.today(item, TimeBasedPlan.unpriced(item, seed));
    Practice plan =
        action == null
            ? today
            : planned.booking() == null
                ? null
                : new Practice(
                    action.policy(),
                    new Rule(planned.everyH(), requireNonNullElse(action.periodsPerOverhaul(), 1)));
    PlannedWork done = item.asDone(today);
    Simulation future =
        new Simulation(
            item.state()
                .toSimulate(
                    hidden ? HiddenItem.of(item).model() : item.model(),
                    item.basis(),
                    item.terms().mergedH(),
                    hidden ? null : done),
            ends,
            seedOf(item, seed));
    // When the last test was is not on record, so today's are taken to go on from now.
    MonthlyCounts now = future.under(done, hidden && today != null ? 0.0 : null, paths);
    Double first = firstJob(planned, hidden, asOf);
    Calibration calibration = hidden ? Calibration.NONE : item.terms().calibration();
    MonthlyCounts asNow = calibration.applied(now, now, ends, times);
    MonthlyCounts asPlanned =
        action == null || (first == null && Objects.equals(PlannedWork.regular(plan), done))
            ? asNow
            : calibration.applied(
                future.under(PlannedWork.regular(plan), first, paths), now, ends, times);
    Successor next = planned.successor();
    if (next != null && next.life() != null) {
      double[] since = next.hoursSince(times, item.profile().usage());
      if (since[since.length - 1] > 0) {
        MonthlyCounts ofNew =
            new Simulation(
                    FittedItem.State.aged(0, false)
                        .toSimulate(next.life(), item.basis(), item.terms().mergedH(), null),
                    since,
                    seedOf(item, seed))
                .under(PlannedWork.regular(plan), null, paths);
        asPlanned = next.spliced(asPlanned, ofNew, times);
      }
    }
    Optional<TimeBasedPlan> grouped =
        action == null || action.systemId() == null
            ? Optional.empty()
            : TimeBasedPlan.of(followed, seed);
    Parameters.Costs costs = item.parameters().costs();
    return Optional.of(
        new ItemForecast(
            new Side(
                asPlanned,
                prices(costs, plan, hidden, grouped.map(TimeBasedPlan::setupRate).orElse(0.0))),
            hidden && today == null
                ? new Side(asPlanned, prices(costs, plan, true, 0))
                : new Side(
                    asNow,
                    prices(
                        costs,
                        today,
                        hidden,
                        grouped.map(TimeBasedPlan::setupRateToday).orElse(0.0)))));
  }

  /**
   * Returns the jobs of an item that has a task and no model, so that its failures are not known.
   */
  static MonthlyCounts jobsAlone(PlannedItem planned, LocalDate asOf, double[] ends) {
    MonthlyCounts counts = MonthlyCounts.none(ends.length);
    double first = requireNonNullElse(firstJob(planned, true, asOf), planned.everyH() / 2);
    double[] jobs =
        requireNonNull(planned.booking()).work().policy() == PolicyName.FAILURE_FINDING
            ? counts.visits()
            : counts.renewals();
    double before = 0;
    for (int month = 0; month < ends.length; month++) {
      double upTo = Math.max(0, Math.ceil((ends[month] - first) / planned.everyH()));
      jobs[month] = upTo - before;
      before = upTo;
    }
    return counts;
  }

  boolean isCosted() {
    return plan.prices() != null && today.prices() != null;
  }

  private static @Nullable Practice tests(FittedItem item) {
    Double interval = item.parameters().practice().currentIntervalH();
    return interval == null ? null : new Practice(PolicyName.FAILURE_FINDING, Rule.every(interval));
  }

  /** Returns the hours until the first job, where the item's own clock would not give them. */
  private static @Nullable Double firstJob(PlannedItem planned, boolean hidden, LocalDate asOf) {
    Booking booking = planned.booking();
    Recommendation.Due due = booking == null ? null : booking.due();
    if (booking == null || due == null) {
      return null;
    }
    LocalDate date = booking.planned();
    if (date == null) {
      return Double.POSITIVE_INFINITY;
    }
    return booking.ownClock() && !hidden
        ? null
        : 24.0 * (double) ChronoUnit.DAYS.between(asOf, date) * planned.item().profile().usage();
  }

  private static @Nullable Prices prices(
      Parameters.Costs costs, @Nullable Practice practice, boolean hidden, double setupPerH) {
    if (hidden) {
      return costs.costInspection() == null || costs.costDowntimePerH() == null
          ? null
          : new Prices(
              requireNonNullElse(costs.costCorrective(), 0.0),
              0,
              costs.costInspection(),
              costs.costDowntimePerH(),
              0);
    }
    Double renewal = practice == null ? Double.valueOf(0) : costs.costPreventive();
    Double service =
        practice == null || practice.rule().periods() == 1
            ? Double.valueOf(0)
            : costs.costService();
    return costs.costCorrective() == null || renewal == null || service == null
        ? null
        : new Prices(costs.costCorrective(), renewal, service, 0, setupPerH);
  }

  private static Seed seedOf(FittedItem item, Seed seed) {
    return seed.derive("forecast").derive(Packing.fingerprint(item.profile().key()));
  }
}
