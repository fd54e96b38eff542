package dev.mainstay.core.internal.health;

import dev.mainstay.core.numeric.Roots;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far a part's signals lay from normal, in standard deviations, on one scale of time.
 *
 * @param ages of the moments at which anything was read
 * @param scores by signal and moment. A signal keeps its last score until it is read again, and is
 *     NaN before its first.
 * @param weight how many parts it stands for in a fit
 */
public record Deviations(
    double[] ages, double[][] scores, double endAge, boolean failed, double weight) {
  // Finer moments add nothing to a curve of five figures.
  private static final int MOST_MOMENTS = 400;
  // The latest readings that stand for a part's present state, or its state at failure.
  private static final double RECENT_SHARE = 0.06;
  // In standard deviations, of which noise alone gives under 5.
  private static final double SPIKE = 6;

  /** Takes the group's usual time between readings, within which readings are one moment. */
  public static Deviations of(MonitoredPart part, Regimes regimes, double step) {
    double last = part.lastAge();
    double span = last - part.firstAge();
    double width = Math.max(Double.MIN_NORMAL, Math.max(step > 0 ? step : 0, span / MOST_MOMENTS));
    int bins = (int) Math.round(span / width) + 1;
    double[] ages = new double[bins];
    Arrays.fill(ages, Double.NaN);
    double[][] scores = new double[regimes.names().size()][];
    for (int signal = 0; signal < scores.length; signal++) {
      Signal read = regimes.scores(part, signal);
      double[] sums = new double[bins];
      int[] counts = new int[bins];
      for (int i = 0; i < read.ages().length; i++) {
        if (!Double.isNaN(read.values()[i]) && !isSpike(read.values(), i)) {
          int bin = bins - 1 - (int) Math.round((last - read.ages()[i]) / width);
          sums[bin] += read.values()[i];
          counts[bin]++;
          ages[bin] = ages[bin] > read.ages()[i] ? ages[bin] : read.ages()[i];
        }
      }
      for (int bin = 0; bin < bins; bin++) {
        sums[bin] =
            counts[bin] > 0 ? sums[bin] / counts[bin] : bin == 0 ? Double.NaN : sums[bin - 1];
      }
      scores[signal] = sums;
    }
    int[] filled = IntStream.range(0, bins).filter(bin -> !Double.isNaN(ages[bin])).toArray();
    return new Deviations(
        at(filled, ages),
        Stream.of(scores).map(all -> at(filled, all)).toArray(double[][]::new),
        part.endAge(),
        part.failed(),
        1);
  }

  Deviations weighing(double parts) {
    return new Deviations(ages, scores, endAge, failed, parts);
  }

  /**
   * Returns whether a reading stands far beyond both neighbours. A last one must leap far more than
   * the one before did.
   */
  private static boolean isSpike(double[] scores, int index) {
    if (scores.length < 3) {
      return false;
    } else if (index == 0 || index == scores.length - 1) {
      int inward = index == 0 ? 1 : -1;
      double neighbour = scores[index + inward];
      return Math.abs(scores[index] - neighbour)
          > SPIKE * (1 + Math.abs(neighbour - scores[index + 2 * inward]));
    }
    double before = scores[index - 1];
    double after = scores[index + 1];
    return Math.abs(
            scores[index]
                - Roots.clamp(scores[index], Math.min(before, after), Math.max(before, after)))
        > SPIKE;
  }

  private static double[] at(int[] places, double[] values) {
    return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
  }

  public int moments() {
    return ages.length;
  }

  /** Returns the part as it was known at the last of its first so many moments. */
  Deviations first(int moments) {
    return new Deviations(
        Arrays.copyOf(ages, moments),
        Stream.of(scores).map(all -> Arrays.copyOf(all, moments)).toArray(double[][]::new),
        moments == 0 ? 0 : ages[moments - 1],
        false,
        weight);
  }

  private int soundMoments() {
    return (int) Math.ceil(Regimes.SOUND_SHARE * moments());
  }

  private int recentMoments() {
    return (int) Math.ceil(RECENT_SHARE * moments());
  }

  /** Returns each signal's mean score of late; NaN if it has none. */
  public double[] recent() {
    return Stream.of(scores)
        .mapToDouble(all -> mean(all, moments() - recentMoments(), moments()))
        .toArray();
  }

  /** Returns how far each signal has moved since the part was sound; NaN if that is not known. */
  double[] drift() {
    double[] drift = recent();
    Arrays.setAll(drift, signal -> drift[signal] - mean(scores[signal], 0, soundMoments()));
    return drift;
  }

  /** Returns the variance that noise gives a drift. */
  double driftNoise() {
    return 1.0 / soundMoments() + 1.0 / recentMoments();
  }

  private static double mean(double[] values, int from, int to) {
    return Arrays.stream(values, from, to)
        .filter(value -> !Double.isNaN(value))
        .average()
        .orElse(Double.NaN);
  }
}
