package dev.mainstay.core.system.group;

import dev.mainstay.core.search.Problem;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.Solver;
import dev.mainstay.core.search.Variable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Golden-section search for one interval. */
final class LineSearch {
  private LineSearch() {}

  static double minimise(double low, double high, DoubleUnaryOperator cost) {
    if (low >= high) {
      return high;
    }
    Problem problem =
        Problem.of(List.of(Variable.logarithmic(low, high)), at -> cost.applyAsDouble(at[0]));
    return Solver.goldenSection().minimise(problem, Seed.of(0)).orElseThrow().point()[0];
  }
}
