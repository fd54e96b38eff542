package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.numeric.BrentSearch;
import dev.mainstay.core.numeric.Roots;
import java.util.function.DoubleUnaryOperator;

/**
 * The peak of a log-likelihood between 0 and 1.
 *
 * @param width the integral of the likelihood over its greatest value, by Laplace's method
 */
record ParabolicPeak(double place, double width) {
  // A repair factor is seldom known to better than ten times this.
  private static final double TOLERANCE = 0.004;
  private static final double STEP = 0.03;

  /** Searches by Brent's method. A value that is not a number counts as lowest. */
  static ParabolicPeak of(DoubleUnaryOperator logLikelihood) {
    double place = BrentSearch.peak(logLikelihood, 0, 1, TOLERANCE);
    double middle = Roots.clamp(place, STEP, 1 - STEP);
    double bend =
        (2 * logLikelihood.applyAsDouble(middle)
                - logLikelihood.applyAsDouble(middle - STEP)
                - logLikelihood.applyAsDouble(middle + STEP))
            / (STEP * STEP);
    return new ParabolicPeak(place, bend > 2 * Math.PI ? Math.sqrt(2 * Math.PI / bend) : 1);
  }
}
