package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/**
 * The regularised incomplete gamma functions P(shape, x) and Q = 1 − P, for one shape. A search
 * calls them millions of times, so this keeps ln Γ(shape), which Commons Math would work out again
 * at each call.
 */
public final class IncompleteGamma {
  private static final double TOLERANCE = 1e-13;
  // Past this the expansions need thousands of terms, and the cube root is normal to within 1e-7.
  private static final double NEARLY_NORMAL = 1e5;

  private final double shape;
  private final double logGamma;

  private IncompleteGamma(double shape) {
    this.shape = shape;
    this.logGamma = Gamma.logGamma(shape);
  }

  public static IncompleteGamma of(double shape) {
    return new IncompleteGamma(Require.positive("shape", shape));
  }

  /** Returns P(shape, x), which is 0 for x ≤ 0. */
  public double lower(double x) {
    if (x <= 0) {
      return 0;
    }
    return x < shape + 1 && shape < NEARLY_NORMAL ? series(x) : 1 - upper(x);
  }

  /** Returns Q(shape, x), with its relative accuracy kept far into the tail. */
  public double upper(double x) {
    if (x <= 0) {
      return 1;
    }
    if (shape >= NEARLY_NORMAL) {
      double variance = 1 / (9 * shape);
      double score = (Math.cbrt(x / shape) - 1 + variance) / Math.sqrt(variance);
      return Erf.erfc(score / Math.sqrt(2)) / 2;
    }
    return x < shape + 1 ? 1 - series(x) : continuedFraction(x);
  }

  /** Returns x^shape e^−x / Γ(shape + 1), which is P(shape, x) − P(shape + 1, x). */
  public double step(double x) {
    return x <= 0 ? 0 : Math.exp(shape * Math.log(x) - x - logGamma) / shape;
  }

  private double series(double x) {
    double term = step(x);
    double sum = term;
    for (int n = 1; term > TOLERANCE * sum; n++) {
      term *= x / (shape + n);
      sum += term;
    }
    return Math.min(1, sum);
  }

  // Legendre's fraction by Lentz's method. With x ≥ shape + 1 no denominator comes near 0.
  private double continuedFraction(double x) {
    double front = shape * step(x);
    if (front == 0) {
      return 0;
    }
    double offset = x + 1 - shape;
    double forward = Double.POSITIVE_INFINITY;
    double backward = 1 / offset;
    double value = backward;
    double change = 0;
    for (int n = 1; Math.abs(change - 1) > TOLERANCE; n++) {
      double numerator = n * (shape - n);
      offset += 2;
      backward = 1 / (offset + numerator * backward);
      forward = offset + numerator / forward;
      change = forward * backward;
      value *= change;
    }
    return front * value;
  }
}
