package dev.mainstay.core.system.schedule;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Require;

/**
 * An item at the start of the horizon. It is not repaired between renewals.
 *
 * @param cost of one renewal
 */
public record ScheduleItem(Weibull life, double age, boolean failed, double cost, Spacing spacing) {
  /**
   * The limits on the age at which a working item is renewed.
   *
   * @param most infinite if there is no limit
   */
  public record Spacing(double least, double most) {
    public static final Spacing ANY = new Spacing(0, Double.POSITIVE_INFINITY);

    public Spacing {
      Require.nonNegative("least", least);
      if (!(most >= least && most > 0)) {
        throw new IllegalArgumentException("most must be above 0 and least, but is " + most);
      }
    }
  }

  public ScheduleItem {
    Require.nonNegative("age", age);
    Require.nonNegative("cost", cost);
  }

  public static ScheduleItem asNew(Weibull life, double cost) {
    return new ScheduleItem(life, 0, false, cost, Spacing.ANY);
  }

  /** Returns the chance that the item in place now, whose state is known, works at a time. */
  double survival(double time) {
    double survival = failed ? 0 : life.conditionalReliability(age, time);
    return Double.isNaN(survival) ? 0 : survival;
  }

  /** Returns the chance that the item works just before a time. */
  double availability(Renewals renewals, double time) {
    int done = renewals.countBefore(time);
    return done == 0 ? survival(time) : life.reliability(time - renewals.time(done - 1));
  }
}
