package dev.mainstay.core.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Finds the mode of a log posterior by Newton's method, and the normal approximation there. Commons
 * Math's optimisers take no second derivatives, and so give no covariance.
 */
final class Newton {
  private static final int MOST_STEPS = 60;

  // A search that cannot go on has arrived if it is promised less than this: one standard error.
  private static final double NEAR_THE_PEAK = 0.5;

  // After a few steps, what is still to gain is seldom many times what the next step promises.
  private static final int STEPS_ON_TRUST = 3;
  private static final double MOST_PROMISES = 10;
  private static final int MOST_HALVINGS = 8;
  private static final double TRUSTED_GAIN = 0.01;
  private static final double RIDGE = 1.1;
  private static final int MOST_DOUBLINGS = 4;
  private static final double LONGEST_STEP = 1;
  // Where the surface is flatter than this, or bends upward, the doubt is taken to be this wide.
  private static final double LEAST_CURVATURE = 0.05;

  /** A smooth function whose variables are of order 1. */
  interface Surface {
    /** Fits any approximation to the neighbourhood of a point, and returns the value there. */
    double settleAt(double[] point);

    double value(double[] point);

    /** Returns the derivatives at the point that was settled at last. */
    Derivatives derivatives(double[] point);
  }

  /** The gradient, and minus the matrix of second derivatives. */
  record Derivatives(double[] gradient, double[][] curvature) {}

  /**
   * A maximum.
   *
   * @param root a matrix whose product with its own transpose is the covariance
   * @param logIntegral of e to the surface, by Laplace's method
   */
  record Peak(double[] point, RealMatrix root, double logIntegral) {
    RealMatrix covariance() {
      return root.multiply(root.transpose());
    }
  }

  private Newton() {}

  /**
   * Returns nothing unless the search arrives at a peak: where it stalls is no evidence of
   * anything.
   *
   * @param tolerance a gain so small that the step which promises it is the last
   * @param leastLogIntegral below which a peak is of no use
   */
  static Optional<Peak> climb(
      Surface surface, double[] start, double tolerance, double leastLogIntegral) {
    RealVector point = new ArrayRealVector(start);
    double value = surface.settleAt(start);
    double longest = LONGEST_STEP;
    for (int steps = 0; Double.isFinite(value); steps++) {
      Derivatives at = surface.derivatives(point.toArray());
      RealMatrix curvature = MatrixUtils.createRealMatrix(at.curvature());
      if (!Double.isFinite(curvature.getFrobeniusNorm())) {
        break;
      }
      EigenDecomposition axes = new EigenDecomposition(curvature);
      double[] widths =
          Arrays.stream(axes.getRealEigenvalues())
              .map(each -> 1 / Math.sqrt(Math.max(LEAST_CURVATURE, Math.abs(each))))
              .toArray();
      RealMatrix root = axes.getV().multiply(MatrixUtils.createRealDiagonalMatrix(widths));
      RealVector gradient = new ArrayRealVector(at.gradient());
      RealVector step = root.operate(root.preMultiply(gradient));
      double gain = step.dotProduct(gradient) / 2;
      double logVolume =
          Arrays.stream(widths).map(width -> Math.log(width * Math.sqrt(2 * Math.PI))).sum();
      if (gain < tolerance) {
        RealVector last = point.add(step);
        // Only a small promise is taken on trust.
        boolean better = gain < TRUSTED_GAIN || surface.value(last.toArray()) > value;
        return Optional.of(
            new Peak((better ? last : point).toArray(), root, value + gain + logVolume));
      }
      if (steps >= STEPS_ON_TRUST
          && value + logVolume + MOST_PROMISES * (1 + gain) < leastLogIntegral) {
        break;
      }
      step = step.mapMultiply(Math.min(1, longest / step.getLInfNorm()));
      double next = surface.value(point.add(step).toArray());
      for (int halvings = 0; !(next > value) && halvings < MOST_HALVINGS; halvings++) {
        step = step.mapDivide(2);
        next = surface.value(point.add(step).toArray());
      }
      if (!(next > value) || steps == MOST_STEPS) {
        return gain < NEAR_THE_PEAK
            ? Optional.of(new Peak(point.toArray(), root, value + logVolume))
            : Optional.empty();
      }
      // On a ridge the surface rises further than its curvature says, and a value costs a tenth of
      // the derivatives.
      boolean ridge = next - value > RIDGE * gain;
      for (int doublings = 0;
          ridge && doublings < MOST_DOUBLINGS && step.getLInfNorm() < longest;
          doublings++) {
        double further = surface.value(point.add(step.mapMultiply(2)).toArray());
        ridge = further > next;
        if (ridge) {
          next = further;
          step = step.mapMultiply(2);
        }
      }
      point = point.add(step);
      double settled = surface.settleAt(point.toArray());
      // The step went further than the approximation held.
      longest = settled > value ? longest : step.getLInfNorm() / 2;
      if (!(settled > value) && gain < NEAR_THE_PEAK) {
        return Optional.of(new Peak(point.toArray(), root, value + logVolume))
            .filter(peak -> Double.isFinite(settled));
      }
      value = settled;
    }
    return Optional.empty();
  }
}
