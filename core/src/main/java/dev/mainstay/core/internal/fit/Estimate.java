package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.numeric.Roots;

/**
 * One value of all of a law's parameters.
 *
 * @param unit the life at a scale of 1
 * @param exponent κ: an item whose log hazard is w lives e^(−w/κ) times the anchor's age
 * @param level the log hazard of an item whose factors add nothing, and whose multiplier is 1
 * @param spread the variance of the items' multipliers
 * @param coefficients of the factors, on the log hazard
 */
public record Estimate(
    Law law,
    Life unit,
    double exponent,
    double steepness,
    double logAnchor,
    double level,
    double spread,
    double[] coefficients) {
  // A life is then as good as endless, or as none, and its powers still fit in a double.
  private static final double WIDEST_LOG_RATIO = 40;

  static Estimate at(double[] point, Regression regression) {
    LawFamily family = regression.family;
    return new Estimate(
        family.law(),
        family.unit(point),
        family.exponent(point),
        family.steepness(point),
        regression.sample.summary().logFailureAge(),
        Require.finite("the level", regression.level(point)),
        regression.spread(point),
        regression.coefficients(point));
  }

  /** Returns the life of an item with that log hazard. */
  Life life(double logHazard) {
    return unit.times(
        Math.exp(
            logAnchor - Roots.clamp(logHazard / exponent, -WIDEST_LOG_RATIO, WIDEST_LOG_RATIO)));
  }

  double level(FactorDesign.Row row) {
    return level + row.times(coefficients);
  }

  /** Returns the life of the group's average item. */
  Life typical(FactorDesign design) {
    return life(level(design.average()));
  }

  /** Returns the likelihood, of which about that many terms will be asked. */
  ItemLikelihood likelihood(double terms) {
    return new ItemLikelihood(
        unit, law == Law.FAILURE_MODES, exponent, logAnchor, LogAgeCurve.Grid.of(steepness, terms));
  }
}
