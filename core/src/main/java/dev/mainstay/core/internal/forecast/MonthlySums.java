package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.plan.MonthlyCounts;

/** The weighted events of many paths, by month. Each path gives its events in order of time. */
final class MonthlySums {
  private final double[] ends;
  private final MonthlyCounts sums;
  private int month;
  private int failuresThisMonth;

  MonthlySums(double[] ends) {
    this.ends = ends;
    this.sums = MonthlyCounts.none(ends.length);
  }

  double horizon() {
    return ends[ends.length - 1];
  }

  void startPath() {
    month = 0;
    failuresThisMonth = 0;
  }

  void job(double time, boolean renews, double weight) {
    if (reach(time)) {
      (renews ? sums.renewals() : sums.visits())[month] += weight;
    }
  }

  void failure(double time, double weight, double shapeScore) {
    if (reach(time)) {
      sums.failures()[month] += weight;
      sums.variance()[month] += weight * (2 * failuresThisMonth++ + 1);
      sums.byShape()[month] += weight * shapeScore;
    }
  }

  void down(double from, double to, double weight) {
    for (double at = from; at < to && reach(at); at = ends[month]) {
      sums.downH()[month] += weight * (Math.min(to, ends[month]) - at);
    }
  }

  /** Moves on to the month of a time, and returns whether that is within the horizon. */
  private boolean reach(double time) {
    while (month < ends.length && time >= ends[month]) {
      month++;
      failuresThisMonth = 0;
    }
    return month < ends.length;
  }

  /** Turns the sums into means, once. */
  MonthlyCounts averaged(int paths) {
    for (int i = 0; i < ends.length; i++) {
      double mean = sums.failures()[i] / paths;
      sums.failures()[i] = mean;
      sums.variance()[i] =
          Math.max(0, sums.variance()[i] - paths * mean * mean) / (mean < 1 ? paths : paths - 1);
      sums.byShape()[i] /= paths;
      sums.renewals()[i] /= paths;
      sums.visits()[i] /= paths;
      sums.downH()[i] /= paths;
    }
    return sums;
  }
}
