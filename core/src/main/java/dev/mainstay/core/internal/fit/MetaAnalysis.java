package dev.mainstay.core.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.commons.math3.distribution.TDistribution;

/**
 * What some peer groups say of one parameter, as a random-effects meta-analysis: each group's true
 * value is normal about a common mean, with a spread that is itself integrated over a grid. See
 * Gelman and others, <i>Bayesian Data Analysis</i>, section 5.4. It holds only sums, so groups can
 * be added, and a group can be taken out of what it is to be told.
 *
 * @param sums for each spread on the grid: Σw, Σwy, Σwy² and Σ ln w, with w = 1 / (variance +
 *     spread²)
 */
public record MetaAnalysis(int groups, double[] sums) implements Serializable {
  private static final double[] SPREADS = {
    0.02, 0.05, 0.08, 0.12, 0.16, 0.21, 0.27, 0.34, 0.43, 0.55, 0.7, 0.9, 1.2, 1.6, 2.2, 3
  };

  private static final double LEAST_VARIANCE = 0.004;

  static final MetaAnalysis NONE = new MetaAnalysis(0, new double[4 * SPREADS.length]);

  /** A mean and a standard deviation. */
  public record Normal(double mean, double sd) {
    private static final int FREEDOM = 6;
    private static final double LOG_PEAK = new TDistribution(null, FREEDOM).logDensity(0);

    /**
     * Returns the log density of the Student's t with this centre and scale, whose tails are heavy.
     */
    double logStudentDensity(double value) {
      double z = (value - mean) / sd;
      return LOG_PEAK - Math.log(sd) - (FREEDOM + 1) / 2.0 * Math.log1p(z * z / FREEDOM);
    }
  }

  static MetaAnalysis of(double estimate, double variance) {
    double[] sums = new double[4 * SPREADS.length];
    for (int i = 0; i < SPREADS.length; i++) {
      double weight = 1 / (Math.max(variance, LEAST_VARIANCE) + SPREADS[i] * SPREADS[i]);
      sums[4 * i] = weight;
      sums[4 * i + 1] = weight * estimate;
      sums[4 * i + 2] = weight * estimate * estimate;
      sums[4 * i + 3] = Math.log(weight);
    }
    Arrays.setAll(sums, i -> exact(sums[i]));
    return new MetaAnalysis(1, sums);
  }

  /** Rounds to multiples of one power of two, which add up exactly in whatever order they come. */
  static double exact(double term) {
    return Math.rint(term * 0x1p20) * 0x1p-20;
  }

  /** Adds other groups, or with a sign of −1 takes them out. */
  MetaAnalysis plus(MetaAnalysis other, int sign) {
    if (other.groups == 0) {
      return this;
    }
    double[] total = new double[sums.length];
    Arrays.setAll(total, i -> sums[i] + sign * other.sums[i]);
    return new MetaAnalysis(groups + sign * other.groups, total);
  }

  /**
   * Returns what to expect of one more group.
   *
   * @param usualSpread the scale of a half-normal prior on the spread
   */
  Normal predict(double usualSpread) {
    double[] logs = new double[SPREADS.length];
    for (int i = 0; i < logs.length; i++) {
      double misfit = sums[4 * i + 2] - sums[4 * i + 1] * sums[4 * i + 1] / sums[4 * i];
      double width = SPREADS[i] - (i == 0 ? -0.01 : SPREADS[i - 1]);
      logs[i] =
          (sums[4 * i + 3] - Math.log(sums[4 * i]) - misfit - Math.pow(SPREADS[i] / usualSpread, 2))
                  / 2
              + Math.log(width);
    }
    double highest = Arrays.stream(logs).max().orElseThrow();
    double total = 0;
    double first = 0;
    double second = 0;
    for (int i = 0; i < logs.length; i++) {
      double weight = Math.exp(logs[i] - highest);
      double mean = sums[4 * i + 1] / sums[4 * i];
      total += weight;
      first += weight * mean;
      second += weight * (mean * mean + 1 / sums[4 * i] + SPREADS[i] * SPREADS[i]);
    }
    return new Normal(first / total, Math.sqrt(second / total - Math.pow(first / total, 2)));
  }
}
