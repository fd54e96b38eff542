package dev.mainstay.core.spares;

import dev.mainstay.core.condition.Effort;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.search.GeneticAlgorithm;
import dev.mainstay.core.search.Problem;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.Solution;
import dev.mainstay.core.search.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Chooses when parts are due and every store's level together, for the least cost rate + λσ.
 *
 * <p>A point is the wear at which the first source's parts are due, then the levels. That wear
 * fixes α, which itself would be a poor variable: its useful values can all lie within 1e-20 of 1.
 */
public final class StockPlanner implements Problem {
  private static final double FEWEST_LIVES = 6;
  // A part's life is a cycle's worth of evidence, but takes about as many draws as this.
  private static final int DRAWS_IN_A_CYCLE = 4;
  private static final double MOST_DRAWS = 5e6;

  private final Depot depot;
  private final double riskWeight;
  private final Effort effort;
  private final Seed seed;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<List<Double>, Double> priced = new HashMap<>();

  public StockPlanner(Depot depot, double riskWeight, Effort effort, Seed seed) {
    this.depot = depot;
    this.riskWeight = Require.nonNegative("riskWeight", riskWeight);
    this.effort = effort;
    this.seed = seed;
    variables.add(Variable.real(0, depot.limit()));
    for (int source = 0; source < depot.sources().size(); source++) {
      variables.add(Variable.integer(0, 3 * economicLevel(source) + 2));
    }
  }

  public StockPlan plan() {
    if (fewestSpans() * depot.positions() > MOST_DRAWS) {
      throw new IllegalArgumentException(
          "there are too many positions, and chances to inspect in a part's life, to simulate");
    }
    Solution best =
        new GeneticAlgorithm(effort.population(), effort.generations(), effort.polishing())
            .solve(this, seed.derive("search"));
    StockRule rule = ruleAt(best.point());
    int spans = spans(effort.finalCycles());
    return new StockPlan(
        rule, DepotSimulation.run(depot, rule, spans, seed.derive("fresh")).cost());
  }

  @Override
  public List<Variable> variables() {
    return variables;
  }

  @Override
  public double cost(double[] point) {
    if (Arrays.stream(point).skip(1).sum() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return priced.computeIfAbsent(
        Arrays.stream(point).boxed().toList(),
        key ->
            DepotSimulation.run(depot, ruleAt(point), spans(effort.searchCycles()), seed)
                .cost()
                .withRisk(riskWeight));
  }

  /** Returns each source alone at its economic level, replacing early and replacing late. */
  @Override
  public List<double[]> startingPoints() {
    List<double[]> points = new ArrayList<>();
    for (int source = 0; source < depot.sources().size(); source++) {
      for (double share : new double[] {0.55, 0.8}) {
        double[] point = new double[variables.size()];
        point[0] = share * depot.limit();
        point[source + 1] = economicLevel(source);
        points.add(point);
      }
    }
    return points;
  }

  private StockRule ruleAt(double[] point) {
    List<Integer> levels = Arrays.stream(point).skip(1).mapToObj(level -> (int) level).toList();
    return StockRule.atRisk(depot, Math.max(Double.MIN_NORMAL, depot.risk(0, point[0])), levels);
  }

  /** Returns Wilson's order quantity, plus the demand of one gap and one lead time. */
  private int economicLevel(int source) {
    Source terms = depot.sources().get(source);
    double demand = depot.positions() / (0.7 * depot.life(source) + depot.gapHours());
    double wilson =
        Math.sqrt(2 * depot.costs().order() * demand / Math.max(1e-300, terms.holdingPerHour()));
    double batch = Math.min(wilson, 2.0 * depot.positions() + 10);
    return (int) Math.ceil(batch + demand * (depot.gapHours() + terms.leadHours()));
  }

  private double fewestSpans() {
    return Math.max(100, FEWEST_LIVES * depot.longestLife() / depot.gapHours());
  }

  private int spans(int cycles) {
    return (int) Math.max(fewestSpans(), (double) DRAWS_IN_A_CYCLE * cycles / depot.positions());
  }
}
