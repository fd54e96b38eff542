package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.internal.calendar.PlainRates;
import dev.mainstay.core.internal.calendar.Swings;
import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.policy.ForecastTotal;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a peer group's hindcasts teach its next forecast.
 *
 * @param plainWeight how far to lean on the recent rate
 * @param swings how far its level has strayed from what was forecast
 */
public record ForecastSkill(double plainWeight, Swings swings) {
  private static final double[] WEIGHTS = {0, 0.2, 0.4, 0.6, 0.8, 1};
  // The model alone starts as likely as all the blends together.
  private static final double LOG_ODDS_OF_THE_MODEL = Math.log(WEIGHTS.length - 1);
  // The square of a miss by a fifth, which is usual in the field trial. A year's level is worth no
  // more than one such count.
  private static final double USUAL_MISS = 0.04;
  // A miss by over half is a fault of the record or the model, which the verdict reports, and no
  // swing.
  private static final double GREATEST_MISS = Math.log(1.5);

  /**
   * Stacks the two forecasts (Wolpert, 1992), by the likelihood of what came.
   *
   * @param known what the fit of the whole record is unsure of
   */
  public static ForecastSkill of(List<Hindcast> hindcasts, SharedDoubt known) {
    double[] spreads =
        Arrays.stream(WEIGHTS)
            .map(
                weight ->
                    hindcasts.stream().mapToDouble(each -> each.devianceAmongItems(weight)).sum())
            .toArray();
    // Items that stray more than by chance under the best blend say that much less.
    double dispersion =
        Math.max(
            1,
            StatUtils.min(spreads)
                / Math.max(1, hindcasts.stream().mapToInt(each -> each.items().size() - 1).sum()));
    double[] logs = new double[WEIGHTS.length];
    Arrays.setAll(
        logs,
        i ->
            (i == 0 ? LOG_ODDS_OF_THE_MODEL : 0)
                - spreads[i] / dispersion / 2
                - hindcasts.stream()
                    .mapToDouble(
                        each ->
                            Math.pow(each.logMiss(WEIGHTS[i]), 2)
                                / (1 / (1.0 + (double) each.observed()) + USUAL_MISS)
                                / 2)
                    .sum());
    double[] shares = LogWeights.shares(logs);
    double weight =
        Math.rint(
                100
                    * MathArrays.linearCombination(shares, WEIGHTS)
                    * Math.max(0, 1 - 2 * shares[0]))
            / 100;
    return new ForecastSkill(weight, swings(hindcasts, weight, known));
  }

  // Half of the misses that chance does not explain is taken to pass, and half to add up over the
  // years.
  private static Swings swings(List<Hindcast> hindcasts, double weight, SharedDoubt known) {
    Swings ofCalendar = known.swings();
    double precisions = 1 / Math.pow(2 * USUAL_MISS, 2);
    double excess =
        precisions
            * Math.min(
                GREATEST_MISS * GREATEST_MISS, ofCalendar.present() + ofCalendar.drift() / 3);
    for (Hindcast each : hindcasts) {
      ForecastTotal total = each.total(weight, new Swings(0, 0, ofCalendar.dispersion()));
      double chance = (1 + total.variance()) / Math.pow(1 + total.mean(), 2);
      double precision = 1 / Math.pow(chance + USUAL_MISS, 2);
      excess +=
          precision
              * Math.min(GREATEST_MISS * GREATEST_MISS, Math.pow(each.logMiss(weight), 2) - chance);
      precisions += precision;
    }
    double variance =
        Math.max(
            Math.min(GREATEST_MISS * GREATEST_MISS, ofCalendar.present()), excess / precisions);
    double failures = Math.max(1, known.fittedFailures());
    double ofRate = weight * weight * (1 / PlainRates.failuresUsed(failures) - 1 / failures);
    double years = Math.max(1, hindcasts.isEmpty() ? 1 : hindcasts.get(0).years());
    return new Swings(variance / 2 + ofRate, variance / 2 / years, ofCalendar.dispersion());
  }
}
