package dev.mainstay.core.policy;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;

/** Replace at failure or at age T: [Cp R(T) + Cc (1 − R(T))] ÷ ∫₀ᵀ R. */
record AgeReplacement() implements TimePolicy {
  @Override
  public PolicyName name() {
    return PolicyName.AGE;
  }

  @Override
  public boolean suits(Situation situation) {
    return situation.model().repair() == Repair.REPLACE && situation.costs().preventive() != null;
  }

  @Override
  public CostCurve curve(Situation situation, Weibull life, int periods) {
    Costs costs = situation.costs();
    return new AgeCurve(life, costs.renewal(), costs.corrective(), situation.attitude());
  }

  @Override
  public double longestInterval(Weibull life) {
    return Math.min(life.ageAtCumulativeHazard(30), life.location() + 1e4 * life.scale());
  }

  @Override
  public boolean restartsAtFailure() {
    return true;
  }
}
