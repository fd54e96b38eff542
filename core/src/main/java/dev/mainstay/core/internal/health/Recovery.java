package dev.mainstay.core.internal.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A signal that had drifted far from normal, and came back in one step for good: the mark of a new
 * part.
 *
 * @param before the age at the last reading of the old part
 * @param after the age at the first of the new one
 * @param warning the hours for which the signal had been away
 */
record Recovery(double before, double after, double warning) {
  // In standard deviations. Noise does not take the median of three readings so far.
  private static final double FAR = 4;
  private static final int WINDOW = 3;
  // Enough to outlast a run of low readings, and too few to reach the next fault.
  private static final int READINGS_AFTER = 12;
  // Fewer cannot show that a signal grew. One that grows with the square of the time over so many
  // keeps to the two limits below.
  private static final int FEWEST_READINGS = 5;
  private static final double LARGEST_STEP = 0.6;
  private static final double GROWTH = 1.5;

  /** Takes a signal's scores over all the parts of an item. */
  static List<Recovery> in(Signal signal) {
    double[] scores = signal.values();
    List<Recovery> found = new ArrayList<>();
    for (int i = WINDOW, since = 0; i + WINDOW <= scores.length; i++) {
      double level = Math.abs(scores[i - 1]) < FAR / 2 ? 0 : median(scores, i - WINDOW);
      if (Math.abs(level) < FAR
          || scores[i - 1] / level <= 0.5
          || scores[i] / level >= 0.5
          || Math.abs(level - median(scores, i)) < FAR) {
        continue;
      }
      int from = i - WINDOW;
      while (from > since && median(scores, from - 1) / level > 0.25) {
        from--;
      }
      while (scores[from] / level <= 0.25) {
        from++;
      }
      double later =
          StatUtils.percentile(
              Arrays.stream(scores, i, Math.min(i + READINGS_AFTER, scores.length))
                  .map(score -> score / level)
                  .toArray(),
              75);
      if (i - from >= FEWEST_READINGS && grew(scores, from, i, level) && Math.abs(later) < 0.5) {
        double[] ages = signal.ages();
        found.add(new Recovery(ages[i - 1], ages[i], ages[i] - ages[from]));
        since = i;
        i += WINDOW - 1;
      }
    }
    return found;
  }

  /**
   * Wear grows by degrees. An upset of the process, or a coarse gauge's next digit, comes at once.
   */
  private static boolean grew(double[] scores, int from, int to, double level) {
    for (int i = Math.max(1, from); i < to; i++) {
      if ((scores[i] - scores[i - 1]) / level > LARGEST_STEP) {
        return false;
      }
    }
    int third = Math.max(1, (to - from) / 3);
    return StatUtils.mean(scores, to - third, third) / level
        > GROWTH * StatUtils.mean(scores, from, third) / level;
  }

  /** Returns whether a signal was far from normal at an age, and stayed so. */
  static boolean isContradictedBy(Signal signal, double age) {
    int next = signal.countUpTo(age);
    if (next < WINDOW || next + WINDOW > signal.ages().length) {
      return false;
    }
    double level = median(signal.values(), next - WINDOW);
    return Math.abs(level) >= FAR && median(signal.values(), next) / level > 0.5;
  }

  private static double median(double[] scores, int from) {
    double low = Math.min(scores[from], scores[from + 1]);
    return Math.max(low, Math.min(Math.max(scores[from], scores[from + 1]), scores[from + 2]));
  }

  /** Returns the hours between this and an age; 0 if the age lies between its two readings. */
  double distance(double age) {
    return age < before ? before - age : age < after ? 0 : Math.max(Double.MIN_NORMAL, age - after);
  }

  double middle() {
    return (before + after) / 2;
  }
}
