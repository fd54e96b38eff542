package dev.mainstay.core.internal.health;

import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;

/**
 * A group's ways of failing, the commonest first.
 *
 * @param widening of the bounds, as the check called for
 */
public record HealthModel(List<FailureWay> ways, double widening) {
  /** With fewer, neither a pattern of drift nor a spread of lives can be told from chance. */
  public static final int FEWEST_FAILURES = 5;

  // Kaufman and Rousseeuw call over 0.5 a reasonable structure, but halving one normal variable
  // gives about 0.6.
  private static final double CLEAR_SILHOUETTE = 0.65;
  // Two ways of failing differ by at least half of one signal's whole drift.
  private static final double LEAST_GAP = 0.5;
  // In standard deviations. A signal that wanders by itself drifts by 1.4 of them.
  private static final double CHANCE_DRIFT = 2;
  private static final double NEGLIGIBLE_CHANCE = 1e-4;
  // A hundredth of the least risk that any rule acts on.
  private static final double RULED_OUT = 1e-8;
  private static final double READ_SHARE_OF_LIFE = 0.8;
  private static final int FAN_POINTS = 12;

  /**
   * What is believed of a part that has not failed.
   *
   * @param chances of each way of failing
   * @param level the likeliest way's index at the last reading, without the noise
   */
  public record Prognosis(double[] chances, int way, double level, RemainingLife life) {}

  /**
   * Returns whether a part shows what happens before a failure: it failed, and was read until near
   * the end.
   */
  public static boolean teaches(Deviations part) {
    return part.failed()
        && part.moments() > 2
        && part.ages()[part.moments() - 1] >= READ_SHARE_OF_LIFE * part.endAge();
  }

  /** Fits parts of which at least {@link #FEWEST_FAILURES} {@link #teaches teach}. */
  public static HealthModel of(List<Deviations> parts, int mostWays, Seed seed) {
    List<List<Deviations>> clusters =
        clusters(parts.stream().filter(HealthModel::teaches).toList(), mostWays, seed);
    List<FailureWay> ways = new ArrayList<>();
    for (List<Deviations> members : clusters) {
      HealthIndex index = HealthIndex.of(members);
      RunawayLaw law =
          RunawayFitter.ofFailures(
              members.stream().map(part -> RunawayFitter.Path.of(part, index, 1)).toList());
      ways.add(new FailureWay(index, law, members.size(), members));
    }
    return new HealthModel(ways, 1).refined(parts);
  }

  /**
   * Returns the same ways with their indices and laws fitted to those parts, each of which counts
   * by its chances.
   */
  HealthModel refined(List<Deviations> parts) {
    List<double[]> chances = parts.stream().map(this::chances).toList();
    List<FailureWay> refined = new ArrayList<>();
    for (int i = 0; i < ways.size(); i++) {
      int way = i;
      List<Deviations> members =
          IntStream.range(0, parts.size())
              .filter(part -> teaches(parts.get(part)) && likeliest(chances.get(part)) == way)
              .mapToObj(parts::get)
              .toList();
      FailureWay before = ways.get(way);
      if (members.size() < 3) {
        continue;
      }
      HealthIndex index = HealthIndex.of(members);
      List<RunawayFitter.Path> paths =
          IntStream.range(0, parts.size())
              .filter(part -> chances.get(part)[way] > NEGLIGIBLE_CHANCE)
              .mapToObj(
                  part -> RunawayFitter.Path.of(parts.get(part), index, chances.get(part)[way]))
              .toList();
      refined.add(
          new FailureWay(
              index,
              RunawayFitter.refined(before.law, paths),
              paths.stream().mapToDouble(RunawayFitter.Path::weight).sum()
                  / parts.stream().mapToDouble(Deviations::weight).sum(),
              members));
    }
    return refined.isEmpty() ? this : new HealthModel(List.copyOf(refined), widening);
  }

  /**
   * Clusters the drifts, with each signal scaled so that none outweighs the rest by its size alone,
   * and those that only wander count for little.
   */
  private static List<List<Deviations>> clusters(List<Deviations> failed, int most, Seed seed) {
    List<double[]> points =
        failed.stream()
            .map(
                part ->
                    Arrays.stream(part.drift())
                        .map(drift -> Double.isNaN(drift) ? 0 : drift)
                        .toArray())
            .toList();
    for (int i = 0; i < points.get(0).length; i++) {
      int signal = i;
      double square =
          points.stream()
              .mapToDouble(point -> point[signal] * point[signal])
              .average()
              .orElseThrow();
      double scale = Math.sqrt(square) / (square + CHANCE_DRIFT * CHANCE_DRIFT);
      points.forEach(point -> point[signal] *= scale);
    }
    List<List<Deviations>> best = List.of(failed);
    double clearest = CLEAR_SILHOUETTE;
    for (int count = 2; count <= Math.min(most, failed.size() / FEWEST_FAILURES); count++) {
      KMeans centres = KMeans.of(points, count, seed.derive(count));
      List<List<Deviations>> clusters =
          IntStream.range(0, count)
              .mapToObj(
                  cluster ->
                      IntStream.range(0, failed.size())
                          .filter(part -> centres.nearest(points.get(part)) == cluster)
                          .mapToObj(failed::get)
                          .toList())
              .sorted(Comparator.comparingInt(members -> -members.size()))
              .toList();
      if (clusters.get(count - 1).size() >= FEWEST_FAILURES
          && centres.leastGap() > LEAST_GAP
          && centres.silhouette(points) > clearest) {
        clearest = centres.silhouette(points);
        best = clusters;
      }
    }
    return best;
  }

  /** Returns whether any signal moves before any kind of failure. */
  public boolean warns() {
    return ways.stream().anyMatch(FailureWay::warns);
  }

  /** Returns the way in which a part failed, or most likely will. */
  public int way(Deviations part) {
    return likeliest(chances(part));
  }

  private double[] chances(Deviations part) {
    return LogWeights.shares(ways.stream().mapToDouble(way -> way.logOdds(part)).toArray());
  }

  private static int likeliest(double[] chances) {
    return IntStream.range(0, chances.length)
        .reduce((best, next) -> chances[next] > chances[best] ? next : best)
        .orElseThrow();
  }

  /**
   * Takes a part that worked at its end. A failure would have been seen, so its life counts from
   * then.
   */
  public Prognosis prognosis(Deviations part) {
    double[] chances = chances(part);
    int likeliest = likeliest(chances);
    int[] possible =
        IntStream.range(0, chances.length).filter(way -> chances[way] > RULED_OUT).toArray();
    List<PathPosterior> posteriors =
        IntStream.of(possible).mapToObj(way -> ways.get(way).posterior(part)).toList();
    RemainingLife life =
        RemainingLife.mixture(
            posteriors.stream().map(PathPosterior::remainingLife).toList(),
            Deviations.at(possible, chances));
    double[] figures =
        posteriors.get(Arrays.binarySearch(possible, likeliest)).likeliest(life.quantile(0.5));
    return new Prognosis(
        chances,
        likeliest,
        RunawayLaw.curve(figures, part.moments() == 0 ? 0 : part.ages()[part.moments() - 1]),
        life.widened(widening));
  }

  /** Returns the life of a new part. */
  public RemainingLife newPart() {
    double[] shares =
        LogWeights.shares(ways.stream().mapToDouble(way -> Math.log(way.share())).toArray());
    NormalDistribution normal = new NormalDistribution(null, 0, 1);
    return RemainingLife.mixture(
        ways.stream()
            .map(
                way ->
                    RemainingLife.ofQuantiles(
                        chance ->
                            way.medianLife()
                                * Math.exp(
                                    way.law.sd(RunawayLaw.LIFE)
                                        * normal.inverseCumulativeProbability(chance))))
            .toList(),
        shares);
  }

  /**
   * Returns how a part's index would run on, if it failed at each of some quantiles of its life.
   */
  public List<Trace> ahead(Deviations part, Prognosis prognosis, double... quantiles) {
    PathPosterior posterior = ways.get(prognosis.way()).posterior(part);
    double from = part.moments() == 0 ? 0 : part.ages()[part.moments() - 1];
    return Arrays.stream(quantiles)
        .map(prognosis.life()::quantile)
        .mapToObj(
            left -> {
              double[] figures = posterior.likeliest(left);
              figures[RunawayLaw.LIFE] = Math.log(part.endAge() + left);
              return Trace.of(
                  Trace.steps(from, part.endAge() + left, FAN_POINTS),
                  age -> RunawayLaw.curve(figures, age));
            })
        .toList();
  }
}
