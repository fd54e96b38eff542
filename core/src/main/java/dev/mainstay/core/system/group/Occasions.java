package dev.mainstay.core.system.group;

import java.util.Arrays;
import java.util.BitSet;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Counts the occasions of a calendar on which any work falls. */
final class Occasions {
  private static final int LONGEST_PATTERN = 1 << 20;

  private Occasions() {}

  /**
   * Returns the share of whole numbers that any of the multiples divides; a 0 divides none. It is
   * exact unless the pattern is over a million occasions long, and then counts the first million.
   */
  static double busyShare(int[] multiples) {
    int[] steps = Arrays.stream(multiples).filter(step -> step > 0).distinct().sorted().toArray();
    if (steps.length == 0 || steps[0] == 1) {
      return steps.length == 0 ? 0 : 1;
    }
    long pattern = 1;
    for (int step : steps) {
      pattern = Math.min(LONGEST_PATTERN, ArithmeticUtils.lcm(pattern, step));
    }
    BitSet busy = new BitSet();
    for (int step : steps) {
      for (long occasion = step; occasion <= pattern; occasion += step) {
        busy.set((int) occasion);
      }
    }
    return (double) busy.cardinality() / pattern;
  }
}
