package dev.mainstay.core.internal.records;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.WorkType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;

/**
 * The evidence that the serial numbers at a place took turns in it, and did not run side by side.
 *
 * @param tests how many chances have been multiplied
 * @param logChance the log of their product: how likely assets side by side are to give such orders
 */
public record Turns(int tests, double logChance) {
  public static final Turns NONE = new Turns(0, 0);

  // Two Weibull assets of shape 3 that run side by side: the share of one's failures that its own
  // next follows.
  private static final double REPEATS_SIDE_BY_SIDE = 0.2;
  // Where parts are exchanged, a few are still repaired where they stand.
  private static final double MOST_REPAIRED_IN_PLACE = 0.1;
  // The longest window of follow-up orders, which are no further evidence.
  private static final long ONE_JOB = 30 * PlantTime.DAY;

  /** An order on one of the serial numbers. */
  public record Visit(long time, String serial, WorkType type) {}

  /**
   * Tests orders in rising time for another serial number after each failure; empty if they gainsay
   * it.
   */
  public static Optional<Turns> ofExchanges(List<Visit> orders) {
    List<Visit> jobs = jobs(orders);
    int failures = 0;
    int exchanges = 0;
    for (int i = 1; i < jobs.size(); i++) {
      Visit before = jobs.get(i - 1);
      boolean other = !before.serial.equals(jobs.get(i).serial);
      if (other && before.type != WorkType.CORRECTIVE && before.type != WorkType.PREVENTIVE) {
        return Optional.empty();
      }
      failures += before.type == WorkType.CORRECTIVE ? 1 : 0;
      exchanges += before.type == WorkType.CORRECTIVE && other ? 1 : 0;
    }
    if (exchanges == 0 || failures - exchanges > MOST_REPAIRED_IN_PLACE * failures) {
      return Optional.empty();
    }
    double repeats = Math.pow(REPEATS_SIDE_BY_SIDE, counts(jobs).size() - 1);
    double chance =
        new BinomialDistribution(null, failures, repeats)
            .cumulativeProbability(failures - exchanges);
    // Among many serial numbers a repeat is rare in any case, and the test could show nothing.
    Turns order = repeats * failures < 1 ? NONE : new Turns(1, Math.log(chance));
    return Optional.of(order.plus(ofGaps(jobs)));
  }

  /** Tests orders in rising time, of which those of each serial number all come together. */
  public static Turns ofSuccession(List<Visit> orders) {
    List<Visit> jobs = jobs(orders);
    Collection<Integer> counts = counts(jobs).values();
    double logChance =
        CombinatoricsUtils.factorialLog(counts.size())
            - CombinatoricsUtils.factorialLog(jobs.size());
    for (int count : counts) {
      logChance += CombinatoricsUtils.factorialLog(count);
    }
    return (counts.size() == jobs.size() || counts.size() == 1 ? NONE : new Turns(1, logChance))
        .plus(ofGaps(jobs));
  }

  /** Assets side by side now and then fail close together, however regular each one's lives are. */
  private static Turns ofGaps(List<Visit> jobs) {
    List<Visit> failures = jobs.stream().filter(job -> job.type == WorkType.CORRECTIVE).toList();
    long[] gaps =
        IntStream.range(1, failures.size())
            .filter(i -> !failures.get(i).serial.equals(failures.get(i - 1).serial))
            .mapToLong(i -> failures.get(i).time - failures.get(i - 1).time)
            .toArray();
    if (gaps.length < 2) {
      return NONE;
    }
    // The span is known, so the last gap follows from the others.
    double serials = counts(failures).size();
    double share =
        (double) Arrays.stream(gaps).min().orElseThrow()
            / Math.max(1, Arrays.stream(gaps).average().orElseThrow());
    return new Turns(1, (gaps.length - 1) * (serials - 1) * Math.log1p(-share / serials));
  }

  private static List<Visit> jobs(List<Visit> orders) {
    List<Visit> jobs = new ArrayList<>();
    for (Visit order : orders) {
      Visit last = jobs.isEmpty() ? null : jobs.get(jobs.size() - 1);
      if (last == null || !last.serial.equals(order.serial) || order.time - last.time > ONE_JOB) {
        jobs.add(order);
      } else if (order.type.compareTo(last.type) < 0) {
        jobs.set(jobs.size() - 1, order);
      }
    }
    return jobs;
  }

  private static Map<String, Integer> counts(List<Visit> jobs) {
    return jobs.stream()
        .collect(Collectors.toMap(Visit::serial, job -> 1, Integer::sum, TreeMap::new));
  }

  public Turns plus(Turns other) {
    return new Turns(tests + other.tests, logChance + other.logChance);
  }

  /** Returns the tests' chances as one, by Fisher's method. */
  public double chance() {
    return tests == 0 ? 1 : Gamma.regularizedGammaQ(tests, Math.max(0, -logChance));
  }
}
