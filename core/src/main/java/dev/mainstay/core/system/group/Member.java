package dev.mainstay.core.system.group;

import java.util.Optional;

/** An item whose planned work may be moved to share a stop. */
public interface Member {
  /**
   * The intervals that the item may have.
   *
   * @param best its optimum when a stop costs nothing to set up
   */
  record Intervals(double least, double best, double most) {
    public Intervals {
      if (!(least > 0 && least <= best && best <= most && Double.isFinite(most))) {
        throw new IllegalArgumentException(
            "intervals must be positive, finite and in order: "
                + least
                + ", "
                + best
                + ", "
                + most);
      }
    }

    boolean allow(double interval) {
      // A base interval times its multiple may miss a limit by a rounding error.
      return interval >= least * (1 - 1e-12) && interval <= most * (1 + 1e-12);
    }

    double nearest(double interval) {
      return Math.min(most, Math.max(least, interval));
    }
  }

  Intervals intervals();

  /** Returns the cost rate of its own policy, paying the set-up cost at each planned stop. */
  double alone(double interval, double setupCost);

  /**
   * Returns the cost rate, without set-up, of planned work on a calendar that failures do not move.
   * For an item that a failure renews, that is block replacement and not age replacement.
   */
  double onCalendar(double interval);

  /** Returns whether the item may be put on a calendar. If not, it keeps stops of its own. */
  default boolean acceptsCalendar() {
    return true;
  }

  /** Returns the cost rate with no planned work; infinite where that is not allowed. */
  double unplanned();

  /** Returns how to simulate the item. Without that, it takes no opportunities. */
  Optional<Behaviour> behaviour();
}
