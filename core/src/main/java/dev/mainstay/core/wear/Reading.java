package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One reading in the user's units, with a time, an age or both.
 *
 * @param hoursAgo operating hours from the reading to the end of the item's timeline
 */
public record Reading(@Nullable Double hoursAgo, @Nullable Double age, double level) {
  public Reading {
    Require.finite("level", level);
    if (hoursAgo == null && age == null) {
      throw new IllegalArgumentException("a reading needs a time or an age");
    }
  }

  public static Reading atAge(double age, double level) {
    return new Reading(null, age, level);
  }

  public static Reading hoursAgo(double hoursAgo, double level) {
    return new Reading(hoursAgo, null, level);
  }

  /** Returns a time that rises through one part's life. */
  double clock() {
    return hoursAgo != null ? -hoursAgo : Objects.requireNonNull(age);
  }
}
