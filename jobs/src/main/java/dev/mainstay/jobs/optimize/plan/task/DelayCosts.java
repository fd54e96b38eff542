package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plan.DelayCost;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import org.jspecify.annotations.Nullable;

/** Prices the delay of an item's work, by whatever its advice rests on. */
record DelayCosts(PlannedItem planned, Horizon horizon, Seed seed) {
  private static final double RISK_DAYS = 90;

  /** Returns the price for the next job, from its due date or from now if it is overdue. */
  DelayCost first(Recommendation.Due due) {
    FittedItem item = planned.item();
    double hours = 24.0 * horizon.day(due.nextDue()) * item.profile().usage();
    RepairModel.Standing now = item.state().standing();
    if (due.nextAction() == NextAction.REPLACE_WORN) {
      // A worn part is as good as failed, and that failure is a matter of weeks.
      Parameters.Costs costs = item.parameters().costs();
      return DelayCost.steady(
          requireNonNullElse(costs.costCorrective(), 0.0) / 28 + perDay(costs.costDowntimePerH()),
          item.parameters().planning().isCritical() ? 0 : Double.POSITIVE_INFINITY);
    }
    double run = Math.max(planned.everyH(), due.overdue() ? hoursRun(now) : 0);
    return from(
        new RepairModel.Standing(
            now.age() + hours, now.known(), now.sinceRenewal() + hours, now.services()),
        run);
  }

  /** Returns the price for a job that has come round on time. */
  DelayCost later() {
    return from(
        new RepairModel.Standing(planned.everyH(), true, planned.everyH(), 0), planned.everyH());
  }

  private double hoursRun(RepairModel.Standing now) {
    Recommendation.Action action = requireNonNull(planned.booking()).work();
    return TimePolicy.named(action.policy())
        .map(
            policy ->
                policy.restartsAtFailure() || action.periodsPerOverhaul() != null
                    ? now.age()
                    : now.sinceRenewal())
        .orElse(0.0);
  }

  // Critical work may not wait at all, which puts it first in its week.
  private DelayCost from(RepairModel.Standing standing, double hoursRun) {
    DelayCost cost = priced(standing, hoursRun);
    return planned.item().parameters().planning().isCritical()
        ? new DelayCost(cost.costs(), 0)
        : cost;
  }

  private DelayCost priced(RepairModel.Standing standing, double hoursRun) {
    ItemPlan plan = planned.followed();
    Recommendation row = plan.recommendation();
    Parameters given = plan.item().parameters();
    TimeBasedPlan timed = TimeBasedPlan.of(plan, seed).orElse(null);
    if (timed != null && row.economics() != null) {
      return DelayCost.of(
          timed.situation(),
          standing,
          row.economics().costRate(),
          plan.item().profile().usage(),
          days(timed.range().longest() - hoursRun));
    }
    Double unavailability = row.appraisal().unavailability();
    if (unavailability != null) {
      // By the time of its test, an item has failed with about twice its mean unavailability.
      return DelayCost.steady(
          Math.min(1, 2 * unavailability) * perDay(given.costs().costDowntimePerH()),
          days(HiddenItem.of(plan.item()).longest() - hoursRun));
    }
    double risk = requireNonNullElse(row.outlook().failureProbability90d(), 0.0);
    return DelayCost.steady(
        risk * requireNonNullElse(given.costs().costCorrective(), 0.0) / RISK_DAYS,
        days(
            requireNonNullElse(given.practice().maxIntervalH(), Double.POSITIVE_INFINITY)
                - hoursRun));
  }

  private double perDay(@Nullable Double perHour) {
    return 24 * planned.item().profile().usage() * requireNonNullElse(perHour, 0.0);
  }

  private double days(double hours) {
    return hours / (24 * planned.item().profile().usage());
  }
}
