package dev.mainstay.core.internal.health;

import static dev.mainstay.core.internal.health.RunawayLaw.FIGURES;

import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plot.Trace;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fits a {@link RunawayLaw} by expectation and maximisation. Parts that have not failed count as
 * censored.
 */
final class RunawayFitter {
  private static final int ROUNDS_ON_FAILURES = 12;
  private static final int MOST_ROUNDS_ON_ALL = 40;
  // Censored parts lengthen the life a little in each round. This is a step too small to matter, in
  // standard deviations.
  private static final double SETTLED = 0.01;
  // The group's spreads start from those of one imagined part, which keeps a few failures from
  // looking all alike.

  private static final double[] IMAGINED_SD = {0.3, 0.3, 0.1, 0.1, 0.1};
  // No curve of five figures follows real wear more closely than this share of a life's drift.
  private static final double LEAST_NOISE_SD = 0.01;
  // Beyond this, a part's misses count as a twentieth of as many readings.
  private static final double MOST_AUTOCORRELATION = 0.9;

  /** A part's index, and the chance that the part is of this law. */
  record Path(Trace index, double endAge, boolean failed, double weight) {
    static Path of(Deviations part, HealthIndex index, double weight) {
      return new Path(index.of(part), part.endAge(), part.failed(), weight * part.weight());
    }

    PathPosterior under(RunawayLaw law) {
      return PathPosterior.of(law, index, endAge, failed);
    }
  }

  private RunawayFitter() {}

  /** Fits parts that all failed, from a start that leaves everything open. */
  static RunawayLaw ofFailures(List<Path> failed) {
    double logLife =
        failed.stream().mapToDouble(path -> Math.log(path.endAge)).average().orElseThrow();
    double[][] open = new double[FIGURES][FIGURES];
    IntStream.range(0, FIGURES).forEach(i -> open[i][i] = Math.pow(3 * IMAGINED_SD[i], 2));
    RunawayLaw law =
        new RunawayLaw(
            new double[] {logLife, logLife - 2, 0, 0, 1},
            open,
            IMAGINED_SD[RunawayLaw.END] * IMAGINED_SD[RunawayLaw.END]);
    for (int round = 0; round < ROUNDS_ON_FAILURES; round++) {
      law = improved(law.withNoise(noise(law, failed)), failed);
    }
    return law;
  }

  static RunawayLaw refined(RunawayLaw start, List<Path> paths) {
    RunawayLaw law = start;
    double step = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_ROUNDS_ON_ALL && (round < 2 || step > SETTLED); round++) {
      RunawayLaw next = improved(law, paths);
      step =
          Math.abs(next.mean(RunawayLaw.LIFE) - law.mean(RunawayLaw.LIFE))
              / law.sd(RunawayLaw.LIFE);
      law = next;
    }
    return law;
  }

  private static RunawayLaw improved(RunawayLaw law, List<Path> paths) {
    double[] sums = new double[FIGURES];
    double[][] products = new double[FIGURES][FIGURES];
    paths.forEach(path -> path.under(law).addMoments(path.weight, sums, products));
    double parts = paths.stream().mapToDouble(Path::weight).sum();
    // A further part differs from the group's mean, which itself is uncertain.
    double forecast = (1 + 1 / parts) / Math.max(1, parts - 1);
    for (int i = 0; i < FIGURES; i++) {
      for (int j = 0; j < FIGURES; j++) {
        products[i][j] =
            forecast
                * (products[i][j]
                    - sums[i] * sums[j] / parts
                    + (i == j ? IMAGINED_SD[i] * IMAGINED_SD[i] : 0));
      }
    }
    return new RunawayLaw(
        Arrays.stream(sums).map(sum -> sum / parts).toArray(), products, law.noise());
  }

  /** Returns the variance of the misses, raised as far as each repeats the one before. */
  private static double noise(RunawayLaw law, List<Path> failed) {
    double squares = Double.MIN_NORMAL;
    double repeated = 0;
    double degrees = 1;
    for (Path path : failed) {
      double[] figures = path.under(law).likeliest(0);
      double before = 0;
      for (int i = 0; i < path.index.size(); i++) {
        double miss = path.index.y()[i] - RunawayLaw.curve(figures, path.index.x()[i]);
        squares += miss * miss;
        repeated += miss * before;
        before = miss;
      }
      degrees += Math.max(path.index.size() / 2.0, path.index.size() - (FIGURES - 1.0));
    }
    double correlation = Roots.clamp(repeated / squares, 0, MOST_AUTOCORRELATION);
    return Math.max(
        LEAST_NOISE_SD * LEAST_NOISE_SD, squares / degrees * (1 + correlation) / (1 - correlation));
  }
}
