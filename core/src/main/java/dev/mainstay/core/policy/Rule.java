package dev.mainstay.core.policy;

/**
 * A time-based policy's decision.
 *
 * @param periods intervals from one renewal to the next: 1 unless services come between
 */
public record Rule(double interval, int periods) {
  public static Rule every(double interval) {
    return new Rule(interval, 1);
  }
}
