package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;
import org.apache.commons.math3.special.Gamma;

/**
 * The Weibull life distribution, R(t) = exp(−((t − location) / scale)^shape). Nothing fails before
 * the location. Ages may be in any unit, as long as it is the scale's.
 */
public record Weibull(double shape, double scale, double location) implements Serializable {
  // Past this cumulative hazard, the share of the mean life still to come is below rounding error.
  private static final double EXHAUSTED = 40;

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
    return age <= location ? 0 : shape * cumulativeHazard(age) / (age - location);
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

  public double mean() {
    return location + scale * Math.exp(Gamma.logGamma(1 + 1 / shape));
  }

  /** Returns the integral of R from 0 to {@code age}: the mean time in service up to that age. */
  public double meanUpTo(double age) {
    if (age <= location) {
      return age;
    }
    double hazard = cumulativeHazard(age);
    double exponent = 1 / shape;
    if (hazard > EXHAUSTED + 3 * exponent) {
      return mean();
    }
    // The incomplete gamma series in a form that needs no gamma function; every optimiser waits on
    // it.
    double term = 1;
    double sum = 1;
    for (int n = 1; term > 1e-17 * sum; n++) {
      term *= hazard / (exponent + n);
      sum += term;
    }
    return location + (age - location) * Math.exp(-hazard) * sum;
  }

  /** Returns the life of an item whose hazard is {@code factor} times this one's at every age. */
  public Weibull withHazardTimes(double factor) {
    return new Weibull(shape, scale * Math.pow(factor, -1 / shape), location);
  }
}
