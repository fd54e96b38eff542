package dev.mainstay.core.search;

import java.util.Optional;

/** A way to minimise a problem. The same problem and seed always give the same solution. */
public interface Solver {
  /** Returns the best solution found, or nothing if this solver does not apply to the problem. */
  Optional<Solution> minimise(Problem problem, Seed seed);

  /** Returns the solver that takes a problem's own closed form or root. */
  static Solver exact() {
    return (problem, seed) -> problem.exactOptimum().map(point -> Solution.at(problem, point));
  }

  /** Returns golden-section search, for one real variable and at most one integer. */
  static Solver goldenSection() {
    return new GoldenSection();
  }
}
