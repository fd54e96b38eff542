package dev.mainstay.core.internal.health;

import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What one signal reads on a sound part in one regime: a plane over the duty, and the scatter about
 * it.
 *
 * @param coefficients the level at the regime's centre, then its slope with each duty signal
 * @param sd 0 where the signal is constant, and NaN where it was too seldom read
 */
record NormalLevel(double[] coefficients, double sd) {
  private static final int FEWEST_READINGS = 5;
  // A normal variable lies this far out once in 1.7 million.
  private static final double WILD_SCORE = 5;
  // The 90% point of the size of a standard normal variable.
  private static final double NINTH_DECILE = 1.645;
  // In readings at one standard deviation of duty: jitter within a regime fixes no slope.
  private static final double RIDGE = 1;
  private static final double ROUNDING = 1e-9;

  // A signal with no noise is scored so that its larger moves are as far out as a clear fault's.
  private static final double SCORE_OF_A_LARGE_MOVE = 20;

  /** A reading, with its duty's distance from the regime's centre. */
  record Point(double[] duty, double value) {}

  static NormalLevel of(List<Point> points, int duties) {
    if (points.size() < FEWEST_READINGS) {
      return new NormalLevel(new double[duties + 1], Double.NaN);
    }
    double median = StatUtils.percentile(points.stream().mapToDouble(Point::value).toArray(), 50);
    double reach =
        WILD_SCORE
            / NINTH_DECILE
            * StatUtils.percentile(
                points.stream().mapToDouble(point -> Math.abs(point.value - median)).toArray(), 90);
    List<Point> sound =
        points.stream().filter(point -> Math.abs(point.value - median) <= reach).toList();
    double[][] squares = new double[duties + 1][duties + 1];
    double[] products = new double[duties + 1];
    for (Point point : sound) {
      for (int i = 0; i <= duties; i++) {
        products[i] += term(point.duty, i) * (point.value - median);
        for (int j = 0; j <= duties; j++) {
          squares[i][j] += term(point.duty, i) * term(point.duty, j);
        }
      }
    }
    for (int i = 1; i <= duties; i++) {
      squares[i][i] += RIDGE;
    }
    double[] coefficients =
        new LUDecomposition(MatrixUtils.createRealMatrix(squares))
            .getSolver()
            .solve(new ArrayRealVector(products))
            .toArray();
    coefficients[0] += median;
    NormalLevel plane = new NormalLevel(coefficients, 1);
    double sd =
        Math.sqrt(
            sound.stream()
                    .mapToDouble(point -> Math.pow(plane.score(point.duty, point.value), 2))
                    .sum()
                / Math.max(1, sound.size() - 1));
    return new NormalLevel(coefficients, sd > ROUNDING * Math.abs(median) ? sd : 0);
  }

  /**
   * Gives a scale to a signal that is constant on a sound part, such as a count of particles, from
   * its readings at all ages. It is never finer than the smallest move, which may be rounding.
   */
  NormalLevel scaledBy(List<Point> points) {
    double[] moves =
        points.stream()
            .mapToDouble(point -> Math.abs(point.value - coefficients[0]))
            .filter(move -> move > ROUNDING * Math.abs(coefficients[0]))
            .toArray();
    return sd != 0 || moves.length == 0
        ? this
        : new NormalLevel(
            coefficients,
            Math.max(
                StatUtils.min(moves), StatUtils.percentile(moves, 90) / SCORE_OF_A_LARGE_MOVE));
  }

  /**
   * Returns by how many standard deviations a reading is above normal; NaN if that cannot be told.
   */
  double score(double[] duty, double value) {
    double normal = 0;
    for (int i = 0; i < coefficients.length; i++) {
      normal += coefficients[i] * term(duty, i);
    }
    return sd > 0 ? (value - normal) / sd : Double.NaN;
  }

  private static double term(double[] duty, int index) {
    return index == 0 ? 1 : duty[index - 1];
  }
}
