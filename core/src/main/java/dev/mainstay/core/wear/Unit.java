package dev.mainstay.core.wear;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The readings of one part, between two renewals.
 *
 * @param hours ages if they are known, and else hours since the first reading; in order
 * @param idleHours operating hours from the last reading, or from new if there is none, to the end
 *     of the timeline; null if unknown
 */
public record Unit(double[] hours, double[] levels, boolean agesKnown, @Nullable Double idleHours) {
  static Unit unread(@Nullable Double age) {
    return new Unit(new double[0], new double[0], age != null, age);
  }

  public int readings() {
    return levels.length;
  }

  /** Returns the mean of the readings at the last moment. The unit must have one. */
  public double lastLevel() {
    int from = readings() - 1;
    while (from > 0 && hours[from - 1] == hours[from]) {
      from--;
    }
    return Arrays.stream(levels, from, readings()).average().orElseThrow();
  }

  /**
   * Returns the unit's path, with readings of one moment averaged; nothing if it has no point.
   *
   * @param exactStart whether a new part is known to stand at the scale's initial level
   */
  public Optional<WearPath> path(WearScale scale, boolean exactStart) {
    boolean fromNew = exactStart && agesKnown && (readings() == 0 || hours[0] > 0);
    double[] times = new double[readings() + 1];
    double[] wear = new double[readings() + 1];
    int points = fromNew ? 1 : 0;
    for (int from = 0, to = 0; from < readings(); from = to) {
      double sum = 0;
      for (; to < readings() && hours[to] == hours[from]; to++) {
        sum += levels[to];
      }
      times[points] = hours[from];
      wear[points++] = scale.wearAt(sum / (to - from));
    }
    return points == 0
        ? Optional.empty()
        : Optional.of(
            new WearPath(
                Arrays.copyOf(times, points), Arrays.copyOf(wear, points), fromNew, agesKnown));
  }

  /** Returns whether a reading comes after all that is known of this unit. */
  boolean isOlderThan(Reading other) {
    if (other.hoursAgo() != null) {
      return idleHours != null && other.hoursAgo() < idleHours;
    }
    return readings() > 0 && other.clock() > hours[readings() - 1];
  }
}
