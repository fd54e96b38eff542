package dev.mainstay.core.system.schedule;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.system.Survival;

/**
 * An item at the start of the horizon. It is not repaired between renewals.
 *
 * @param inPlace of the part that is there now, unless it has failed
 * @param renewed of a new part
 * @param cost of one renewal
 */
public record ScheduleItem(
    Survival inPlace, Survival renewed, double age, boolean failed, double cost, Spacing spacing) {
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

  public ScheduleItem(Weibull life, double age, boolean failed, double cost, Spacing spacing) {
    this(Survival.of(life, age), Survival.of(life, 0), age, failed, cost, spacing);
  }

  public static ScheduleItem asNew(Weibull life, double cost) {
    return new ScheduleItem(life, 0, false, cost, Spacing.ANY);
  }

  /** Returns the chance that the item in place now, whose state is known, works at a time. */
  double survival(double time) {
    return failed ? 0 : inPlace.at(time);
  }

  /** Returns the chance that the item works just before a time. */
  double availability(Renewals renewals, double time) {
    int done = renewals.countBefore(time);
    return done == 0 ? survival(time) : renewed.at(time - renewals.time(done - 1));
  }

  /** Returns how fast that chance is falling. */
  double fall(Renewals renewals, double time) {
    int done = renewals.countBefore(time);
    if (done > 0) {
      return renewed.fall(time - renewals.time(done - 1));
    }
    return failed ? 0 : inPlace.fall(time);
  }
}
