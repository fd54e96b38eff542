package dev.mainstay.core.internal.health;

import dev.mainstay.core.wear.WearPath;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;

/** What a gauge's steps show before any law of wear is fitted to them. */
public final class StepRates {
  // The 5% point of Kolmogorov's distribution.
  private static final double KOLMOGOROV = 1.36;
  // The standard deviation of a normal variable, over its median distance from its median.
  private static final double SD_IN_MADS = 1.483;
  // In standard deviations of a step, which noise passes once in 30,000.
  private static final double DROP = 4;
  // Noise alone makes the steps from the lowest eighth of the readings gain 1.1 of these.
  private static final double CLEAR_GAIN = 1.5;
  // On a plateau, the usual step has under a quarter of the rate of a young part.
  private static final double SLOWING = 4;
  private static final int FEWEST_DROPS = 5;

  /** A step's wear at its start, its rate, and that of the step before: NaN for a part's first. */
  private record Step(double from, double rate, double rateBefore) {}

  private StepRates() {}

  /**
   * Returns whether parts wore on after their failures just as they had before, as where the
   * failure level is only a limit that was agreed.
   *
   * @param ended each of the whole paths, as far as its failure
   */
  public static boolean goOnAfterFailure(List<WearPath> whole, List<WearPath> ended) {
    int[] failed =
        IntStream.range(0, whole.size())
            .filter(i -> ended.get(i).steps() < whole.get(i).steps())
            .toArray();
    double[] before = rates(IntStream.of(failed).boxed().flatMap(i -> steps(ended.get(i))));
    double[] after =
        rates(
            IntStream.of(failed)
                .boxed()
                .flatMap(i -> steps(whole.get(i)).skip(ended.get(i).steps())));
    return before.length > 1
        && after.length > 1
        && StatUtils.min(after) >= StatUtils.min(before)
        && StatUtils.max(after) <= StatUtils.max(before)
        && new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(before, after)
            < KOLMOGOROV * Math.sqrt(1.0 / before.length + 1.0 / after.length);
  }

  /** Returns whether wear all but stops on older parts, and then comes mostly in rare drops. */
  public static boolean levelOffAndDrop(List<WearPath> paths) {
    List<Step> steps =
        paths.stream()
            .flatMap(StepRates::steps)
            .sorted(Comparator.comparingDouble(Step::from))
            .toList();
    double young = median(rates(steps.stream().limit(steps.size() / 8)));
    List<Step> older =
        steps.stream()
            .skip(steps.size() / 2)
            .filter(step -> !Double.isNaN(step.rateBefore))
            .toList();
    double[] worn = rates(older.stream());
    double usual = median(worn);
    double noise =
        SD_IN_MADS * median(Arrays.stream(worn).map(rate -> Math.abs(rate - usual)).toArray());
    double flat = usual + DROP * noise;
    double[] drops =
        rates(older.stream().filter(step -> step.rate > flat && step.rateBefore <= flat));
    return young > CLEAR_GAIN * noise
        && young > SLOWING * usual
        && drops.length >= FEWEST_DROPS
        && StatUtils.sum(drops) > StatUtils.sum(worn) / 2;
  }

  private static Stream<Step> steps(WearPath path) {
    return IntStream.range(0, path.steps())
        .mapToObj(
            i -> new Step(path.wear()[i], rate(path, i), i == 0 ? Double.NaN : rate(path, i - 1)));
  }

  private static double rate(WearPath path, int step) {
    return (path.wear()[step + 1] - path.wear()[step])
        / (path.hours()[step + 1] - path.hours()[step]);
  }

  private static double[] rates(Stream<Step> steps) {
    return steps.mapToDouble(Step::rate).toArray();
  }

  private static double median(double[] values) {
    return StatUtils.percentile(values, 50);
  }
}
