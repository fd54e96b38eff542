package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A law with its parameters still to be fitted. Each parameter is of order 1 and may be any number.
 * The first sets the scale, and the rest the shape. An array of them may go on past those.
 */
interface LawFamily {

  /** Returns nothing where the spells cannot serve the law. */
  static Optional<LawFamily> of(Law law, SpellSummary spells, @Nullable Double shape) {
    return Optional.ofNullable(
        switch (law) {
          case AUTO, WEIBULL -> new WeibullFamily(spells, shape, null);
          case LOG_NORMAL -> new LogNormalFamily(spells);
          case COMPETING -> new CompetingFamily(spells);
          case WEAK_SHARE -> new WeakShareFamily(spells);
          case FAILURE_MODES ->
              spells.failuresByMode().length < 2 ? null : new FailureModesFamily(spells);
        });
  }

  Law law();

  /** Returns the life of this shape, at a scale of 1. */
  Life unit(double[] parameters);

  default double logScale(double[] parameters) {
    return parameters[0];
  }

  /** Returns κ, the power of a life ratio that a hazard multiplier stands for. */
  default double exponent(double[] parameters) {
    return Math.exp(parameters[1]);
  }

  /** Returns the log of a prior density, which says what is usual for such a law. */
  double logPrior(double[] parameters);

  /** Returns first guesses, of which the likeliest is improved. */
  List<double[]> starts();

  /** Returns the steepest slope on Weibull paper, which sets how finely the law is tabulated. */
  default double steepness(double[] parameters) {
    return exponent(parameters);
  }

  static double logNormalDensity(double value, double mean, double sd) {
    double z = (value - mean) / sd;
    return -z * z / 2 - Math.log(sd * Math.sqrt(2 * Math.PI));
  }
}
