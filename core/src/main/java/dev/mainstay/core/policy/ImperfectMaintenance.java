package dev.mainstay.core.policy;

import dev.mainstay.core.life.Weibull;
import java.util.stream.IntStream;

/**
 * Gertsbakh's policy: a service every T restarts the clock and multiplies the failure intensity by
 * e^α, and every K-th is an overhaul: [Cc (T/η)^β Σⱼ e^{αj} + (K − 1) Cs + Cp] ÷ KT.
 */
record ImperfectMaintenance() implements TimePolicy {
  private static final int MOST_PERIODS = 50;

  @Override
  public PolicyName name() {
    return PolicyName.IMPERFECT;
  }

  @Override
  public boolean suits(Situation situation) {
    return situation.model().repairModel().ageing() != null
        && situation.costs().preventive() != null
        && situation.costs().service() != null;
  }

  @Override
  public CostCurve curve(Situation situation, Weibull life, int periods) {
    return new PeriodicCurve(situation, life, periods);
  }

  @Override
  public double longestInterval(Weibull life) {
    return new MinimalRepair().longestInterval(life);
  }

  @Override
  public IntStream periods(Limits limits) {
    return limits.periods() == null
        ? IntStream.rangeClosed(1, MOST_PERIODS)
        : IntStream.of(limits.periods());
  }
}
