package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.FactorEffect;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Roots;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** Turns coefficients on the log life into the effects that a reader is shown. */
final class FactorEffects {
  private static final double WIDEST_LOG = 700;

  private FactorEffects() {}

  static List<FactorEffect> of(FactorDesign design, double[] coefficients, RealMatrix covariance) {
    List<FactorEffect> effects = new ArrayList<>();
    for (FactorDesign.Term term : design.terms()) {
      RealVector counts = new ArrayRealVector(term.counts());
      for (int column = 0; column < term.columns(); column++) {
        FactorDesign.Scaling scaling = term.scaling();
        RealVector contrast = new ArrayRealVector(coefficients.length);
        if (scaling == null) {
          contrast.setSubVector(term.firstColumn(), counts.mapDivide(-counts.getL1Norm()));
        }
        contrast.addToEntry(term.firstColumn() + column, scaling == null ? 1 : 1 / scaling.sd());
        double log = contrast.dotProduct(new ArrayRealVector(coefficients));
        double reach =
            Bounds.NORMAL_95 * Math.sqrt(contrast.dotProduct(covariance.operate(contrast)));
        effects.add(
            new FactorEffect(
                term.factor().name(),
                scaling == null ? term.levels().get(column) : null,
                Math.round(counts.getEntry(column)),
                ratio(log),
                new Bounds(ratio(log - reach), ratio(log + reach)),
                scaling == null ? null : scaling.sd()));
      }
    }
    return effects;
  }

  private static double ratio(double log) {
    return Math.exp(Roots.clamp(log, -WIDEST_LOG, WIDEST_LOG));
  }
}
