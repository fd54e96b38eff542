package dev.mainstay.core.internal.health;

import dev.mainstay.core.numeric.Roots;
import java.util.stream.IntStream;

/** Finds the readings that tell of the sensor and not of the part. */
final class SensorFaults {
  // In standard deviations, of which noise alone gives under 5.
  private static final double SPIKE = 6;
  // As far as a clear fault moves a signal in a whole life.
  private static final double LEAP = 20;

  private SensorFaults() {}

  /** Takes a signal and the score of each reading, and returns the scores that can be believed. */
  static Signal removed(Signal read, double[] scores) {
    boolean[] dead = dead(read.values(), scores);
    int[] live =
        IntStream.range(0, scores.length)
            .filter(i -> !dead[i] && !Double.isNaN(scores[i]))
            .toArray();
    double[] left = Deviations.at(live, scores);
    int[] kept =
        IntStream.range(0, live.length).filter(i -> !isSpike(left, i)).map(i -> live[i]).toArray();
    return new Signal(read.name(), Deviations.at(kept, read.ages()), Deviations.at(kept, scores));
  }

  /**
   * Marks each run in which a signal that had noise leaps to one value, such as 0, and stays on it.
   */
  private static boolean[] dead(double[] values, double[] scores) {
    boolean[] dead = new boolean[values.length];
    for (int i = 0; i < values.length; i++) {
      if (i > 0 && values[i] == values[i - 1]) {
        dead[i] = dead[i - 1];
      } else if (i + 1 < values.length && values[i] == values[i + 1]) {
        boolean wasNoisy =
            i < 3 || values[i - 1] != values[i - 2] || values[i - 2] != values[i - 3];
        double before = i == 0 || dead[i - 1] ? 0 : scores[i - 1];
        // A coarse gauge may repeat a true reading, but a sound one seldom reads exactly 0.
        double far = values[i] == 0 ? SPIKE : LEAP;
        dead[i] = wasNoisy && Math.abs(scores[i]) > far && Math.abs(scores[i] - before) > far;
      }
    }
    return dead;
  }

  /**
   * Returns whether a reading stands far beyond both neighbours. A last one must leap far more than
   * the one before did.
   */
  private static boolean isSpike(double[] scores, int index) {
    if (scores.length < 3) {
      return false;
    } else if (index == 0 || index == scores.length - 1) {
      int inward = index == 0 ? 1 : -1;
      double neighbour = scores[index + inward];
      return Math.abs(scores[index] - neighbour)
          > SPIKE * (1 + Math.abs(neighbour - scores[index + 2 * inward]));
    }
    double before = scores[index - 1];
    double after = scores[index + 1];
    return Math.abs(
            scores[index]
                - Roots.clamp(scores[index], Math.min(before, after), Math.max(before, after)))
        > SPIKE;
  }
}
