package dev.mainstay.core.condition;

import dev.mainstay.core.search.Problem;
import dev.mainstay.core.search.Solution;
import dev.mainstay.core.search.Variable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A search space and a way to price its rules, as a problem for the solvers. */
final class WearProblem implements Problem {
  private final SearchSpace space;
  private final Goal goal;
  private final Function<WearPolicy, Price> pricing;
  // Solvers ask for a point's cost and its violation apart, and breed the same point again.
  private final Map<List<Double>, Price> priced = new HashMap<>();

  WearProblem(SearchSpace space, Goal goal, Function<WearPolicy, Price> pricing) {
    this.space = space;
    this.goal = goal;
    this.pricing = pricing;
  }

  /** Returns this problem with its best starting points first moved down into their valleys. */
  Problem fromValleys() {
    List<double[]> starts = GridSearch.valleys(this).map(Solution::point).toList();
    return new WearProblem(
        new SearchSpace(space.variables(), starts, space.policy()), goal, pricing);
  }

  @Override
  public List<Variable> variables() {
    return space.variables();
  }

  @Override
  public List<double[]> startingPoints() {
    return space.starts().stream().map(this::withinBounds).toList();
  }

  @Override
  public double cost(double[] point) {
    return priceAt(point).cost().withRisk(goal.riskWeight());
  }

  @Override
  public double violation(double[] point) {
    return goal.minReliability() == 0
        ? 0
        : Math.max(0, priceAt(point).failureShare() - (1 - goal.minReliability()));
  }

  private Price priceAt(double[] point) {
    return priced.computeIfAbsent(
        Arrays.stream(point).boxed().toList(), key -> pricing.apply(space.policy().apply(point)));
  }

  private double[] withinBounds(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(
        inside,
        i -> Math.max(variables().get(i).low(), Math.min(variables().get(i).high(), point[i])));
    return inside;
  }
}
