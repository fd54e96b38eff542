package dev.mainstay.jobs.optimize.plan.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.internal.forecast.Replacements;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.WearTerms;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import org.jspecify.annotations.Nullable;

/**
 * The months of an item whose advice rests on its readings: its parts follow one another, and a
 * share of them fails first.
 */
record WearForecast(PlannedItem planned, double[] ends, int paths, Seed seed) {
  /** Takes the hours until a worn part is replaced; null if it is not worn. */
  ItemForecast of(@Nullable Double wornH) {
    Recommendation row = planned.plan().recommendation();
    WearTerms terms = requireNonNull(planned.plan().wear());
    Recommendation.Economics money = requireNonNull(row.economics());
    double moreOften =
        requireNonNull(requireNonNull(row.action()).interval()).intervalH() / planned.everyH();
    WearCycle advised = terms.advised();
    ItemForecast.Side plan =
        side(
            wornH == null
                ? terms.first()
                : new Replacements.First(new double[] {wornH}, terms.first().failureShare()),
            new WearCycle(
                advised.meanH(),
                advised.sdH(),
                advised.failureShare(),
                moreOften * advised.inspections()),
            money.costRate() * (1 + requireNonNullElse(planned.extraCost(), 0.0)));
    return new ItemForecast(
        plan,
        terms.today() == null
            ? plan
            : side(terms.firstToday(), terms.today(), requireNonNull(money.currentCostRate())));
  }

  private ItemForecast.Side side(Replacements.First first, WearCycle cycle, double costRate) {
    Parameters.Costs costs = planned.item().parameters().costs();
    double failure = requireNonNull(costs.costCorrective());
    double renewal = requireNonNull(costs.costPreventive());
    double inspection = requireNonNullElse(costs.costInspection(), 0.0);
    // What these leave of the cost rate is chiefly the time spent failed.
    double rest =
        costRate
            - (inspection * cycle.inspections()
                    + cycle.failureShare() * failure
                    + (1 - cycle.failureShare()) * renewal)
                / cycle.meanH();
    return new ItemForecast.Side(
        Replacements.byMonth(first, cycle, ends, paths, seed),
        new ItemForecast.Prices(failure, renewal, inspection, 0, rest));
  }
}
