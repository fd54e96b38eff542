package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.CompetingModes;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Weibull;
import java.util.List;

/** What a likelihood asks of one life, each as a function of the log of the age. For one thread. */
final class LifeCurves {
  private static final double LEAST_HAZARD = 1e-300;

  // Past this cumulative hazard, ∫ R beyond an age is lost in the rounding of the mean.
  private static final double FAR_TAIL = 12;

  private final Life life;
  private final LogAgeCurve cumulativeHazard;
  private final LogAgeCurve logMeanUpTo;
  private final LogAgeCurve logMeanBeyond;
  private final LogAgeCurve[] logHazards;
  private double mean = Double.NaN;

  /**
   * Tabulates a life. With {@code byMode}, it is a {@link CompetingModes} of the modes on record.
   */
  LifeCurves(Life life, boolean byMode, LogAgeCurve.Grid grid) {
    this.life = life;
    cumulativeHazard = new LogAgeCurve(x -> life.cumulativeHazard(Math.exp(x)), grid);
    logMeanUpTo = new LogAgeCurve(x -> Math.log(life.meanUpTo(Math.exp(x))), grid);
    logMeanBeyond = new LogAgeCurve(x -> logMeanBeyond(Math.exp(x)), grid);
    List<Weibull> modes = byMode ? ((CompetingModes) life).modes() : List.of();
    logHazards = new LogAgeCurve[1 + modes.size()];
    logHazards[0] =
        new LogAgeCurve(x -> x + Math.log(life.hazard(Math.exp(x)) + LEAST_HAZARD), grid);
    for (int i = 0; i < modes.size(); i++) {
      Weibull mode = modes.get(i);
      double atOne = Math.log(mode.shape()) - mode.shape() * Math.log(mode.scale());
      logHazards[1 + i] = new LogAgeCurve(x -> atOne + mode.shape() * x, LogAgeCurve.Grid.NONE);
    }
  }

  private double logMeanBeyond(double age) {
    double hazard = life.cumulativeHazard(age);
    double beyond = hazard < FAR_TAIL ? mean() - life.meanUpTo(age, hazard) : 0;
    return beyond > 0
        ? Math.log(beyond)
        : -hazard - Math.log(life.hazard(age, hazard) + LEAST_HAZARD);
  }

  private double mean() {
    mean = Double.isNaN(mean) ? life.mean() : mean;
    return mean;
  }

  double cumulativeHazard(double logAge) {
    return cumulativeHazard.at(logAge);
  }

  /**
   * Returns the log-likelihood of some failures and weights at known ages, each of a mode or of −1.
   */
  double logLikelihood(
      double[] logAges, double[] weights, double[] failures, int[] modes, double shift) {
    if (logHazards.length == 1) {
      return cumulativeHazard.against(weights, logHazards[0], failures, logAges, shift);
    }
    double sum = 0;
    for (int i = 0; i < logAges.length; i++) {
      sum -= weights[i] == 0 ? 0 : weights[i] * cumulativeHazard(logAges[i] + shift);
      sum += failures[i] == 0 ? 0 : failures[i] * logHazard(logAges[i] + shift, modes[i]);
    }
    return sum;
  }

  /** Returns ∫ R up to an age. */
  double meanUpTo(double logAge) {
    return logAge == Double.POSITIVE_INFINITY ? mean() : Math.exp(logMeanUpTo.at(logAge));
  }

  /** Returns ∫ R beyond an age. */
  double meanBeyond(double logAge) {
    return Math.exp(logMeanBeyond.at(logAge));
  }

  /** Returns ln(t h(t)) of a mode; of all together if it is −1, or the life knows no modes. */
  double logHazard(double logAge, int mode) {
    return logHazards[logHazards.length == 1 ? 0 : mode + 1].at(logAge);
  }
}
