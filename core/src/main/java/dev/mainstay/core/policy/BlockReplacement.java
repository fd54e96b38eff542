package dev.mainstay.core.policy;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;

/** Replace at each failure, and every T whatever the age: [Cp + Cc M(T)] ÷ T. */
record BlockReplacement() implements TimePolicy {
  @Override
  public PolicyName name() {
    return PolicyName.BLOCK;
  }

  @Override
  public boolean suits(Situation situation) {
    return situation.model().repair() == Repair.REPLACE && situation.costs().preventive() != null;
  }

  @Override
  public CostCurve curve(Situation situation, Weibull life, int periods) {
    return new PeriodicCurve(situation, life, periods);
  }

  @Override
  public double longestInterval(Weibull life) {
    return 4 * life.mean();
  }
}
