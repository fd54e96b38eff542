package dev.mainstay.core.internal.health;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The readings of one signal on one part.
 *
 * @param ages in operating hours, rising
 */
public record Signal(String name, double[] ages, double[] values) {
  // As many as a machine has wheels, or a bearing housing has points.
  private static final int MOST_SERIES = 8;
  private static final int FEWEST_ROUNDS = 10;
  // Noise and wear both make readings differ no less for being further apart.
  private static final double CLEARLY_CLOSER = 3;

  /**
   * Returns whether several series take turns here: readings some places apart agree far better
   * than neighbours.
   */
  public boolean takesTurns() {
    return IntStream.rangeClosed(2, Math.min(MOST_SERIES, values.length / FEWEST_ROUNDS))
        .anyMatch(apart -> CLEARLY_CLOSER * meanChange(apart) < meanChange(1));
  }

  private double meanChange(int apart) {
    return IntStream.range(apart, values.length)
        .mapToDouble(i -> Math.abs(values[i] - values[i - apart]))
        .average()
        .orElseThrow();
  }

  /** Returns the readings up to an age. */
  Signal until(double age) {
    int count = countUpTo(age);
    return new Signal(name, Arrays.copyOf(ages, count), Arrays.copyOf(values, count));
  }

  /** Returns the value that was last read by that age, or else the first. */
  double heldAt(double age) {
    return values[Math.max(0, countUpTo(age) - 1)];
  }

  /** Returns the mean hours between two readings; 0 with fewer. */
  double meanGap() {
    return ages.length < 2 ? 0 : (ages[ages.length - 1] - ages[0]) / (ages.length - 1);
  }

  int countUpTo(double age) {
    int found = Arrays.binarySearch(ages, Math.nextUp(age));
    return found < 0 ? -found - 1 : found;
  }
}
