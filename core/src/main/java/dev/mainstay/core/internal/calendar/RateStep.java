package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.numeric.Bounds;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The one month at which a rate most clearly stepped up or down, and how another rate differs on
 * either side of it.
 *
 * @param months how many of the latest months follow the step
 */
public record RateStep(int months) {
  // Half a year on each side, so that one shutdown is no new practice.
  private static final int LEAST_MONTHS = 6;
  // Neighbouring standard intervals are about this far apart.
  private static final double LEAST_RATIO = 1.2;
  // Andrews (1993) gives 12.4 for the greatest of many such chi-squares at the 1% level.
  private static final double BEYOND_CHANCE = 12.4;

  /** Takes the events and the exposure of each month, the latest first. */
  public static Optional<RateStep> in(double[] events, double[] exposure) {
    double allEvents = StatUtils.sum(events);
    double allExposure = StatUtils.sum(exposure);
    double best = 0;
    int at = 0;
    double[] rates = new double[2];
    double eventsAfter = 0;
    double exposureAfter = 0;
    for (int months = 1; months <= events.length - LEAST_MONTHS; months++) {
      eventsAfter += events[months - 1];
      exposureAfter += exposure[months - 1];
      double after = eventsAfter / exposureAfter;
      double before = (allEvents - eventsAfter) / (allExposure - exposureAfter);
      double gain =
          2
              * (term(eventsAfter, after)
                  + term(allEvents - eventsAfter, before)
                  - term(allEvents, allEvents / allExposure));
      if (months >= LEAST_MONTHS && Double.isFinite(after + before) && gain > best) {
        best = gain;
        at = months;
        rates = new double[] {after, before};
      }
    }
    boolean notable =
        at > 0 && Math.max(rates[0], rates[1]) >= LEAST_RATIO * Math.min(rates[0], rates[1]);
    return notable && best >= BEYOND_CHANCE * dispersion(events, exposure, at, rates)
        ? Optional.of(new RateStep(at))
        : Optional.empty();
  }

  private static double term(double events, double rate) {
    return events > 0 ? events * Math.log(rate) : 0;
  }

  // Work that is done for the whole fleet at once scatters far more than chance.
  private static double dispersion(double[] events, double[] exposure, int step, double[] rates) {
    double sum = 0;
    int months = 0;
    for (int month = 0; month < events.length; month++) {
      double expected = exposure[month] * rates[month < step ? 0 : 1];
      if (expected > 0) {
        sum += Math.pow(events[month] - expected, 2) / expected;
        months++;
      }
    }
    return Math.max(1, sum / Math.max(1, months - 2));
  }

  /**
   * Returns 90% bounds on the ratio of two Poisson rates, after over before, from Jeffreys' prior.
   */
  public static Bounds ratioBounds(
      double after, double exposureAfter, double before, double exposureBefore) {
    BetaDistribution share = new BetaDistribution(null, after + 0.5, before + 0.5);
    DoubleUnaryOperator ratio =
        chance -> {
          double quantile = share.inverseCumulativeProbability(chance);
          return quantile / (1 - quantile) * exposureBefore / exposureAfter;
        };
    return new Bounds(
        after == 0 ? 0 : ratio.applyAsDouble(0.05),
        before == 0 ? Double.POSITIVE_INFINITY : ratio.applyAsDouble(0.95));
  }
}
