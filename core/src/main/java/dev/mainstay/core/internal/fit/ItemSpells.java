package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.UnknownAge;
import java.util.List;

/**
 * The spells of one item that share their factors, by their distinct ages, as a likelihood under
 * any law needs them.
 *
 * @param factors the levels or numbers of the factors, as text
 * @param weights how many times the cumulative hazard at each age counts: negatively where
 *     observation began
 * @param failures at each age
 * @param modes of those failures; −1 if it is not on record
 * @param others what is not known to have happened at any one age
 * @param constant the part of the log-likelihood that no parameter moves
 */
record ItemSpells(
    List<String> factors,
    double[] logAges,
    double[] weights,
    double[] failures,
    int[] modes,
    List<Term> others,
    double constant) {
  private static final double LEAST_CHANCE = 1e-300;

  /** A term of the log-likelihood. The shift turns the log of an age into that of the curves. */
  sealed interface Term {
    double logLikelihood(LifeCurves life, double shift);

    /**
     * Returns about the log of the age at which it ended, and its failures and weight, for a first
     * guess.
     */
    double logAge();

    double failures();

    double weight();
  }

  /** Failures that are known only to lie between two ages. */
  record Between(double logFrom, double logAge, double failures) implements Term {
    @Override
    public double logLikelihood(LifeCurves life, double shift) {
      double hazard =
          life.cumulativeHazard(logAge + shift) - life.cumulativeHazard(logFrom + shift);
      return failures * Math.log(LEAST_CHANCE - Math.expm1(-Math.max(0, hazard)));
    }

    @Override
    public double weight() {
      return failures / 2;
    }
  }

  /**
   * The hours since observation began, for a part whose age then is as in {@link UnknownAge}.
   *
   * @param logSum of those hours and the oldest age together
   */
  record OfUnknownAge(
      double logAge,
      double logOldest,
      double logSum,
      boolean mayBeOldest,
      double weight,
      double failures)
      implements Term {
    static OfUnknownAge of(UnknownAge age, double hours, double weight, double failures) {
      return new OfUnknownAge(
          Math.log(hours),
          Math.log(age.oldest()),
          Math.log(age.oldest() + hours),
          age.mayBeOldest(),
          weight,
          failures);
    }

    @Override
    public double logLikelihood(LifeCurves life, double shift) {
      boolean bounded = logSum < Double.POSITIVE_INFINITY;
      double outlasting = bounded ? Math.exp(-life.cumulativeHazard(logSum + shift)) : 0;
      double original = mayBeOldest ? outlasting : 0;
      double density =
          (mayBeOldest ? -Math.expm1(-life.cumulativeHazard(logOldest + shift)) : 1)
              / life.meanUpTo(logOldest + shift);
      double sum = 0;
      if (weight != failures) {
        double beyond =
            life.meanBeyond(logAge + shift) - (bounded ? life.meanBeyond(logSum + shift) : 0);
        sum += (weight - failures) * log(original + density * Math.max(0, beyond));
      }
      if (failures > 0) {
        double younger = Math.max(0, Math.exp(-life.cumulativeHazard(logAge + shift)) - outlasting);
        double first =
            original > 0
                ? original * Math.exp(life.logHazard(logSum + shift, -1) - logSum - shift)
                : 0;
        sum += failures * (shift + log(first + density * younger));
      }
      return sum;
    }

    private static double log(double chance) {
      return Math.log(chance + LEAST_CHANCE);
    }
  }

  double logLikelihood(LifeCurves life, double shift) {
    return constant
        + ofOthers(life, shift)
        + life.logLikelihood(logAges, weights, failures, modes, shift);
  }

  double ofOthers(LifeCurves life, double shift) {
    double sum = 0;
    for (int i = 0; i < others.size(); i++) {
      sum += others.get(i).logLikelihood(life, shift);
    }
    return sum;
  }

  /**
   * Returns the likelihood of the known ages under a Weibull, whose log hazard at the anchor is w.
   */
  PoissonKernel underWeibull(double shape, double logShape, double logAnchor) {
    double count = 0;
    double due = 0;
    double sum = constant;
    for (int i = 0; i < logAges.length; i++) {
      double log = shape * (logAges[i] - logAnchor);
      due += weights[i] == 0 ? 0 : weights[i] * Math.exp(log);
      count += failures[i];
      sum += failures[i] * (logShape + log);
    }
    return new PoissonKernel(sum - due, count, due, 0);
  }

  double allFailures() {
    double sum = 0;
    for (double count : failures) {
      sum += count;
    }
    for (Term term : others) {
      sum += term.failures();
    }
    return sum;
  }
}
