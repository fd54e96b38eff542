package dev.mainstay.core.recordkeeping;

import dev.mainstay.core.history.PlantTime;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The orders of some assets, and how many of them were in service, day by day. */
public final class DailyCounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int PAGE_DAYS = 256;
  private static final int SERIES = Series.values().length;

  /** What is counted. The last two are stored as changes from the day before. */
  enum Series {
    ORDERS,
    FAILURES,
    /** Orders of assets that were already known to exist. */
    LATER_ORDERS,
    /** Orders, with at most one a month from each asset, so that no one asset speaks for all. */
    MONTHLY_ORDERS,
    /** Assets, of which one with no known start is taken to have always been there. */
    IN_SERVICE,
    /** Assets that are known to exist, by their start or by an order. */
    KNOWN
  }

  // In pages, since one mistyped year must not cost an array of centuries.
  private final Map<Long, int[]> pages = new HashMap<>();
  private int undatedAssets;
  // An asset's orders come in order of time, so most fall on the page of the one before.
  private long lastNumber = Long.MIN_VALUE;
  private int[] lastPage = {};

  /**
   * Adds one asset.
   *
   * @param start when it entered service; null if that is not known
   * @param times those of its orders, rising
   * @param failureTimes those of the corrective ones among them
   */
  public void add(
      @Nullable Long start, @Nullable Long retired, double[] times, double[] failureTimes) {
    if (start == null) {
      undatedAssets++;
    } else {
      count(Series.IN_SERVICE, start, 1);
    }
    boolean known = start != null || times.length > 0;
    if (known) {
      count(Series.KNOWN, start != null ? start : (long) times[0], 1);
    }
    if (retired != null) {
      count(Series.IN_SERVICE, retired + PlantTime.DAY, -1);
      count(Series.KNOWN, retired + PlantTime.DAY, known ? -1 : 0);
    }
    double counted = Double.NEGATIVE_INFINITY;
    for (double time : times) {
      if (time >= counted + (double) (30 * PlantTime.DAY)) {
        count(Series.MONTHLY_ORDERS, (long) time, 1);
        counted = time;
      }
      count(Series.ORDERS, (long) time, 1);
      count(
          Series.LATER_ORDERS,
          (long) time,
          start != null || time >= times[0] + (double) (7 * PlantTime.DAY) ? 1 : 0);
    }
    for (double time : failureTimes) {
      count(Series.FAILURES, (long) time, 1);
    }
  }

  public DailyCounts add(DailyCounts other) {
    undatedAssets += other.undatedAssets;
    other.pages.forEach(
        (number, more) -> {
          int[] page = page(number);
          Arrays.setAll(page, i -> page[i] + more[i]);
        });
    return this;
  }

  /** Returns when these assets' orders were being recorded, judging between two times alone. */
  public Coverage coverage(long from, long until) {
    long firstDay = Math.floorDiv(from, PlantTime.DAY);
    int days = (int) (Math.floorDiv(until, PlantTime.DAY) - firstDay);
    return days <= 0
        ? Coverage.ALWAYS
        : new CoverageSearch(
                series -> totals(series, firstDay, days), days, assetDaysBefore(firstDay))
            .coverage(firstDay);
  }

  private double assetDaysBefore(long day) {
    long first = pages.keySet().stream().mapToLong(number -> number * PAGE_DAYS).min().orElse(day);
    int days = (int) (day - first);
    return undatedAssets > 0
        ? Double.POSITIVE_INFINITY
        : days <= 0 ? 0 : totals(Series.IN_SERVICE, first, days)[days];
  }

  /** Returns running totals: entry i is the sum over the first i days. */
  @SuppressWarnings("EnumOrdinal") // The pages never outlive a run.
  private double[] totals(Series series, long firstDay, int days) {
    boolean changes = series == Series.IN_SERVICE || series == Series.KNOWN;
    double[] totals = new double[days + 1];
    totals[1] = series == Series.IN_SERVICE ? undatedAssets : 0;
    pages.forEach(
        (number, page) -> {
          for (int i = 0; i < PAGE_DAYS; i++) {
            long day = number * PAGE_DAYS + i - firstDay;
            if (day < days && (day >= 0 || changes)) {
              totals[1 + (int) Math.max(0, day)] += page[i * SERIES + series.ordinal()];
            }
          }
        });
    for (int pass = changes ? 2 : 1; pass > 0; pass--) {
      for (int day = 1; day <= days; day++) {
        totals[day] += totals[day - 1];
      }
    }
    return totals;
  }

  @SuppressWarnings("EnumOrdinal")
  private void count(Series series, long time, int amount) {
    long day = Math.floorDiv(time, PlantTime.DAY);
    page(Math.floorDiv(day, PAGE_DAYS))[
            Math.floorMod(day, PAGE_DAYS) * SERIES + series.ordinal()] +=
        amount;
  }

  private int[] page(long number) {
    if (number != lastNumber) {
      lastNumber = number;
      lastPage = pages.computeIfAbsent(number, absent -> new int[PAGE_DAYS * SERIES]);
    }
    return lastPage;
  }
}
