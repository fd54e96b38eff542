package dev.mainstay.core.numeric;

import java.io.Serializable;

/**
 * Two-sided 90% bounds on a positive quantity. A side that the data leave open is 0 or infinite.
 */
public record Bounds(double low, double high) implements Serializable {
  /** The standard normal quantile that leaves 5% above it. */
  public static final double NORMAL_95 = 1.6448536269514722;

  public static final Bounds OPEN = new Bounds(0, Double.POSITIVE_INFINITY);

  /**
   * Combines two independent sources of doubt, as the root of the summed squares of their log
   * ratios to the centre. Each is given by the two values that its own bounds lead to.
   */
  public static Bounds combining(double centre, Bounds first, Bounds second) {
    return new Bounds(
        centre / Math.exp(Math.hypot(first.reachDown(centre), second.reachDown(centre))),
        centre * Math.exp(Math.hypot(first.reachUp(centre), second.reachUp(centre))));
  }

  public static Bounds between(double one, double other) {
    return new Bounds(Math.min(one, other), Math.max(one, other));
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  private double reachDown(double centre) {
    return Math.max(0, Math.log(centre / low));
  }

  private double reachUp(double centre) {
    return Math.max(0, Math.log(high / centre));
  }
}
