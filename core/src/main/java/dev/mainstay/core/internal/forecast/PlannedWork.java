package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Planned work as it is done: on time, or at intervals that scatter as a Weibull does.
 *
 * @param practice whose interval is the median wait
 * @param shape of that Weibull; null for work that is done on time
 */
public record PlannedWork(Practice practice, @Nullable Double shape) {
  // Each interval stands for an equal share of the waits.
  private static final int QUANTILES = 12;

  /** Returns null for no practice. */
  public static @Nullable PlannedWork regular(@Nullable Practice practice) {
    return practice == null ? null : new PlannedWork(practice, null);
  }

  boolean restartsAtFailure() {
    return TimePolicy.named(practice.policy()).filter(TimePolicy::restartsAtFailure).isPresent();
  }

  /**
   * Returns whether the wait is the item's age, and not the time since it was last renewed as
   * planned.
   */
  public boolean goesByAge() {
    return restartsAtFailure() || practice.rule().periods() > 1;
  }

  /**
   * Returns the hours until the next job, after that many without one. Overdue work is done at
   * once.
   */
  double remaining(double waited, UniformRandomProvider random) {
    return shape == null
        ? Math.max(0, practice.rule().interval() - waited)
        : waits(shape).sampleRemaining(waited, random);
  }

  private Weibull waits(double known) {
    return Weibull.of(known, practice.rule().interval() / Math.pow(Math.log(2), 1 / known));
  }

  /** Returns the long-run cost an hour: each wait's, weighted by how long its cycle lasts. */
  public double costRate(Situation situation) {
    ExpectedCost cost =
        new ExpectedCost(
            situation,
            TimePolicy.named(practice.policy()).orElseThrow(),
            practice.rule().periods());
    if (shape == null) {
      return cost.rate(practice.rule().interval());
    }
    double spent = 0;
    double hours = 0;
    for (int i = 0; i < QUANTILES; i++) {
      double wait = waits(shape).quantile((i + 0.5) / QUANTILES);
      double cycle =
          restartsAtFailure()
              ? situation.model().posterior().mean(life -> life.meanUpTo(wait))
              : wait;
      spent += cycle * cost.rate(wait);
      hours += cycle;
    }
    return spent / hours;
  }
}
