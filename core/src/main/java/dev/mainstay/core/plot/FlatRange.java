package dev.mainstay.core.plot;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/**
 * The intervals around the best one that cost hardly more.
 *
 * @param from 0 if the cost stays low down to the shortest interval looked at
 * @param to infinite if it stays low up to the longest
 */
public record FlatRange(double from, double best, double to, double leastCost) {
  private static final int MOST_EVALUATIONS = 200;
  // A dip this shallow is rounding error in a curve that has levelled off.
  private static final double LEVEL = 1e-4;

  /**
   * Returns nothing if the cost is least at either end.
   *
   * @param sampled the cost at rising intervals, close enough that no dip hides between two
   * @param tolerance the extra cost to accept, as a share of the least
   */
  public static Optional<FlatRange> of(DoubleUnaryOperator cost, Trace sampled, double tolerance) {
    double[] intervals = sampled.x();
    double[] costs = sampled.y();
    int last = costs.length - 1;
    int least =
        IntStream.rangeClosed(0, last)
            .boxed()
            .min(Comparator.comparingDouble(i -> costs[i]))
            .orElseThrow();
    if (!(costs[least] < (1 - LEVEL) * Math.min(costs[0], costs[last]))) {
      return Optional.empty();
    }
    UnivariatePointValuePair best =
        new BrentOptimizer(1e-7, 1e-12)
            .optimize(
                new MaxEval(MOST_EVALUATIONS),
                new UnivariateObjectiveFunction(cost::applyAsDouble),
                GoalType.MINIMIZE,
                new SearchInterval(intervals[least - 1], intervals[least + 1], intervals[least]));
    double at = best.getPoint();
    double ceiling = (1 + tolerance) * best.getValue();
    UnivariateFunction excess = interval -> cost.applyAsDouble(interval) - ceiling;
    BrentSolver solver = new BrentSolver(1e-7 * at);
    double from = 0;
    double to = Double.POSITIVE_INFINITY;
    for (int i = last; i >= 0 && from == 0; i--) {
      if (intervals[i] < at && costs[i] > ceiling) {
        from = solver.solve(MOST_EVALUATIONS, excess, intervals[i], at);
      }
    }
    for (int i = 0; i <= last && Double.isInfinite(to); i++) {
      if (intervals[i] > at && costs[i] > ceiling) {
        to = solver.solve(MOST_EVALUATIONS, excess, at, intervals[i]);
      }
    }
    return Optional.of(new FlatRange(from, at, to, best.getValue()));
  }
}
