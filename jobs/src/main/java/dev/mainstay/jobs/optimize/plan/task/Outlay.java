package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.plan.Ladder;
import dev.mainstay.core.policy.Attitude;
import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import java.util.Optional;

/** What an item's planned work and its failures come to in a year, in the long run. */
public record Outlay(double planned, double failures, double total) {
  /**
   * Returns the planned jobs in an operating hour. Where a failure restarts the clock, they are
   * fewer than one an interval.
   */
  static double jobsPerH(ItemPlan plan, double everyH) {
    Recommendation.Action work = requireNonNull(plan.recommendation().action());
    if (plan.wear() != null) {
      WearCycle cycle = plan.wear().advised();
      return (inspections(plan, everyH) + 1 - cycle.failureShare()) / cycle.meanH();
    }
    LifeModel model = plan.item().model();
    boolean restarts =
        TimePolicy.named(work.policy()).filter(TimePolicy::restartsAtFailure).isPresent();
    return model == null || !restarts
        ? 1 / everyH
        : model.posterior().mean(life -> life.reliability(everyH) / life.meanUpTo(everyH));
  }

  private static double inspections(ItemPlan plan, double everyH) {
    return requireNonNull(plan.wear()).advised().inspections()
        * requireNonNull(requireNonNull(plan.recommendation().action()).interval()).intervalH()
        / everyH;
  }

  /**
   * Returns that of the work which the plan gives an item. A cost that is not known counts as none.
   */
  public static Outlay of(PlannedItem item, Seed seed) {
    return item.booking() == null
        ? withoutWork(item.plan())
        : of(item.followed(), item.everyH(), seed);
  }

  /** Returns that of an item's work at an interval. */
  public static Outlay of(ItemPlan plan, double everyH, Seed seed) {
    double planned = plannedPerH(plan, everyH);
    Recommendation.Economics money = plan.recommendation().economics();
    double total =
        TimeBasedPlan.of(plan, seed)
            .filter(TimeBasedPlan::canBePriced)
            .map(
                timed ->
                    new ExpectedCost(
                            timed.situation().with(Attitude.NEUTRAL),
                            TimePolicy.named(timed.policy()).orElseThrow(),
                            timed.periods())
                        .rate(everyH))
            .orElse(money == null ? planned : money.costRate());
    return yearly(
        plan.item(),
        planned,
        total,
        plan.wear() == null
            ? Double.NaN
            : plan.wear().advised().failureShare() / plan.wear().advised().meanH());
  }

  /**
   * Returns that of running to failure; for an item that repairs leave ever older, of its coming
   * year.
   */
  public static Outlay withoutWork(ItemPlan plan) {
    Recommendation.Economics money = plan.recommendation().economics();
    double total =
        money == null
            ? 0
            : requireNonNullElse(
                money.runToFailureCostRate(),
                requireNonNullElse(money.currentCostRate(), money.costRate()));
    return yearly(plan.item(), 0, total, Double.NaN);
  }

  /** Returns that of today's practice, or the plan's where only the plan can be priced. */
  public static Outlay today(PlannedItem item, Seed seed) {
    Optional<TimeBasedPlan> timed = TimeBasedPlan.of(item.plan(), seed);
    if (timed.isEmpty()) {
      Ladder.Today today = PlannedItem.today(item.plan());
      return today == null || item.booking() == null
          ? of(item, seed)
          : of(item.followed(), today.hours(), seed);
    }
    Practice practice = TimeBasedPlan.today(item.item(), timed.get().situation());
    return practice == null
        ? withoutWork(item.plan())
        : of(
            item.plan()
                .following(
                    Recommendation.Action.every(
                        practice.rule().interval(), practice.policy(), practice.rule().periods())),
            practice.rule().interval(),
            seed);
  }

  private static double plannedPerH(ItemPlan plan, double everyH) {
    Recommendation.Action work = requireNonNull(plan.recommendation().action());
    Parameters.Costs costs = plan.item().parameters().costs();
    double renewal = requireNonNullElse(costs.costPreventive(), 0.0);
    double inspection = requireNonNullElse(costs.costInspection(), 0.0);
    if (plan.wear() != null) {
      WearCycle cycle = plan.wear().advised();
      return (inspection * inspections(plan, everyH) + renewal * (1 - cycle.failureShare()))
          / cycle.meanH();
    }
    int periods = requireNonNullElse(work.periodsPerOverhaul(), 1);
    double job =
        work.policy() == PolicyName.FAILURE_FINDING
            ? inspection
            : (renewal + (periods - 1) * requireNonNullElse(costs.costService(), 0.0)) / periods;
    return job * jobsPerH(plan, everyH);
  }

  private static Outlay yearly(
      FittedItem item, double planned, double total, double knownFailures) {
    double failure = requireNonNullElse(item.parameters().costs().costCorrective(), 0.0);
    double failures =
        !Double.isNaN(knownFailures)
            ? knownFailures
            : failure > 0 && !HiddenItem.is(item) ? Math.max(0, total - planned) / failure : 0;
    double hours = item.profile().hoursPerYear();
    return hours == 0
        ? new Outlay(0, 0, 0)
        : new Outlay(planned * hours, failures * hours, total * hours);
  }
}
