package dev.mainstay.core.system.schedule;

/** One item is renewed {@code count} times: at {@code first}, then every {@code interval}. */
public record Renewals(int count, double first, double interval) {
  public static final Renewals NEVER = new Renewals(0, 0, 0);

  /** Returns the time of a renewal, counted from 0. */
  public double time(int index) {
    return first + index * interval;
  }

  /** Returns how many renewals come strictly before a time. */
  int countBefore(double time) {
    if (count == 0 || time <= first) {
      return 0;
    }
    int before = (int) Math.min(count, Math.ceil((time - first) / interval));
    // The quotient can round across a renewal; the times themselves decide.
    if (before > 0 && time(before - 1) >= time) {
      return before - 1;
    }
    return before < count && time(before) < time ? before + 1 : before;
  }
}
