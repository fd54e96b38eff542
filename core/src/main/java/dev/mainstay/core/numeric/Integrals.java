package dev.mainstay.core.numeric;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Gauss-Legendre quadrature, on panels that the caller lays where the integrand bends. */
public final class Integrals {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12, 0, 1);

  private Integrals() {}

  /** Integrates from 0 to {@code end}, split at those of the rising breaks that come before it. */
  public static double upTo(double end, DoubleUnaryOperator function, double... breaks) {
    double sum = 0;
    double from = 0;
    for (int i = 0; from < end; i++) {
      double to = i < breaks.length ? Math.min(end, breaks[i]) : end;
      for (int node = 0; to > from && node < RULE.getNumberOfPoints(); node++) {
        double x = from + (to - from) * RULE.getPoint(node);
        sum += (to - from) * RULE.getWeight(node) * function.applyAsDouble(x);
      }
      from = Math.max(from, to);
    }
    return sum;
  }
}
