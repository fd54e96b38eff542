package dev.mainstay.core.system.stop;

import dev.mainstay.core.numeric.Require;

/**
 * One thing that can be done to an item in the stop.
 *
 * @param running whether the item works when the stop ends
 * @param reliability the chance that it then lasts the mission
 */
public record Option(
    Action action, double hours, double cost, boolean running, double reliability) {

  // Sums are taken in whole ticks, so that 0.1 h and 0.2 h fit a stop of 0.3 h in any order.
  static final double TICKS = 3_600_000;

  /** What is done. */
  public enum Action {
    NONE,
    /** A minimal repair: the item works again, at the age it had. */
    REPAIR,
    REPLACE
  }

  public Option {
    Require.nonNegative("hours", hours);
    Require.nonNegative("cost", cost);
    Require.fraction("reliability", reliability);
  }

  static double ticks(double amount) {
    return Math.rint(amount * TICKS);
  }
}
