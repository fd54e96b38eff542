package dev.mainstay.core.internal.numeric;

import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** A gamma variable of mean 1, such as the multiplier of an item's hazard. */
public final class GammaVariable {
  // Below this variance Wilson and Hilferty's cube is good to 1% in both 5% tails.
  private static final double NEARLY_NORMAL = 0.5;
  private static final int SUMMED_TERMS = 12;

  private GammaVariable() {}

  /**
   * Returns the quantile that matches a standard normal one, by Wilson and Hilferty's cube. That
   * fails in the lower tail of a wide variable, where the first term of the series holds.
   */
  public static double quantile(double variance, double normal) {
    double root = 1 - variance / 9 + normal * Math.sqrt(variance) / 3;
    double cube = root * root * root;
    if (variance < NEARLY_NORMAL && root > 0) {
      return cube;
    }
    double logShare =
        Math.log(Erf.erfc(-normal / Math.sqrt(2)) / 2) + Gamma.logGamma(1 + 1 / variance);
    return Math.max(cube, variance * Math.exp(logShare * variance));
  }

  /**
   * Returns ln E[zⁿ e^(−zH)]: the likelihood of n events where H are due, with the multiplier z
   * integrated out.
   */
  public static double logMarginal(double variance, double events, double due) {
    return logMoment(variance, events) - (1 / variance + events) * Math.log1p(variance * due);
  }

  /** Returns ln E[zⁿ]. */
  private static double logMoment(double variance, double order) {
    if (order > SUMMED_TERMS || order != (int) order || order < 0) {
      return logGamma(1 / variance + order) - logGamma(1 / variance) + order * Math.log(variance);
    }
    double product = 1;
    for (int j = 1; j < order; j++) {
      product *= 1 + j * variance;
    }
    return order < 2 ? 0 : Math.log(product);
  }

  /** Returns ln Γ(x) to ten places by Stirling's series, in a third of Commons Math's time. */
  public static double logGamma(double x) {
    double shifted = x;
    double product = 1;
    while (shifted < 8) {
      product *= shifted++;
    }
    double inverse = 1 / (shifted * shifted);
    return (shifted - 0.5) * Math.log(shifted)
        - shifted
        + 0.9189385332046728
        + (1.0 / 12 - inverse * (1.0 / 360 - inverse * (1.0 / 1260 - inverse / 1680))) / shifted
        - (product == 1 ? 0 : Math.log(product));
  }
}
