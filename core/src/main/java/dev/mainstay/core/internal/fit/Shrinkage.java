package dev.mainstay.core.internal.fit;

import dev.mainstay.core.numeric.Roots;
import java.util.Arrays;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Learns from a first fit how large each factor's effects are, so that a second can shrink them by
 * as much as they deserve: a useless factor nearly to nothing, and a strong one hardly at all. It
 * is the evidence iteration of MacKay, <i>Bayesian Interpolation</i> (1992), with a faint prior
 * that keeps the bounds from closing.
 */
final class Shrinkage {
  // On the log hazard: at a shape of 2, two effects in three change a life by under 65%.
  static final double FIRST_SD = 1;

  private static final int ROUNDS = 20;
  private static final double PRIOR_WEIGHT = 0.1;
  private static final double PRIOR_SD = 0.3;

  private Shrinkage() {}

  /**
   * Returns each coefficient's prior standard deviation, given a fit in which all had the first.
   */
  static double[] priorSds(FactorDesign design, double[] coefficients, RealMatrix covariance) {
    RealMatrix precision = MatrixUtils.inverse(covariance, 0);
    RealVector pull = precision.operate(new ArrayRealVector(coefficients));
    double[] sds = new double[coefficients.length];
    Arrays.fill(sds, FIRST_SD);
    for (int round = 0; round < ROUNDS; round++) {
      double[] added =
          Arrays.stream(sds).map(sd -> 1 / (sd * sd) - 1 / (FIRST_SD * FIRST_SD)).toArray();
      RealMatrix doubt =
          MatrixUtils.inverse(precision.add(MatrixUtils.createRealDiagonalMatrix(added)), 0);
      RealVector effects = doubt.operate(pull);
      for (FactorDesign.Term term : design.terms()) {
        double squares = PRIOR_WEIGHT * PRIOR_SD * PRIOR_SD;
        double determined = PRIOR_WEIGHT;
        for (int k = term.firstColumn(); k < term.firstColumn() + term.columns(); k++) {
          squares += Math.pow(effects.getEntry(k), 2);
          determined += Roots.clamp(1 - doubt.getEntry(k, k) / (sds[k] * sds[k]), 0, 1);
        }
        Arrays.fill(
            sds,
            term.firstColumn(),
            term.firstColumn() + term.columns(),
            Math.sqrt(squares / determined));
      }
    }
    return sds;
  }
}
