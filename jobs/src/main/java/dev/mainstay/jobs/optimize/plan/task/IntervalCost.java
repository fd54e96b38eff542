package dev.mainstay.jobs.optimize.plan.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * What an item's advice would cost at other intervals.
 *
 * @param objective infinite beyond the item's limits
 */
record IntervalCost(double optimum, double least, DoubleUnaryOperator objective) {
  private static final double ROUNDING = 1e-12;
  private static final double ABOUT = 0.05;

  /** Takes an item whose advice has an interval. */
  static IntervalCost of(ItemPlan plan, Seed seed) {
    Recommendation.Action action = requireNonNull(plan.recommendation().action());
    double optimum = requireNonNull(action.interval()).intervalH();
    DoubleUnaryOperator objective =
        action.policy() == PolicyName.FAILURE_FINDING
            ? HiddenItem.of(plan.item())::objective
            : TimeBasedPlan.of(plan, seed)
                .map(timed -> byLife(timed, optimum))
                .orElseGet(() -> byWear(plan, optimum));
    return new IntervalCost(optimum, objective.applyAsDouble(optimum), objective);
  }

  /** Returns the share by which an interval costs more than the optimum. */
  double extra(double interval) {
    double cost = objective.applyAsDouble(interval);
    return cost == least ? 0 : cost / least - 1;
  }

  private static DoubleUnaryOperator byLife(TimeBasedPlan timed, double optimum) {
    ExpectedCost cost = timed.cost(timed.policy(), 0);
    IntervalRange range = timed.range();
    double setupOfAStop = timed.setupRate() * optimum;
    double shortest = Math.min(optimum, range.shortest()) * (1 - ROUNDING);
    double longest = Math.max(optimum, range.longest()) * (1 + ROUNDING);
    return interval ->
        interval < shortest || interval > longest
            ? Double.POSITIVE_INFINITY
            : cost.objective(interval) + setupOfAStop / interval;
  }

  // The advice's bounds on its interval keep to every limit.
  private static DoubleUnaryOperator byWear(ItemPlan plan, double optimum) {
    Recommendation.Interval bounds =
        requireNonNull(requireNonNull(plan.recommendation().action()).interval());
    double shortest =
        Math.min(optimum, requireNonNullElse(bounds.intervalLowH(), optimum)) * (1 - ROUNDING);
    double longest =
        Math.max(optimum, requireNonNullElse(bounds.intervalHighH(), optimum)) * (1 + ROUNDING);
    Trace rates = requireNonNull(plan.wear()).rates();
    if (rates.size() == 1) {
      // Replacement by risk has no interval to choose. Its mean time in place only says how often
      // to expect the job.
      return interval ->
          Math.abs(interval / optimum - 1) <= ABOUT ? rates.lastY() : Double.POSITIVE_INFINITY;
    }
    PolynomialSplineFunction curve = new LinearInterpolator().interpolate(rates.x(), rates.y());
    return interval ->
        interval < shortest || interval > longest || !curve.isValidPoint(interval)
            ? Double.POSITIVE_INFINITY
            : curve.value(interval);
  }
}
