package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.numeric.Roots;
import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * How the hazard differs between the months of the year, by the classical ratio to a moving mean.
 *
 * @param factors from January on, with a mean of 1; none if there are no seasons
 */
public record Seasons(double[] factors) {
  public static final Seasons NONE = new Seasons(new double[0]);

  // Each month must have been seen twice, or a bad spell would pass for a season.
  static final int FEWEST_MONTHS = 24;

  // Chi-squared on 11 degrees of freedom passes this by chance one time in 200.
  private static final double CHANCE = 26.8;

  /** Returns the seasons, shrunk to none as the evidence for them falls to what chance gives. */
  static Seasons of(Months months, double[] observed, double[] expected) {
    if (months.count() < FEWEST_MONTHS) {
      return NONE;
    }
    double[] usual = new double[observed.length];
    double[] seen = new double[12];
    double[] due = new double[12];
    for (int month = 0; month < usual.length; month++) {
      int from = (int) Roots.clamp(month - 6, 0, usual.length - 12);
      double year = StatUtils.sum(expected, from, 12);
      usual[month] = year > 0 ? expected[month] * StatUtils.sum(observed, from, 12) / year : 0;
      seen[months.season(month)] += observed[month];
      due[months.season(month)] += usual[month];
    }
    double between = 0;
    for (int season = 0; season < 12; season++) {
      between += due[season] > 0 ? Math.pow(seen[season] - due[season], 2) / due[season] : 0;
    }
    double within = 0;
    int freedom = -12 - usual.length / 12;
    for (int month = 0; month < usual.length; month++) {
      double fitted = usual[month] * seen[months.season(month)] / due[months.season(month)];
      within += fitted > 0 ? Math.pow(observed[month] - fitted, 2) / fitted : 0;
      freedom += usual[month] > 0 ? 1 : 0;
    }
    // The scatter is itself an estimate, so few years ask for more, as in an F test.
    double bar = CHANCE * Math.max(1, within / freedom * (1 + 10.0 / freedom));
    if (freedom <= 0 || between <= bar) {
      return NONE;
    }
    double kept = 1 - Math.pow(bar / between, 2);
    double[] factors = new double[12];
    Arrays.setAll(factors, season -> 1 + kept * ((seen[season] + 0.5) / (due[season] + 0.5) - 1));
    return new Seasons(MathArrays.normalizeArray(factors, 12));
  }

  public boolean exist() {
    return factors.length > 0;
  }

  /** Returns the factor of a month, from 0 for January. */
  public double of(int season) {
    return exist() ? factors[season] : 1;
  }

  /** Returns the mean factor over a span of plant time. */
  public double over(double from, double until) {
    if (!exist() || until <= from) {
      return 1;
    }
    double sum = 0;
    for (double month = Math.floor(from / Months.SECONDS);
        month * Months.SECONDS < until;
        month++) {
      sum +=
          factors[Math.floorMod((long) month, 12)]
              * (Math.min(until, (month + 1) * Months.SECONDS)
                  - Math.max(from, month * Months.SECONDS));
    }
    return sum / (until - from);
  }
}
