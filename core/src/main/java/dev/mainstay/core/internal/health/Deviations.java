package dev.mainstay.core.internal.health;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How far a part's signals lay from normal, in standard deviations, on one scale of time.
 *
 * @param ages of the moments at which anything was read
 * @param scores by signal and moment. A signal keeps its last score until its next reading is long
 *     overdue. It is NaN from then, and before its first.
 * @param weight how many parts it stands for in a fit
 * @param window the share of its latest moments over which its drift is taken
 */
public record Deviations(
    double[] ages, double[][] scores, double endAge, boolean failed, double weight, double window) {
  // Finer moments add nothing to a curve of five figures.
  private static final int MOST_MOMENTS = 400;
  // The latest readings that stand for a part's present state.
  private static final double RECENT_SHARE = 0.06;
  // A signal that has missed this many readings is no longer being read.
  private static final double GAPS_HELD = 3;

  /** Takes the group's usual time between readings, within which readings are one moment. */
  public static Deviations of(MonitoredPart part, Regimes regimes, double step) {
    double last = part.lastAge();
    double span = last - part.firstAge();
    double width = Math.max(Double.MIN_NORMAL, Math.max(step > 0 ? step : 0, span / MOST_MOMENTS));
    int bins = (int) Math.round(span / width) + 1;
    double[] ages = new double[bins];
    Arrays.fill(ages, Double.NaN);
    List<Signal> signals = regimes.scores(part);
    double[][] scores = new double[signals.size()][];
    for (int signal = 0; signal < scores.length; signal++) {
      Signal read = signals.get(signal);
      double[] sums = new double[bins];
      int[] counts = new int[bins];
      for (int i = 0; i < read.ages().length; i++) {
        int bin = bins - 1 - (int) Math.round((last - read.ages()[i]) / width);
        sums[bin] += read.values()[i];
        counts[bin]++;
        ages[bin] = ages[bin] > read.ages()[i] ? ages[bin] : read.ages()[i];
      }
      double held = GAPS_HELD * Math.max(1, read.meanGap() / width);
      for (int bin = 0, lastRead = -1; bin < bins; bin++) {
        lastRead = counts[bin] > 0 ? bin : lastRead;
        sums[bin] =
            counts[bin] > 0
                ? sums[bin] / counts[bin]
                : lastRead >= 0 && bin - lastRead <= held ? sums[lastRead] : Double.NaN;
      }
      scores[signal] = sums;
    }
    int[] filled = IntStream.range(0, bins).filter(bin -> !Double.isNaN(ages[bin])).toArray();
    return new Deviations(
        at(filled, ages),
        Stream.of(scores).map(all -> at(filled, all)).toArray(double[][]::new),
        part.endAge(),
        part.failed(),
        1,
        RECENT_SHARE);
  }

  Deviations weighing(double parts) {
    return new Deviations(ages, scores, endAge, failed, parts, window);
  }

  Deviations over(double share) {
    return new Deviations(ages, scores, endAge, failed, weight, share);
  }

  static double[] at(int[] places, double[] values) {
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
        weight,
        window);
  }

  private int soundMoments() {
    return (int) Math.ceil(Regimes.SOUND_SHARE * moments());
  }

  private int recentMoments() {
    return (int) Math.ceil(window * moments());
  }

  /** Returns each signal's mean score of late; NaN if it has none. */
  public double[] recent() {
    return over(RECENT_SHARE).inWindow();
  }

  double[] inWindow() {
    return Stream.of(scores)
        .mapToDouble(all -> mean(all, moments() - recentMoments(), moments()))
        .toArray();
  }

  /** Returns how far the furthest signal has been from normal of late; null if none was read. */
  public @Nullable Double distance() {
    return Arrays.stream(recent())
        .map(Math::abs)
        .filter(Double::isFinite)
        .boxed()
        .max(Double::compare)
        .orElse(null);
  }

  /** Returns how far each signal has moved since the part was sound; NaN if that is not known. */
  double[] drift() {
    double[] drift = inWindow();
    Arrays.setAll(drift, signal -> drift[signal] - mean(scores[signal], 0, soundMoments()));
    return drift;
  }

  /** Returns the variance that noise gives a drift. */
  double driftNoise() {
    return 1.0 / soundMoments() + 1.0 / recentMoments();
  }

  private static double mean(double[] values, int from, int to) {
    double sum = 0;
    int count = 0;
    for (int i = from; i < to; i++) {
      if (!Double.isNaN(values[i])) {
        sum += values[i];
        count++;
      }
    }
    return count == 0 ? Double.NaN : sum / count;
  }
}
