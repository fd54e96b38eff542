package dev.mainstay.core.internal.fit;

import dev.mainstay.core.numeric.Memo;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A few points that stand for a standard normal distribution: they have its mean and its covariance
 * exactly, and need no random numbers. They are the rows of a Plackett-Burman design, by Paley's
 * construction from the squares modulo a prime.
 */
final class BalancedDraws {
  private static final int[] PRIMES = {11, 19, 23, 31};
  private static final int LEAST_SPARE = 3;

  private static final Memo<Integer, double[]> SPARE =
      new Memo<>(
          64,
          dimensions -> of(dimensions).stream().mapToDouble(point -> point[dimensions]).toArray());

  private BalancedDraws() {}

  /** Returns the last coordinate of each point. */
  static double[] spare(int dimensions) {
    return SPARE.get(dimensions);
  }

  /**
   * Returns points with one coordinate more than asked. That last is the sum of the design's spare
   * columns, so that it takes several values where the others take two.
   */
  static List<double[]> of(int dimensions) {
    int prime =
        Arrays.stream(PRIMES)
            .filter(each -> each >= dimensions + LEAST_SPARE)
            .findFirst()
            .orElseThrow();
    double[] signs = new double[prime];
    Arrays.fill(signs, -1);
    IntStream.range(0, prime).forEach(root -> signs[root * root % prime] = 1);
    List<double[]> points = new ArrayList<>();
    for (int row = 0; row <= prime; row++) {
      double[] point = new double[dimensions + 1];
      for (int column = 0; column < prime; column++) {
        // Alternating the columns' signs keeps the last row from being lowest in everything.
        double sign =
            (row == prime ? -1 : signs[(row + column) % prime]) * (column % 2 == 0 ? 1 : -1);
        point[Math.min(column, dimensions)] +=
            column < dimensions ? sign : sign / Math.sqrt(prime - dimensions);
      }
      points.add(point);
    }
    return points;
  }
}
