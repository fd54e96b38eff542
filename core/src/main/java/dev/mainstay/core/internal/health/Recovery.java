package dev.mainstay.core.internal.health;

import java.util.ArrayList;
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
  // Wear grows, whereas an upset of the process begins about as high as it ends.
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
      int third = Math.max(1, (i - from) / 3);
      boolean grew =
          StatUtils.mean(scores, i - third, third) / level
              > GROWTH * StatUtils.mean(scores, from, third) / level;
      double later = StatUtils.percentile(scores, i, Math.min(i - from, scores.length - i), 50);
      if (grew && Math.abs(later / level) < 0.5) {
        double[] ages = signal.ages();
        found.add(new Recovery(ages[i - 1], ages[i], ages[i] - ages[from]));
        since = i;
        i += WINDOW - 1;
      }
    }
    return found;
  }

  /** Returns whether a signal was far from normal at an age, and stayed so. */
  static boolean isMissing(Signal signal, double age) {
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
