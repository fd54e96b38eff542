package dev.mainstay.jobs.ingest.row;

import dev.mainstay.core.history.PlantTime;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Many readings of one signal. They have times, ages or both; what they lack is empty.
 *
 * @param times in plant time, which doubles hold exactly
 */
public record Samples(double[] times, double[] ages, double[] values) {
  public int size() {
    return values.length;
  }

  /** Returns some samples of one kind as one, in order of time, or else of age. */
  public static Samples sorted(List<Samples> all) {
    Samples joined =
        new Samples(
            joined(all, Samples::times), joined(all, Samples::ages), joined(all, Samples::values));
    double[] clock = joined.clock();
    if (IntStream.range(1, clock.length).allMatch(i -> clock[i - 1] < clock[i])) {
      return joined;
    }
    Comparator<Integer> order =
        Comparator.<Integer>comparingDouble(i -> clock[i])
            .thenComparingDouble(i -> joined.values[i]);
    return joined.at(
        IntStream.range(0, clock.length)
            .boxed()
            .sorted(order)
            .mapToInt(Integer::intValue)
            .toArray());
  }

  private static double[] joined(List<Samples> all, Function<Samples, double[]> column) {
    return all.stream().map(column).flatMapToDouble(Arrays::stream).toArray();
  }

  public Samples where(IntPredicate kept) {
    return at(IntStream.range(0, size()).filter(kept).toArray());
  }

  private Samples at(int[] places) {
    UnaryOperator<double[]> picked =
        column ->
            column.length == 0
                ? column
                : Arrays.stream(places).mapToDouble(place -> column[place]).toArray();
    return new Samples(picked.apply(times), picked.apply(ages), picked.apply(values));
  }

  /**
   * Returns sorted samples as the means of equal periods, each dated by its last reading. The
   * periods are a power of two of an hour, so that signals that were read together stay together.
   *
   * @param most the number of periods that is few enough
   * @param longestH the longest period, however many that leaves
   */
  public Samples summarised(int most, double longestH) {
    if (size() <= most) {
      return this;
    }
    double[] clock = clock();
    double hour = times.length > 0 ? PlantTime.seconds(1) : 1;
    double period =
        hour
            * Math.min(
                longestH,
                Math.scalb(2.0, Math.getExponent((clock[size() - 1] - clock[0]) / hour / most)));
    int[] lasts =
        IntStream.range(0, size())
            .filter(
                i ->
                    i + 1 == size()
                        || Math.ceil(clock[i] / period) != Math.ceil(clock[i + 1] / period))
            .toArray();
    Samples means = at(lasts);
    for (int i = 0, from = 0; i < lasts.length; from = lasts[i++] + 1) {
      means.values[i] = Arrays.stream(values, from, lasts[i] + 1).average().orElseThrow();
    }
    return means;
  }

  private double[] clock() {
    return times.length > 0 ? times : ages;
  }
}
