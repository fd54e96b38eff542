package dev.mainstay.core.wear;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;

/** Which way a group's levels move. Counting steps keeps a renewal from outweighing wear. */
final class LevelDirection {
  private static final double CLEAR_SCORE = 2;
  private static final int STEPS_TO_JUDGE = 6;

  // Noise turns nearly half of all steps back, and renewals one in a life.
  private static final double NOISY_SHARE_OF_STEPS = 0.35;
  // The median step of pure noise is 0.67 of its standard deviation, and one in ten million is
  // eight times that.
  private static final double FURTHEST_IN_MEDIAN_STEPS = 8;

  private final List<Double> sizes = new ArrayList<>();
  private int betweenEvents;
  private int stepsBetweenEvents;
  private int acrossEvents;
  private int stepsAcrossEvents;

  private LevelDirection() {}

  static LevelDirection of(List<Logbook> logbooks) {
    LevelDirection direction = new LevelDirection();
    for (Logbook book : logbooks) {
      direction.add(book.timed(), book.events());
      direction.add(Logbook.inOrder(book.untimed()), List.of());
    }
    return direction;
  }

  /**
   * Returns the steps up less the steps down. Steps across an event may be from one part to the
   * next, so they count only where they agree and are most of all, as when every round has an
   * order.
   */
  int trend() {
    boolean most = stepsAcrossEvents > 2 * stepsBetweenEvents;
    return betweenEvents + (most && isClear(acrossEvents, stepsAcrossEvents) ? acrossEvents : 0);
  }

  /** Returns whether many steps go both ways about equally, as a gauge's noise alone does. */
  boolean isAimless() {
    return stepsBetweenEvents >= STEPS_TO_JUDGE && !isClear(trend(), stepsBetweenEvents);
  }

  /**
   * Returns the furthest that noise alone moves a reading, where it outweighs the wear in a step;
   * else 0.
   */
  double noiseStep() {
    boolean noisy =
        stepsBetweenEvents >= WearClustering.STEPS_TO_FIT_NOISE
            && Math.abs(betweenEvents) < (1 - 2 * NOISY_SHARE_OF_STEPS) * stepsBetweenEvents;
    return noisy
        ? FURTHEST_IN_MEDIAN_STEPS
            * StatUtils.percentile(sizes.stream().mapToDouble(size -> size).toArray(), 50)
        : 0;
  }

  private static boolean isClear(int balance, int steps) {
    return Math.abs(balance) > CLEAR_SCORE * Math.sqrt(steps);
  }

  private void add(List<Reading> readings, List<Logbook.PossibleRenewal> events) {
    int passed = 0;
    for (int i = 0; i < readings.size(); i++) {
      int before = passed;
      while (passed < events.size() && -events.get(passed).hoursAgo() <= readings.get(i).clock()) {
        passed++;
      }
      if (i > 0 && readings.get(i).clock() > readings.get(i - 1).clock()) {
        int sign = (int) Math.signum(readings.get(i).level() - readings.get(i - 1).level());
        if (passed == before) {
          betweenEvents += sign;
          stepsBetweenEvents++;
          sizes.add(Math.abs(readings.get(i).level() - readings.get(i - 1).level()));
        } else {
          acrossEvents += sign;
          stepsAcrossEvents++;
        }
      }
    }
  }
}
