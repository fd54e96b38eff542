package dev.mainstay.core.policy;

import dev.mainstay.core.life.Belief;
import dev.mainstay.core.numeric.Tangent;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.Cycle;
import dev.mainstay.core.search.MonteCarlo;
import java.util.Arrays;
import java.util.List;

/**
 * A policy's cost rate, averaged over the lives that an item may have. An item keeps its life for
 * good, so it is the rates that are averaged and not the lives. The spread is that under the best
 * estimate: it measures luck, not doubt.
 */
public final class ExpectedCost {
  private static final double TARGET_ERROR = 0.005;
  private static final int MOST_CYCLES = 20_000;

  private final Situation situation;
  private final TimePolicy policy;
  private final int periods;
  private final List<Belief.Scenario> scenarios;
  private final CostCurve[] curves;

  public ExpectedCost(Situation situation, TimePolicy policy, int periods) {
    this.situation = situation;
    this.policy = policy;
    this.periods = periods;
    this.scenarios = situation.model().scenarios();
    this.curves = new CostCurve[scenarios.size()];
    Arrays.setAll(curves, i -> policy.curve(situation, scenarios.get(i).life(), periods));
  }

  public double rate(double interval) {
    return at(interval).value();
  }

  /** Returns the cost rate plus the risk weight times its spread: what is minimised. */
  public double objective(double interval) {
    double riskWeight = situation.attitude().riskWeight();
    return rate(interval) + (riskWeight == 0 ? 0 : riskWeight * central().spread(interval));
  }

  Tangent at(double interval) {
    double rate = 0;
    double slope = 0;
    for (int i = 0; i < curves.length; i++) {
      Tangent tangent = curves[i].at(interval);
      rate += scenarios.get(i).weight() * tangent.value();
      slope += scenarios.get(i).weight() * tangent.slope();
    }
    return new Tangent(rate, slope);
  }

  /** Prices an interval. A simulated cost is priced on numbers that no search has seen. */
  public CostEstimate estimate(double interval) {
    double spread = central().spread(interval);
    if (situation.model().repair() != Repair.PARTIAL) {
      return new CostEstimate(rate(interval), 0, spread);
    }
    Cycle.Simulation cycle =
        random ->
            policy
                .curve(situation, situation.model().sample(random), periods)
                .simulate(interval, random);
    CostEstimate fresh =
        new MonteCarlo(situation.stream(policy.name()))
            .fresh()
            .estimateTo(cycle, TARGET_ERROR, MOST_CYCLES);
    return new CostEstimate(fresh.rate(), fresh.standardError(), spread);
  }

  CostCurve central() {
    return curves[curves.length / 2];
  }
}
