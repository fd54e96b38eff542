package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.numeric.Roots;

/**
 * A run of months. Each is a twelfth of the mean year, counted from 1970, and so lies within two
 * days of the calendar's.
 */
public record Months(int first, int count) {
  public static final Months NONE = new Months(0, 0);
  public static final double SECONDS = 365.2425 * PlantTime.DAY / 12;

  // The first month takes in all that is earlier, so one mistyped year costs no array of centuries.
  private static final int MOST = 40 * 12;

  /** Returns the months that cover a span of plant time. */
  public static Months covering(double from, double until) {
    int last = (int) Math.ceil(until / SECONDS) - 1;
    int first = Math.max((int) Math.floor(from / SECONDS), last + 1 - MOST);
    return until > from ? new Months(first, last + 1 - first) : NONE;
  }

  /** Returns the place of a time's month; the nearest one, for a time outside them. */
  public int indexOf(double time) {
    return (int) Roots.clamp(Math.floor(time / SECONDS) - first, 0, count - 1);
  }

  public double start(int index) {
    return (first + index) * SECONDS;
  }

  /** Returns 0 for January. */
  int season(int index) {
    return Math.floorMod(first + index, 12);
  }
}
