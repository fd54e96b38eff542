package dev.mainstay.core.search;

import java.util.List;

/**
 * Polishes a solution: compass search over the real variables, and steps of one in each integer
 * with the reals polished again after each step, since their best values move with it.
 */
public final class LocalSearch {
  private static final double FIRST_STEP = 1.0 / 32;
  private static final double LAST_STEP = 1e-6;

  private final Problem problem;
  private final List<Variable> variables;
  private int evaluationsLeft;

  private LocalSearch(Problem problem, int evaluations) {
    this.problem = problem;
    this.variables = problem.variables();
    this.evaluationsLeft = evaluations;
  }

  /** Returns a solution no worse than {@code start}, within a budget of cost evaluations. */
  public static Solution polish(Problem problem, Solution start, int evaluations) {
    LocalSearch search = new LocalSearch(problem, evaluations);
    Solution best = search.overReals(start);
    Solution before;
    do {
      before = best;
      best = search.overIntegers(best);
    } while (best.isBetterThan(before));
    return best;
  }

  private Solution overIntegers(Solution start) {
    Solution best = start;
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      for (int direction = -1; variable.isInteger() && direction <= 1; direction += 2) {
        double value = best.point()[i] + direction;
        if (value >= variable.low() && value <= variable.high() && evaluationsLeft > 0) {
          best = better(best, overReals(moved(best, i, value)));
        }
      }
    }
    return best;
  }

  private Solution overReals(Solution start) {
    Solution best = start;
    double step = FIRST_STEP;
    while (step > LAST_STEP && evaluationsLeft > 0) {
      Solution before = best;
      for (int i = 0; i < variables.size(); i++) {
        if (!variables.get(i).isInteger()) {
          best = stepAlong(best, i, step);
        }
      }
      if (!best.isBetterThan(before)) {
        step /= 2;
      }
    }
    return best;
  }

  private Solution stepAlong(Solution from, int index, double step) {
    Variable variable = variables.get(index);
    double position = variable.positionOf(from.point()[index]);
    for (int direction = -1; direction <= 1 && evaluationsLeft > 0; direction += 2) {
      Solution next = moved(from, index, variable.valueAt(position + direction * step));
      if (next.isBetterThan(from)) {
        return next;
      }
    }
    return from;
  }

  private Solution moved(Solution from, int index, double value) {
    evaluationsLeft--;
    double[] point = from.point().clone();
    point[index] = value;
    return Solution.at(problem, point);
  }

  private static Solution better(Solution held, Solution challenger) {
    return challenger.isBetterThan(held) ? challenger : held;
  }
}
