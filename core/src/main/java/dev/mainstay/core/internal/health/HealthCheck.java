package dev.mainstay.core.internal.health;

import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How well a model forecasts failures that it has not seen.
 *
 * @param forecasts those that count towards the verdict, of which {@code held} had the failure
 *     within their 80% bounds
 * @param partsHeld the parts for which most did; {@code partsWorse} mostly failed sooner
 * @param widening of the bounds that would have made 80% hold; at least 1
 */
public record HealthCheck(
    int forecasts, int held, int parts, int partsHeld, int partsWorse, double widening) {
  private static final int FOLDS = 4;
  private static final double NOMINAL = 0.8;
  // As in the check of a gauge: misses must be both harmful and beyond luck.
  private static final double HARMFUL_EXCESS = 0.1;
  private static final double SIGNIFICANT = 0.01;
  private static final double MOST_WIDENING = 4;
  // The shares of its life that a part has left when it is forecast. They crowd towards the end,
  // where advice is decided.
  private static final double[] SHARES_LEFT = {
    1, 0.75, 0.6, 0.45, 0.33, 0.25, 0.18, 0.13, 0.1, 0.07, 0.05, 0.035, 0.025, 0.015, 0.005
  };

  // Each reading is a chance of a false alarm, so a replay takes as many as this allows in a group.
  private static final int REPLAYED_MOMENTS = 5000;
  private static final int MOST_REPLAYED_A_PART = 60;

  /**
   * A forecast of a part that then ran for so many hours.
   *
   * @param judged false if it was made only to replay the advice
   */
  public record Forecast(double age, double hoursLeft, RemainingLife life, boolean judged) {
    /**
     * Returns how far off the median was, as a share of the way to the bound on that side. Over 0
     * is too long.
     */
    double score() {
      double median = life.quantile(0.5);
      return Math.log(median / hoursLeft)
          / Math.abs(Math.log(life.quantile(hoursLeft < median ? 0.1 : 0.9) / median));
    }

    /**
     * Returns whether it comes after a reading, and long enough before the failure for its error to
     * matter.
     */
    public boolean counts() {
      return judged && age > 0 && hoursLeft > age / 20;
    }
  }

  /** Forecasts each failure at several ages, by the model as fitted without it. */
  public static List<List<Forecast>> crossValidate(HealthModel model, List<Deviations> parts) {
    List<Deviations> failed = parts.stream().filter(HealthModel::teaches).toList();
    List<List<Forecast>> forecasts = new ArrayList<>(Collections.nCopies(failed.size(), List.of()));
    for (int i = 0; i < FOLDS; i++) {
      int fold = i;
      List<Deviations> seen =
          Stream.concat(
                  IntStream.range(0, failed.size())
                      .filter(part -> part % FOLDS != fold)
                      .mapToObj(failed::get),
                  parts.stream().filter(part -> !HealthModel.teaches(part)))
              .toList();
      HealthModel blind = model.refined(seen);
      for (int part = fold; part < failed.size(); part += FOLDS) {
        forecasts.set(
            part,
            forecasts(
                blind,
                failed.get(part),
                Math.min(MOST_REPLAYED_A_PART, REPLAYED_MOMENTS / failed.size())));
      }
    }
    return forecasts;
  }

  private static List<Forecast> forecasts(HealthModel model, Deviations part, int replayed) {
    Set<Integer> judged =
        Arrays.stream(SHARES_LEFT)
            .mapToObj(
                left ->
                    (int)
                        Arrays.stream(part.ages())
                            .filter(age -> age < (1 - left) * part.endAge())
                            .count())
            .collect(Collectors.toSet());
    return Stream.concat(judged.stream(), Trace.spread(part.moments(), replayed).boxed())
        .distinct()
        .sorted()
        .map(
            moments -> {
              Deviations known = part.first(moments);
              return new Forecast(
                  known.endAge(),
                  part.endAge() - known.endAge(),
                  model.prognosis(known).life(),
                  judged.contains(moments));
            })
        .toList();
  }

  /** Judges each part's forecasts. */
  public static HealthCheck of(List<List<Forecast>> byPart) {
    List<double[]> scores =
        byPart.stream()
            .map(
                part ->
                    part.stream().filter(Forecast::counts).mapToDouble(Forecast::score).toArray())
            .filter(part -> part.length > 0)
            .toList();
    double[] sizes = scores.stream().flatMapToDouble(Arrays::stream).map(Math::abs).toArray();
    double[] typical =
        scores.stream().mapToDouble(part -> StatUtils.percentile(part, 50)).toArray();
    return new HealthCheck(
        sizes.length,
        (int) Arrays.stream(sizes).filter(size -> size <= 1).count(),
        typical.length,
        (int) Arrays.stream(typical).filter(score -> Math.abs(score) <= 1).count(),
        (int) Arrays.stream(typical).filter(score -> score > 1).count(),
        sizes.length == 0
            ? 1
            : Roots.clamp(StatUtils.percentile(sizes, 100 * NOMINAL), 1, MOST_WIDENING));
  }

  public boolean failed() {
    int misses = parts - partsHeld;
    return misses > (1 - NOMINAL + HARMFUL_EXCESS) * parts
        && 1 - new BinomialDistribution(null, parts, 1 - NOMINAL).cumulativeProbability(misses - 1)
            < SIGNIFICANT;
  }

  /** Returns a part's forecasts as advice would have met them, with the bounds widened. */
  public Replay replay(List<Forecast> forecasts) {
    return new Replay(
        forecasts.stream()
            .map(each -> new Replay.Moment(each.hoursLeft, each.life.widened(widening)::risk))
            .toList());
  }
}
