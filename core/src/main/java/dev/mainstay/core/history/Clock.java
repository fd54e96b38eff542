package dev.mainstay.core.history;

import dev.mainstay.core.numeric.Require;

/** Turns calendar time into operating hours. */
public sealed interface Clock permits Clock.Calendar, Meter {
  /** Returns the operating hours between two times; 0 if the second is not the later. */
  double hours(long from, long to);

  /** Returns the operating hours to expect in each calendar hour from now on. */
  double usage();

  /** Returns whether the clock stops by itself while the item is down. */
  boolean isMeasured();

  /** A fixed share of calendar time. */
  record Calendar(double usage) implements Clock {
    public Calendar {
      Require.fraction("usage", usage);
    }

    @Override
    public double hours(long from, long to) {
      return usage * PlantTime.hours(Math.max(0, to - from));
    }

    @Override
    public boolean isMeasured() {
      return false;
    }
  }
}
