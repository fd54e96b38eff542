package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Integrals;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.numeric.Tangent;
import java.io.Serializable;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The Weibull life distribution, R(t) = exp(−((t − location) / scale)^shape). Nothing fails before
 * the location. Ages may be in any unit, as long as it is the scale's.
 */
public record Weibull(double shape, double scale, double location) implements Serializable {
  // Past this cumulative hazard, the share of the mean life still to come is below rounding error.
  private static final double EXHAUSTED = 40;
  private static final double CALENDAR_SHAPE = 25;

  public Weibull {
    Require.positive("shape", shape);
    Require.positive("scale", scale);
    Require.nonNegative("location", location);
  }

  public static Weibull of(double shape, double scale) {
    return new Weibull(shape, scale, 0);
  }

  public static Weibull of(double shape, double scale, double location) {
    return new Weibull(shape, scale, location);
  }

  /** Returns −ln R(age), which is also the expected number of failures under minimal repair. */
  public double cumulativeHazard(double age) {
    return age <= location ? 0 : Math.pow((age - location) / scale, shape);
  }

  public double hazard(double age) {
    return hazard(age, cumulativeHazard(age));
  }

  /** As above, for a caller that has the cumulative hazard at that age already. */
  public double hazard(double age, double cumulativeHazard) {
    return age <= location ? 0 : shape * cumulativeHazard / (age - location);
  }

  /** Returns the chance of failing by an age, and its slope: the density. */
  public Tangent firstFailure(double age) {
    double hazard = cumulativeHazard(age);
    double surviving = Math.exp(-hazard);
    return new Tangent(1 - surviving, surviving == 0 ? 0 : surviving * hazard(age, hazard));
  }

  /** Draws the time that an item of this age has left. */
  public double sampleRemaining(double age, UniformRandomProvider random) {
    double hazard = cumulativeHazard(age) - Math.log(1 - random.nextDouble());
    return Double.isFinite(hazard) ? Math.max(0, ageAtCumulativeHazard(hazard) - age) : 0;
  }

  public double reliability(double age) {
    return Math.exp(-cumulativeHazard(age));
  }

  /** Returns R(age + span) / R(age): the chance that a working item lasts another span. */
  public double conditionalReliability(double age, double span) {
    return Math.exp(cumulativeHazard(age) - cumulativeHazard(age + span));
  }

  public double failureProbability(double age) {
    return -Math.expm1(-cumulativeHazard(age));
  }

  /** Returns the age by which that share of items has failed; 0.1 gives the B10 life. */
  public double quantile(double probability) {
    return ageAtCumulativeHazard(-Math.log1p(-Require.fraction("probability", probability)));
  }

  public double ageAtCumulativeHazard(double cumulativeHazard) {
    return location + scale * Math.pow(cumulativeHazard, 1 / shape);
  }

  /** Returns whether nine lives in ten end within 10% of the median, which wear seldom achieves. */
  public boolean looksLikeACalendar() {
    return shape > CALENDAR_SHAPE;
  }

  public double mean() {
    return location + scale * Math.exp(Gamma.logGamma(1 + 1 / shape));
  }

  /** Returns the integral of R from 0 to {@code age}: the mean time in service up to that age. */
  public double meanUpTo(double age) {
    return meanUpTo(age, cumulativeHazard(age));
  }

  /** As above, for a caller that has the cumulative hazard at that age already. */
  public double meanUpTo(double age, double hazard) {
    if (age <= location) {
      return age;
    }
    double exponent = 1 / shape;
    if (hazard > EXHAUSTED + 3 * exponent) {
      return mean();
    }
    // The incomplete gamma series, in a form that needs no gamma function.
    double term = 1;
    double sum = 1;
    for (int n = 1; term > 1e-17 * sum; n++) {
      term *= hazard / (exponent + n);
      sum += term;
    }
    return location + (age - location) * Math.exp(-hazard) * sum;
  }

  /** Returns ∫ t^order f(t) dt up to an age. With no location, the order must exceed −shape. */
  public double partialMoment(int order, double age) {
    double hazard = Math.min(cumulativeHazard(age), EXHAUSTED + 10 / shape);
    if (location > 0) {
      DoubleUnaryOperator integrand =
          at -> Math.pow(ageAtCumulativeHazard(at), order) * Math.exp(-at);
      return Integrals.upTo(hazard, integrand, 1e-8, 1e-6, 1e-4, 0.003, 0.05, 0.5, 2, 8, 20);
    }
    double exponent = 1 + order / shape;
    return Math.exp(order * Math.log(scale) + Gamma.logGamma(exponent))
        * Gamma.regularizedGammaP(exponent, hazard);
  }

  /** Returns the life of an item whose hazard is {@code factor} times this one's at every age. */
  public Weibull withHazardTimes(double factor) {
    return new Weibull(shape, scale * Math.pow(factor, -1 / shape), location);
  }
}
