package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.search.Seed;
import org.apache.commons.rng.UniformRandomProvider;

/** Counts the replacements of parts that follow one another under a policy by condition. */
public final class Replacements {
  /**
   * When the part in place will go.
   *
   * @param hours equally likely times; none if nothing is known of it
   * @param failureShare the chance that it has failed by then
   */
  public record First(double[] hours, double failureShare) {}

  private Replacements() {}

  /** Takes the operating hours until the end of each month. */
  public static MonthlyCounts byMonth(
      First first, WearCycle cycle, double[] ends, int paths, Seed seed) {
    UniformRandomProvider random = seed.generator();
    Weibull timeInPlace = cycle.timeInPlace();
    MonthlyCounts counts = MonthlyCounts.none(ends.length);
    for (int path = 0; path < paths; path++) {
      double place = (path + 0.5) / paths;
      double at =
          first.hours.length == 0
              ? place * cycle.meanH()
              : first.hours[(int) (place * first.hours.length)];
      double share = first.failureShare;
      for (int month = 0; month < ends.length; month++) {
        double failures = 0;
        for (; at < ends[month]; at += Math.max(1, timeInPlace.quantile(random.nextDouble()))) {
          failures += share;
          counts.renewals()[month] += (1 - share) / paths;
          counts.variance()[month] += share * (1 - share) / paths;
          share = cycle.failureShare();
        }
        counts.failures()[month] += failures / paths;
        counts.variance()[month] += failures * failures / paths;
      }
    }
    for (int month = 0; month < ends.length; month++) {
      counts.variance()[month] =
          Math.max(
              0, counts.variance()[month] - counts.failures()[month] * counts.failures()[month]);
      counts.visits()[month] =
          cycle.inspections() / cycle.meanH() * (ends[month] - (month == 0 ? 0 : ends[month - 1]));
    }
    return counts;
  }
}
