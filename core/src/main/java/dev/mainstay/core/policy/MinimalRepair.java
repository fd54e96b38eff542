package dev.mainstay.core.policy;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;

/** Repair each failure, and renew every T: [Cp + Cc N(T)] ÷ T. */
record MinimalRepair() implements TimePolicy {
  @Override
  public PolicyName name() {
    return PolicyName.MINIMAL_REPAIR;
  }

  @Override
  public boolean suits(Situation situation) {
    return situation.model().repair() != Repair.REPLACE && situation.costs().preventive() != null;
  }

  @Override
  public CostCurve curve(Situation situation, Weibull life, int periods) {
    return new PeriodicCurve(situation, life, periods);
  }

  @Override
  public double longestInterval(Weibull life) {
    return life.ageAtCumulativeHazard(1e6);
  }
}
