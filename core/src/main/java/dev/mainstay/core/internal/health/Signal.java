package dev.mainstay.core.internal.health;

import java.util.Arrays;

/**
 * The readings of one signal on one part.
 *
 * @param ages in operating hours, rising
 */
public record Signal(String name, double[] ages, double[] values) {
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
