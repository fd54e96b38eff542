package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import java.util.List;

/**
 * One unit's wear as the gauge gave it, so it may stall or step back.
 *
 * @param hours rising strictly, from any origin
 * @param fromNew whether the first point is no reading but the known state of a new part
 */
public record WearPath(double[] hours, double[] wear, boolean fromNew) {
  public WearPath {
    if (hours.length != wear.length || hours.length == 0) {
      throw new IllegalArgumentException("a path needs one wear for each of its one or more times");
    }
    for (int i = 0; i < hours.length; i++) {
      Require.finite("wear", wear[i]);
      if (i > 0) {
        Require.positive("the time between readings", hours[i] - hours[i - 1]);
      }
    }
  }

  /** Returns a path of readings alone. */
  public static WearPath of(double[] hours, double[] wear) {
    return new WearPath(hours, wear, false);
  }

  /** Returns the number of spans between neighbouring points. */
  public int steps() {
    return hours.length - 1;
  }

  double hoursIn(int step) {
    return hours[step + 1] - hours[step];
  }

  double wearIn(int step) {
    return wear[step + 1] - wear[step];
  }

  double totalHours() {
    return hours[steps()] - hours[0];
  }

  double totalWear() {
    return wear[steps()] - wear[0];
  }

  /** Returns the steps of all those paths. */
  public static int steps(List<WearPath> paths) {
    return paths.stream().mapToInt(WearPath::steps).sum();
  }
}
