package dev.mainstay.core.life;

import dev.mainstay.core.search.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The greatest gap between a life model and the Kaplan-Meier curve of the lives it was fitted to.
 */
public final class KolmogorovSmirnov {
  private static final int RESAMPLES = 999;
  private static final int LEAST_LIVES = 5;
  private static final int MOST_LIVES = 300;

  // For complete lives the gap's law depends on their number alone, so one table serves a fleet.
  private static final Map<Integer, double[]> GAPS_BY_SIZE = new ConcurrentHashMap<>();

  private KolmogorovSmirnov() {}

  /** Returns the gap, or nothing if no failure age, or not every one, is known exactly. */
  public static OptionalDouble statistic(List<Lifetime> lifetimes, Weibull life) {
    double entry = Double.POSITIVE_INFINITY;
    for (Lifetime lifetime : lifetimes) {
      if (lifetime.isIntervalCensored()) {
        return OptionalDouble.empty();
      }
      entry = Math.min(entry, lifetime.entry());
    }
    double atEntry = life.cumulativeHazard(entry);
    double gap = -1;
    for (KaplanMeier.Step step : KaplanMeier.of(lifetimes).steps()) {
      double failed = 1 - Math.exp(atEntry - life.cumulativeHazard(step.age()));
      gap = Math.max(gap, Math.max(failed - step.before(), step.after() - failed));
    }
    return gap < 0 ? OptionalDouble.empty() : OptionalDouble.of(gap);
  }

  /**
   * Returns the chance that a true Weibull leaves so large a gap to its own maximum-likelihood fit,
   * by parametric bootstrap. There is none unless there are 5 to 300 lives, all seen from new to
   * failure: with censoring the answer would depend on why each life was cut short.
   */
  public static OptionalDouble pValue(List<Lifetime> lifetimes, double statistic) {
    long size = 0;
    for (Lifetime life : lifetimes) {
      if (!life.failed() || life.entry() > 0 || life.isIntervalCensored()) {
        return OptionalDouble.empty();
      }
      size += life.count();
    }
    if (size < LEAST_LIVES || size > MOST_LIVES) {
      return OptionalDouble.empty();
    }
    double[] gaps = GAPS_BY_SIZE.computeIfAbsent((int) size, KolmogorovSmirnov::resample);
    long asLarge = Arrays.stream(gaps).filter(gap -> gap >= statistic).count();
    return OptionalDouble.of((asLarge + 1.0) / (gaps.length + 1));
  }

  private static double[] resample(int size) {
    ZigguratSampler.Exponential ages = ZigguratSampler.Exponential.of(Seed.of(size).generator());
    double[] gaps = new double[RESAMPLES];
    for (int i = 0; i < gaps.length; i++) {
      List<Lifetime> lives = ages.samples(size).mapToObj(Lifetime::failedAt).toList();
      Weibull fitted = MaximumLikelihood.of(Spells.of(lives)).orElseThrow().life();
      gaps[i] = statistic(lives, fitted).orElseThrow();
    }
    return gaps;
  }
}
