package dev.mainstay.jobs.optimize.plan.budget;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.internal.forecast.YearlyFailures;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.fit.NewItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.plan.task.Outlay;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import dev.mainstay.jobs.table.codec.Packing;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The years ahead of one item, old or new.
 *
 * @param failureCosts the part of the costs that is in doubt
 * @param doubt the relative variance of that
 */
record RunningCosts(double[] failures, double[] failureCosts, double[] costs, double doubt) {
  /** Returns those of the item in place. It must have a life model and a cost of failure. */
  static RunningCosts ofOld(AssetItem item, int years, int horizon, Seed seed) {
    FittedItem fitted = item.plan().item();
    return of(
        item.plan(),
        item.everyH(),
        fitted.state().toSimulate(requireNonNull(fitted.model()), fitted.basis(), 0, null),
        years,
        horizon,
        seed);
  }

  /** Returns those of what would follow it, under the same planned work. */
  static RunningCosts ofNew(AssetItem item, NewItem next, int years, Seed seed) {
    FittedItem old = item.plan().item();
    Parameters.Costs own = old.parameters().costs();
    Parameters.Costs costs =
        old.parameters().planning().successorClass() == null
                || next.costs().costCorrective() == null
            ? own
            : new Parameters.Costs(
                requireNonNullElse(
                    next.costs().costPreventive(), requireNonNullElse(own.costPreventive(), 0.0)),
                next.costs().costCorrective(),
                own.costService(),
                own.costInspection(),
                own.costDowntimePerH(),
                own.costOrder());
    LifeModel model = requireNonNull(next.model());
    FittedItem fresh =
        FittedItem.given(
            old.profile(),
            old.parameters().withCosts(costs),
            model,
            FittedItem.State.aged(0, false));
    return of(
        new ItemPlan(fresh, item.plan().recommendation(), List.of()),
        item.everyH(),
        new Simulation.Subject(model, fresh.state().standing(), null, 0, next.oldestSeen()),
        years,
        1,
        seed);
  }

  private static RunningCosts of(
      ItemPlan plan,
      @Nullable Double everyH,
      Simulation.Subject subject,
      int years,
      int horizon,
      Seed seed) {
    double hours = plan.item().profile().hoursPerYear();
    double failure = requireNonNull(plan.item().parameters().costs().costCorrective());
    double age = subject.standing().age();
    if (everyH != null
        && TimeBasedPlan.of(plan, seed).filter(TimeBasedPlan::canBePriced).isPresent()) {
      // Planned renewals keep an item young, so every year is like the next.
      Outlay outlay = Outlay.of(plan, everyH, seed);
      return new RunningCosts(
          steady(outlay.failures(), years),
          steady(failure * outlay.failures(), years),
          steady(outlay.total(), years),
          YearlyFailures.doubt(subject.model(), 0, everyH));
    }
    double[] failures =
        hours == 0
            ? new double[years]
            : YearlyFailures.of(
                subject,
                hours,
                years,
                seed.derive(Packing.fingerprint(plan.item().profile().key())));
    double[] costs = MathArrays.scale(failure, failures);
    return new RunningCosts(
        failures, costs, costs, YearlyFailures.doubt(subject.model(), age, age + horizon * hours));
  }

  private static double[] steady(double amount, int years) {
    return DoubleStream.generate(() -> amount).limit(years).toArray();
  }

  /** Returns the sum of two items, whose doubts are taken to be independent. */
  RunningCosts plus(RunningCosts other) {
    double own = StatUtils.sum(failureCosts);
    double others = StatUtils.sum(other.failureCosts);
    return new RunningCosts(
        MathArrays.ebeAdd(failures, other.failures),
        MathArrays.ebeAdd(failureCosts, other.failureCosts),
        MathArrays.ebeAdd(costs, other.costs),
        own + others > 0
            ? (own * own * doubt + others * others * other.doubt) / Math.pow(own + others, 2)
            : 0);
  }
}
