package dev.mainstay.core.policy;

import org.jspecify.annotations.Nullable;

/**
 * What a plan must respect. Null means no limit.
 *
 * @param minReliability the least chance of getting through any one interval without a failure
 * @param periods the intervals from one overhaul to the next, where that is not ours to choose
 */
public record Limits(
    @Nullable Double minInterval,
    @Nullable Double maxInterval,
    @Nullable Double minReliability,
    @Nullable Integer periods) {
  public static final Limits NONE = new Limits(null, null, null, null);

  /** A limit on the interval, named as the user gives it. */
  public enum Limit {
    MIN_INTERVAL_H,
    MAX_INTERVAL_H,
    MIN_RELIABILITY
  }

  /** Returns whether some planned work is required, whatever it costs. */
  public boolean forbidRunningToFailure() {
    return maxInterval != null || (minReliability != null && minReliability > 0);
  }
}
