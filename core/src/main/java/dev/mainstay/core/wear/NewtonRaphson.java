package dev.mainstay.core.wear;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Newton's method on a log-likelihood, by finite differences. The second derivatives that it needs
 * also give the standard errors.
 *
 * @param free the coordinates that may move, each of order 1
 */
record NewtonRaphson(ToDoubleFunction<double[]> height, int[] free) {
  private static final double PROBE = 2e-3;
  private static final int MOST_STEPS = 40;
  private static final int MOST_HALVINGS = 8;
  private static final double SETTLED = 0.01;

  /** One principal direction of the surface, with the slope and the downward bend along it. */
  private record Axis(double[] direction, double slope, double bend) {}

  double[] climb(double[] start) {
    double[] point = start;
    double level = at(point);
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] move = new double[point.length];
      for (Axis axis : axes(point, level)) {
        // No move is longer than 1, and where the surface bends up it still goes uphill.
        double bend = Math.max(Math.abs(axis.bend()), Math.abs(axis.slope()) + 1e-9);
        move = moved(move, axis.direction(), axis.slope() / bend);
      }
      double before = level;
      for (int i = 0; i < MOST_HALVINGS && level == before; i++) {
        double[] next = moved(point, move, Math.scalb(1.0, -i));
        double reached = at(next);
        if (reached > level) {
          point = next;
          level = reached;
        }
      }
      if (!(level - before > SETTLED)) {
        break;
      }
    }
    return point;
  }

  /** Returns a point one standard error from a peak, and at most 1, along each principal axis. */
  List<double[]> oneErrorFrom(double[] peak) {
    return axes(peak, at(peak)).stream()
        .map(axis -> moved(peak, axis.direction(), 1 / Math.sqrt(Math.max(1, axis.bend()))))
        .toList();
  }

  private List<Axis> axes(double[] point, double level) {
    int size = free.length;
    double[] above = new double[size];
    double[] slopes = new double[size];
    double[][] bends = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] forward = nudged(point, i, PROBE);
      above[i] = at(forward) - level;
      double below = at(nudged(point, i, -PROBE)) - level;
      slopes[i] = (above[i] - below) / (2 * PROBE);
      bends[i][i] = -(above[i] + below) / (PROBE * PROBE);
      for (int j = 0; j < i; j++) {
        double both = at(nudged(forward, j, PROBE)) - level;
        bends[i][j] = (above[i] + above[j] - both) / (PROBE * PROBE);
        bends[j][i] = bends[i][j];
      }
    }
    if (!Double.isFinite(MatrixUtils.createRealMatrix(bends).getFrobeniusNorm())) {
      return List.of();
    }
    EigenDecomposition eigen = new EigenDecomposition(MatrixUtils.createRealMatrix(bends));
    return IntStream.range(0, size)
        .mapToObj(
            axis -> {
              double[] direction = new double[point.length];
              double slope = 0;
              for (int i = 0; i < size; i++) {
                direction[free[i]] = eigen.getV().getEntry(i, axis);
                slope += direction[free[i]] * slopes[i];
              }
              return new Axis(direction, slope, eigen.getRealEigenvalue(axis));
            })
        .toList();
  }

  private double at(double[] point) {
    double value = height.applyAsDouble(point);
    return Double.isFinite(value) ? value : Double.NEGATIVE_INFINITY;
  }

  private double[] nudged(double[] point, int coordinate, double by) {
    double[] next = point.clone();
    next[free[coordinate]] += by;
    return next;
  }

  private static double[] moved(double[] point, double[] direction, double by) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> point[i] + by * direction[i])
        .toArray();
  }
}
