package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.numeric.Roots;
import java.util.List;
import org.apache.commons.math3.special.Erf;

/** The log-normal, by the normal score of the usual age of failure, and the log of its σ. */
record LogNormalFamily(SpellSummary spells) implements LawFamily {
  // A Weibull's log life has the standard deviation σ when its shape is about this over σ.
  private static final double SHAPE_TIMES_SIGMA = 1.2;

  @Override
  public Law law() {
    return Law.LOG_NORMAL;
  }

  @Override
  public Life unit(double[] parameters) {
    return new LogNormal(Math.exp(parameters[1]), 1);
  }

  @Override
  public double logScale(double[] parameters) {
    return spells.logFailureAge() - parameters[0] * Math.exp(parameters[1]);
  }

  @Override
  public double exponent(double[] parameters) {
    return SHAPE_TIMES_SIGMA / Math.exp(parameters[1]);
  }

  // As wide as the prior of a Weibull's shape, so that neither law gains by its prior.
  @Override
  public double logPrior(double[] parameters) {
    return SpellSummary.FLAT_SCALE_PRIOR
        + parameters[1]
        + LawFamily.logNormalDensity(parameters[1], Math.log(0.8), 1.2);
  }

  // Each has the pilot's share failed at the usual age; the wider suits heavy censoring.
  @Override
  public List<double[]> starts() {
    double failed =
        Roots.clamp(
            spells.pilot().failureProbability(Math.exp(spells.logFailureAge())), 1e-9, 0.99);
    double score = Math.sqrt(2) * Erf.erfInv(2 * failed - 1);
    double logSigma = Math.log(SHAPE_TIMES_SIGMA / spells.pilot().shape());
    return List.of(new double[] {score, logSigma}, new double[] {score, logSigma + 0.6});
  }

  @Override
  public double steepness(double[] parameters) {
    return 1.25 * exponent(parameters);
  }
}
