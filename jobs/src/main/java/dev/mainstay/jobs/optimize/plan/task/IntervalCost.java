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
 * What an item's work would cost at other intervals, beside its advice.
 *
 * @param least the cost of the advice
 * @param objective NaN where the model cannot tell
 */
record IntervalCost(double least, double shortest, double longest, DoubleUnaryOperator objective) {
  private static final double ROUNDING = 1e-12;
  private static final double ABOUT = 0.05;
  private static final IntervalCost UNKNOWN =
      new IntervalCost(Double.NaN, 0, Double.POSITIVE_INFINITY, interval -> Double.NaN);

  /** Takes an item whose advice has an interval. */
  static IntervalCost of(ItemPlan plan, Seed seed) {
    Recommendation.Action action = requireNonNull(plan.recommendation().action());
    double optimum = requireNonNull(action.interval()).intervalH();
    if (action.policy() == PolicyName.FAILURE_FINDING) {
      return around(optimum, 0, Double.POSITIVE_INFINITY, HiddenItem.of(plan.item())::objective);
    }
    return TimeBasedPlan.of(plan, seed)
        .map(timed -> byLife(timed, optimum))
        .orElseGet(() -> byWear(plan, optimum));
  }

  /** Takes any work, whether or not it is what is advised. */
  static IntervalCost of(ItemPlan plan, Recommendation.Action work, Seed seed) {
    Recommendation.Action advice = plan.recommendation().action();
    if (work.equals(advice)) {
      return of(plan, seed);
    }
    // The cost under a wear model cannot be set beside one under a life model.
    if (TimeBasedPlan.of(plan, seed).isEmpty()) {
      return UNKNOWN;
    }
    double least =
        requireNonNull(advice).interval() == null
            ? requireNonNull(plan.recommendation().economics()).costRate()
            : of(plan, seed).least();
    return TimeBasedPlan.of(plan.following(work), seed)
        .filter(TimeBasedPlan::canBePriced)
        .map(
            timed ->
                new IntervalCost(
                    least,
                    timed.range().shortest(),
                    timed.range().longest(),
                    timed.cost(work.policy(), 0)::objective))
        .orElse(UNKNOWN);
  }

  /**
   * Returns the share by which running to failure costs more than the advice; NaN if that is not
   * known.
   */
  static double ofNoWork(ItemPlan plan) {
    Recommendation.Economics money = plan.recommendation().economics();
    return money == null || money.runToFailureCostRate() == null
        ? Double.NaN
        : money.runToFailureCostRate() / money.costRate() - 1;
  }

  IntervalCost upTo(double ceiling) {
    return new IntervalCost(
        least, shortest, Math.min(longest, ceiling * (1 + ROUNDING)), objective);
  }

  /** Returns the share by which an interval costs more than the advice; infinite beyond a limit. */
  double extra(double interval) {
    double extra =
        interval < shortest || interval > longest ? Double.NaN : extraBeyondLimits(interval);
    return Double.isNaN(extra) ? Double.POSITIVE_INFINITY : extra;
  }

  double extraBeyondLimits(double interval) {
    double cost = objective.applyAsDouble(interval);
    return cost == least ? 0 : cost / least - 1;
  }

  private static IntervalCost around(
      double optimum, double shortest, double longest, DoubleUnaryOperator objective) {
    return new IntervalCost(
        objective.applyAsDouble(optimum),
        Math.min(optimum, shortest) * (1 - ROUNDING),
        Math.max(optimum, longest) * (1 + ROUNDING),
        objective);
  }

  private static IntervalCost byLife(TimeBasedPlan timed, double optimum) {
    ExpectedCost cost = timed.cost(timed.policy(), 0);
    IntervalRange range = timed.range();
    double setupOfAStop = timed.setupRate() * optimum;
    return around(
        optimum,
        range.shortest(),
        range.longest(),
        interval -> cost.objective(interval) + setupOfAStop / interval);
  }

  // The advice's bounds on its interval keep to every limit.
  private static IntervalCost byWear(ItemPlan plan, double optimum) {
    Recommendation.Interval bounds =
        requireNonNull(requireNonNull(plan.recommendation().action()).interval());
    Trace rates = requireNonNull(plan.wear()).rates();
    if (rates.size() == 1) {
      // Replacement by risk has no interval to choose. Its mean time in place only says how often
      // to expect the job.
      return around(
          optimum, optimum * (1 - ABOUT), optimum * (1 + ABOUT), interval -> rates.lastY());
    }
    PolynomialSplineFunction curve = new LinearInterpolator().interpolate(rates.x(), rates.y());
    return around(
        optimum,
        requireNonNullElse(bounds.intervalLowH(), optimum),
        requireNonNullElse(bounds.intervalHighH(), optimum),
        interval -> curve.isValidPoint(interval) ? curve.value(interval) : Double.NaN);
  }
}
