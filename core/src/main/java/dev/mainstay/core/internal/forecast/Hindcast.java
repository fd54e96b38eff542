package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.internal.calendar.Swings;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.numeric.Deviance;
import dev.mainstay.core.policy.ForecastTotal;
import java.util.ArrayList;
import java.util.List;

/**
 * A past period of a peer group: each item's failures, beside two forecasts from the history before
 * it.
 *
 * @param doubt what the fit at that time was unsure of
 */
public record Hindcast(TimeSpan period, List<Outcome> items, SharedDoubt doubt) {
  // A record's last fifth, in whole years where it allows, so that seasons cancel.
  private static final double SHARE_HELD_BACK = 0.2;
  private static final int MOST_PERIODS = 3;
  private static final double TINY = 1e-9;

  /**
   * One item's failures: those that came, its model's forecast, and that at its recent rate.
   *
   * @param byShape how far a shape that is one standard error steeper moves the model's
   */
  public record Outcome(
      long observed, double modelled, double variance, double byShape, double plain) {
    double blended(double plainWeight) {
      return (1 - plainWeight) * modelled + plainWeight * plain;
    }
  }

  /** Returns the periods to hold back, latest first; none if nothing is dated. */
  public static List<TimeSpan> periods(List<Member> members) {
    double seconds = 0;
    double squares = 0;
    long end = Long.MIN_VALUE;
    for (Member member : members) {
      TimeSpan span = member.observed();
      if (span != null) {
        double length = (double) (span.until() - span.from());
        seconds += length;
        squares += length * length;
        end = Math.max(end, span.until());
      }
    }
    List<TimeSpan> periods = new ArrayList<>();
    double years = squares / seconds / (double) PlantTime.YEAR;
    double held = years < 3 ? years / 4 : Math.max(1, Math.rint(SHARE_HELD_BACK * years));
    for (int back = 1; back <= MOST_PERIODS && (back + 1.5) * held <= years; back++) {
      long from = PlantTime.startOfDay(end - (long) (held * (double) PlantTime.YEAR));
      periods.add(new TimeSpan(from, end));
      end = from;
    }
    return periods;
  }

  public long observed() {
    return items.stream().mapToLong(Outcome::observed).sum();
  }

  double years() {
    return (double) (period.until() - period.from()) / (double) PlantTime.YEAR;
  }

  /** Returns the log of what came over what was forecast. */
  double logMiss(double plainWeight) {
    return Math.log((1 + (double) observed()) / (1 + mean(plainWeight)));
  }

  /** Returns the Poisson deviance of the items' forecasts, were their total right. */
  double devianceAmongItems(double plainWeight) {
    double level = (double) observed() / Math.max(TINY, mean(plainWeight));
    return items.stream()
        .mapToDouble(
            item ->
                Deviance.poisson(
                    item.observed(), Math.max(TINY, level * item.blended(plainWeight))))
        .sum();
  }

  private double mean(double plainWeight) {
    return items.stream().mapToDouble(item -> item.blended(plainWeight)).sum();
  }

  /**
   * Returns the group's total, as it would have been forecast with that weight on the recent rate.
   */
  public ForecastTotal total(double plainWeight) {
    return total(plainWeight, doubt.swings());
  }

  ForecastTotal total(double plainWeight, Swings swings) {
    double mean = mean(plainWeight);
    double chance = 0;
    double byShape = 0;
    for (Outcome item : items) {

      chance += (1 - plainWeight) * item.variance() + plainWeight * item.plain();
      byShape += (1 - plainWeight) * item.byShape();
    }
    return new ForecastTotal(
        mean,
        new SharedDoubt(doubt.fittedFailures(), swings)
            .variance(mean, chance, byShape, 0, years()));
  }
}
