package dev.mainstay.jobs.optimize.plan.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.WearTerms;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import org.jspecify.annotations.Nullable;

/**
 * The months of an item whose advice is a wear policy: its parts follow one another, and a share of
 * them fails first.
 */
record WearForecast(PlannedItem planned, double[] ends, int paths, Seed seed) {
  // A rule whose only planned job is the first.
  private static final PlannedWork ONCE =
      new PlannedWork(new Practice(PolicyName.AGE, Rule.every(Float.MAX_VALUE)), null);

  /** Takes the hours until a worn part is replaced; null if it is not worn. */
  ItemForecast of(@Nullable Double wornH) {
    Recommendation row = planned.plan().recommendation();
    WearTerms terms = requireNonNull(planned.plan().wear());
    Recommendation.Economics money = requireNonNull(row.economics());
    double advisedH = requireNonNull(requireNonNull(row.action()).interval()).intervalH();
    double extra = requireNonNull(planned.booking()).interval().extraCost();
    ItemForecast.Side plan =
        side(terms.advised(), advisedH / planned.everyH(), money.costRate() * (1 + extra), wornH);
    return new ItemForecast(
        plan,
        terms.today() == null
            ? plan
            : side(
                terms.today(),
                1,
                requireNonNull(money.currentCostRate()),
                wornH == null ? null : 0.0));
  }

  private ItemForecast.Side side(
      WearCycle cycle, double moreOften, double costRate, @Nullable Double wornH) {
    Double age = planned.plan().recommendation().outlook().ageH();
    double least = requireNonNullElse(age, 0.0);
    double inspections = moreOften * cycle.inspections() / cycle.meanH();
    double failed = cycle.failureShare();
    MonthlyCounts parts =
        new Simulation(
                Simulation.Subject.of(
                    LifeModel.certain(cycle.timeInPlace(), RepairModel.RENEWAL),
                    new RepairModel.Standing(least, age != null, least, 0),
                    age == null ? new UnknownAge(Double.POSITIVE_INFINITY, false) : null),
                ends,
                seed)
            .under(wornH == null ? null : ONCE, wornH, paths);
    Parameters.Costs costs = planned.item().parameters().costs();
    double failure = requireNonNull(costs.costCorrective());
    double renewal = requireNonNull(costs.costPreventive());
    double inspection = requireNonNullElse(costs.costInspection(), 0.0);
    // What these leave of the cost rate is chiefly the time spent failed.
    double rest =
        costRate
            - inspection * inspections
            - (failed * failure + (1 - failed) * renewal) / cycle.meanH();
    return new ItemForecast.Side(
        parts.asWearReplacements(failed, inspections, ends),
        new ItemForecast.Prices(failure, renewal, inspection, 0, rest));
  }
}
