package dev.mainstay.core.internal.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;

/** Brent's search for a maximum. */
public final class BrentSearch {
  private BrentSearch() {}

  /** Returns where a function with one peak is highest, ends included. NaN counts as lowest. */
  public static double peak(
      DoubleUnaryOperator function, double low, double high, double tolerance) {
    UnivariateFunction height =
        x -> {
          double value = function.applyAsDouble(x);
          return value > -Double.MAX_VALUE ? value : -Double.MAX_VALUE;
        };
    UnivariatePointValuePair peak =
        new BrentOptimizer(1e-12, tolerance)
            .optimize(
                new MaxEval(200),
                new UnivariateObjectiveFunction(height),
                GoalType.MAXIMIZE,
                new SearchInterval(low, high));
    double end = peak.getPoint() - low < high - peak.getPoint() ? low : high;
    return height.value(end) >= peak.getValue() ? end : peak.getPoint();
  }
}
