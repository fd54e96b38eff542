package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;
import java.util.Comparator;

/**
 * What is known of one life, or of several equal ones.
 *
 * @param time the age at which it had failed, or was last seen working
 * @param failed false if the life is right-censored at {@code time}
 * @param entry the age at which observation began (left truncation); 0 if seen from new
 * @param lastWorking a failure came between this age and {@code time}; equal to it if exact
 * @param count how many units had this life
 */
public record Lifetime(double time, boolean failed, double entry, double lastWorking, long count)
    implements Serializable {
  /** Youngest first. At one age, a life that was seen working outlasts one that failed. */
  static final Comparator<Lifetime> BY_AGE =
      (one, other) ->
          one.time != other.time
              ? Double.compare(one.time, other.time)
              : Boolean.compare(other.failed, one.failed);

  public Lifetime {
    Require.positive("time", time);
    Require.nonNegative("entry", entry);
    Require.positive("count", (double) count);
    if (!(entry < time && entry <= lastWorking && lastWorking <= time)) {
      throw new IllegalArgumentException(
          "ages must run entry <= lastWorking <= time, with entry < time");
    }
  }

  public static Lifetime failedAt(double time) {
    return new Lifetime(time, true, 0, time, 1);
  }

  public static Lifetime survivedTo(double time) {
    return new Lifetime(time, false, 0, time, 1);
  }

  /** Returns an interval-censored life, or a left-censored one if {@code lastWorking} is 0. */
  public static Lifetime failedBetween(double lastWorking, double time) {
    return new Lifetime(time, true, 0, lastWorking, 1);
  }

  public Lifetime enteredAt(double age) {
    return new Lifetime(time, failed, age, Math.max(age, lastWorking), count);
  }

  public Lifetime times(long units) {
    return new Lifetime(time, failed, entry, lastWorking, units);
  }

  public boolean isIntervalCensored() {
    return failed && lastWorking < time;
  }
}
