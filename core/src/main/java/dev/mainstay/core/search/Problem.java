package dev.mainstay.core.search;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** A cost to minimise over bounded variables. A point holds one value for each variable. */
public interface Problem {
  List<Variable> variables();

  /** Returns the cost at a point. The same point must always give the same cost. */
  double cost(double[] point);

  /** Returns how far a point breaks the constraints: 0 where it meets them all. */
  default double violation(double[] point) {
    return 0;
  }

  /** Returns promising points, for solvers that can start from them. */
  default List<double[]> startingPoints() {
    return List.of();
  }

  /** Returns the best point, where a closed form or a root gives it. */
  default Optional<double[]> exactOptimum() {
    return Optional.empty();
  }

  /** Returns an unconstrained problem with no exact answer. */
  static Problem of(List<Variable> variables, ToDoubleFunction<double[]> cost) {
    return new Problem() {
      @Override
      public List<Variable> variables() {
        return variables;
      }

      @Override
      public double cost(double[] point) {
        return cost.applyAsDouble(point);
      }
    };
  }
}
