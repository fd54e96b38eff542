package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.internal.calendar.Calendar;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.internal.calendar.PlainRates;
import dev.mainstay.core.internal.calendar.Seasons;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plan.MonthlyCounts;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * What turns an item's simulated failures into those that are forecast.
 *
 * <p>What is only recent does not last. So the forecast moves back towards the item's rate over its
 * whole record as it looks further ahead.
 *
 * @param plainWeight how far the forecast leans on the plain rates, from 0 to 1
 * @param halfWay the seconds ahead at which the recent rate is half way back
 * @param modelReverts how far the model's forecast goes back with it, from 0 to 1
 * @param usualLevel for parts that wear out steeply, whose ages still tell: the model goes back to
 *     this multiple of itself. Null for any other.
 */
public record Calibration(
    double plainWeight,
    PlainRates rates,
    double halfWay,
    double modelReverts,
    @Nullable Double usualLevel,
    Seasons seasons) {
  public static final Calibration NONE =
      new Calibration(0, new PlainRates(0, 0), Double.POSITIVE_INFINITY, 0, null, Seasons.NONE);

  // As an item's own evidence fades in the plain rate. The field trial does as well from a half to
  // a quarter.
  private static final double SHARE_OF_THE_RECORD = 1 / 3.0;
  // Steady plants stay under both of these, and so does one whose rate has changed once for good.
  private static final double STEADY_DISPERSION = 1.5;
  private static final double STEADY_SWING = 0.04;
  // A trend of fewer years than this may be no more than running in, or records that are starting
  // up.
  private static final double YEARS_OF_A_TREND = 1.5;
  // From this shape on, a part's age says more of its next years than its past rate does.
  private static final double STEEP_SHAPE = 2;
  // A level further than this from the present one belongs to another regime, which will not come
  // back.
  private static final double FURTHEST_LEVEL = 3;
  // Where the model expects far less than the plain rate, its ratio of two practices means little.
  private static final double LEAST_SHARE = 0.1;

  /** Returns that of a member of a group, with no weight on the plain rates yet. */
  public static Calibration of(GroupFit fit, PlainRates rates) {
    Calendar calendar = fit.calendar();
    int months = fit.evidence().months().count();
    double wanders =
        Roots.clamp(
            Math.max(
                calendar.swings().dispersion() - STEADY_DISPERSION,
                calendar.yearlySwing() / STEADY_SWING - 1),
            0,
            1);
    boolean trend = fit.repair() != null && fit.repair().keepsAgeing();
    boolean byAge = !trend && fit.showsWearOut() && fit.chosen().best().exponent() >= STEEP_SHAPE;
    double young = trend ? Roots.clamp(2 - months / 12.0 / YEARS_OF_A_TREND, 0, 1) : 0;
    return new Calibration(
        0,
        rates,
        SHARE_OF_THE_RECORD * Math.max(1, months) * Months.SECONDS,
        Math.max(wanders, young),
        byAge
            ? Roots.clamp(
                Arrays.stream(calendar.levels()).average().orElse(1),
                1 / FURTHEST_LEVEL,
                FURTHEST_LEVEL)
            : null,
        calendar.seasons());
  }

  public Calibration leaning(double weight) {
    return new Calibration(weight, rates, halfWay, modelReverts, usualLevel, seasons);
  }

  /**
   * Returns the forecast under some practice. The plain rates are those of today's, so they are
   * scaled by what the model says the change does.
   *
   * @param today the simulation under today's practice
   * @param ends the operating hours until the end of each period
   * @param times now, and then the end of each period, in plant time
   */
  public MonthlyCounts applied(
      MonthlyCounts simulated, MonthlyCounts today, double[] ends, double[] times) {
    if (plainWeight == 0 && modelReverts == 0 && !seasons.exist()) {
      return simulated;
    }
    double least = LEAST_SHARE * rates.lasting() * ends[ends.length - 1];
    double change =
        least == 0
            ? 1
            : (least + StatUtils.sum(simulated.failures()))
                / (least + StatUtils.sum(today.failures()));
    MonthlyCounts counts =
        new MonthlyCounts(
            new double[ends.length],
            new double[ends.length],
            new double[ends.length],
            simulated.renewals(),
            simulated.visits(),
            simulated.downH());
    for (int i = 0; i < ends.length; i++) {
      double season = seasons.over(times[i], times[i + 1]);
      double back = shareBack(times[i] - times[0], times[i + 1] - times[0]);
      double reverted = (1 - plainWeight) * modelReverts * back;
      double ofModel =
          1 - plainWeight - reverted + (usualLevel == null ? 0 : reverted * usualLevel);
      double ofLasting = plainWeight * back + (usualLevel == null ? reverted : 0);
      double plain =
          change
              * (plainWeight * (1 - back) * rates.recent() + ofLasting * rates.lasting())
              * (ends[i] - (i == 0 ? 0 : ends[i - 1]));
      counts.failures()[i] = season * (ofModel * simulated.failures()[i] + plain);
      counts.variance()[i] = season * (ofModel * simulated.variance()[i] + plain);
      counts.byShape()[i] = season * ofModel * simulated.byShape()[i];
    }
    return counts;
  }

  /** Returns the mean of t / (t + halfWay) between two times ahead. */
  private double shareBack(double from, double until) {
    return until > from
        ? 1 - halfWay * Math.log1p((until - from) / (halfWay + from)) / (until - from)
        : 0;
  }
}
