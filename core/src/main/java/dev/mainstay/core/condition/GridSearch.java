package dev.mainstay.core.condition;

import dev.mainstay.core.search.LocalSearch;
import dev.mainstay.core.search.Problem;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.Solution;
import dev.mainstay.core.search.Solver;
import dev.mainstay.core.search.Variable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches one or two real variables with no random numbers. An inspection rule has a valley for
 * each number of inspections in a life, so several are tried, as well as the best point on a grid.
 */
final class GridSearch {
  private static final int FIRST_STEPS = 12;
  private static final int SECOND_STEPS = 5;
  private static final int VALLEYS = 3;
  private static final int ROUGH_POLISH = 15;
  private static final int FINE_POLISH = 90;

  private GridSearch() {}

  static Solution minimise(Problem problem) {
    Solution onGrid =
        grid(problem.variables())
            .map(point -> Solution.at(problem, point))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    Solution best =
        Stream.concat(valleys(problem), Stream.of(roughlyPolished(problem, onGrid)))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    return LocalSearch.polish(problem, best, FINE_POLISH);
  }

  /** Returns the deepest few dips along a problem's line of starting points, roughly polished. */
  static Stream<Solution> valleys(Problem problem) {
    List<Solution> line =
        problem.startingPoints().stream().map(point -> Solution.at(problem, point)).toList();
    return IntStream.range(0, line.size())
        .filter(i -> i == 0 || line.get(i).isBetterThan(line.get(i - 1)))
        .filter(i -> i == line.size() - 1 || !line.get(i + 1).isBetterThan(line.get(i)))
        .mapToObj(line::get)
        .sorted()
        .limit(VALLEYS)
        .map(dip -> roughlyPolished(problem, dip));
  }

  private static Solution roughlyPolished(Problem problem, Solution start) {
    return LocalSearch.polish(problem, start, ROUGH_POLISH * problem.variables().size());
  }

  /** Golden-section search over the first variable, with another inside it for any second one. */
  static Solution golden(Problem problem) {
    if (problem.variables().size() == 1) {
      return along(problem.variables().get(0), first -> Solution.at(problem, new double[] {first}));
    }
    return along(
        problem.variables().get(0),
        first ->
            along(
                problem.variables().get(1),
                second -> Solution.at(problem, new double[] {first, second})));
  }

  private static Solution along(Variable variable, DoubleFunction<Solution> line) {
    Map<Double, Solution> seen = new HashMap<>();
    Problem slice =
        new Problem() {
          @Override
          public List<Variable> variables() {
            return List.of(variable);
          }

          @Override
          public double cost(double[] point) {
            return seen.computeIfAbsent(point[0], line::apply).cost();
          }

          @Override
          public double violation(double[] point) {
            return seen.computeIfAbsent(point[0], line::apply).violation();
          }
        };
    return line.apply(Solver.goldenSection().minimise(slice, Seed.of(0)).orElseThrow().point()[0]);
  }

  private static Stream<double[]> grid(List<Variable> variables) {
    Stream<Double> firsts = spread(variables.get(0), FIRST_STEPS);
    return variables.size() == 1
        ? firsts.map(first -> new double[] {first})
        : firsts.flatMap(
            first ->
                spread(variables.get(1), SECOND_STEPS).map(second -> new double[] {first, second}));
  }

  private static Stream<Double> spread(Variable variable, int steps) {
    return IntStream.range(0, steps).mapToObj(step -> variable.valueAt((step + 0.5) / steps));
  }
}
