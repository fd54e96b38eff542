package dev.mainstay.core.internal.health;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * An index that is flat, or creeps, and then runs away: a general path model after Lu and Meeker
 * (1993).
 *
 * <p>At age t it is start · (1 − e) + creep · (t/T − e) + end · e, with e = exp((t − T)/τ). So the
 * part fails at age T and at the level end, and the onset comes a few τ before. Each part has its
 * own ln T, ln τ, start, creep and end, which are jointly normal in the group. Given the first two,
 * the index is linear in the other three, and they integrate out.
 */
final class RunawayLaw {
  static final int LIFE = 0;
  static final int ONSET = 1;
  static final int START = 2;
  static final int END = 4;
  static final int FIGURES = 5;

  // An observation that was estimated apart from the law must not take all of a variance.
  private static final double MOST_EXPLAINED = 0.8;

  private final double[] mean;
  private final double[][] covariance;
  private final double noise;
  private final double[][] timePrecision;
  private final double[][] levelsByTime;
  private final double[][] levelPrecision;

  /** Takes the variance of a reading about its part's curve, as if readings were independent. */
  RunawayLaw(double[] mean, double[][] covariance, double noise) {
    this.mean = mean;
    this.covariance = covariance;
    this.noise = noise;
    RealMatrix all = MatrixUtils.createRealMatrix(covariance);
    RealMatrix times = inverse(all.getSubMatrix(LIFE, ONSET, LIFE, ONSET));
    RealMatrix cross = all.getSubMatrix(START, END, LIFE, ONSET);
    this.timePrecision = times.getData();
    this.levelsByTime = cross.multiply(times).getData();
    this.levelPrecision =
        inverse(
                all.getSubMatrix(START, END, START, END)
                    .subtract(cross.multiply(times).multiply(cross.transpose())))
            .getData();
  }

  private static RealMatrix inverse(RealMatrix matrix) {
    return new LUDecomposition(matrix, 0).getSolver().getInverse();
  }

  double mean(int figure) {
    return mean[figure];
  }

  double sd(int figure) {
    return Math.sqrt(covariance[figure][figure]);
  }

  double noise() {
    return noise;
  }

  RunawayLaw withNoise(double other) {
    return new RunawayLaw(mean, covariance, other);
  }

  /**
   * Returns the law after a normal observation, which moves the mean along a direction and takes
   * variance from it.
   */
  RunawayLaw shifted(double[] direction, double move, double narrowing) {
    RealVector along = new ArrayRealVector(direction);
    RealMatrix before = MatrixUtils.createRealMatrix(covariance);
    double explained = narrowing * along.dotProduct(inverse(before).operate(along));
    return new RunawayLaw(
        along.mapMultiply(move).add(new ArrayRealVector(mean)).toArray(),
        before
            .subtract(
                along
                    .outerProduct(along)
                    .scalarMultiply(narrowing * Math.min(1, MOST_EXPLAINED / explained)))
            .getData(),
        noise);
  }

  /** Returns ln of the density of ln T and ln τ, but for a constant. */
  double logDensity(double logLife, double logOnset) {
    double life = logLife - mean[LIFE];
    double onset = logOnset - mean[ONSET];
    return -(timePrecision[0][0] * life * life
            + 2 * timePrecision[0][1] * life * onset
            + timePrecision[1][1] * onset * onset)
        / 2;
  }

  /** Returns the mean start, creep or end (0, 1 or 2) of parts with that life and onset. */
  double level(int index, double logLife, double logOnset) {
    return mean[START + index]
        + levelsByTime[index][0] * (logLife - mean[LIFE])
        + levelsByTime[index][1] * (logOnset - mean[ONSET]);
  }

  double levelPrecision(int one, int other) {
    return levelPrecision[one][other];
  }

  /** Returns the index at an age, on the curve with those five figures. */
  static double curve(double[] figures, double age) {
    double life = Math.exp(figures[LIFE]);
    double rise = Math.exp((age - life) / Math.exp(figures[ONSET]));
    return figures[START] * (1 - rise)
        + figures[START + 1] * (age / life - rise)
        + figures[END] * rise;
  }
}
