package dev.mainstay.core.internal.health;

import static dev.mainstay.core.internal.health.RunawayLaw.FIGURES;
import static dev.mainstay.core.internal.health.RunawayLaw.LIFE;
import static dev.mainstay.core.internal.health.RunawayLaw.START;

import dev.mainstay.core.plot.Trace;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What one part's index says of its five figures under a {@link RunawayLaw}: a grid over life and
 * onset, with the rest exact.
 */
final class PathPosterior {
  private static final int ONSETS = PathRegression.ONSETS;
  private static final int LIVES = 32;
  private static final double SHORTEST_SHARE_OF_LIFE = 0.002;
  private static final double LONGEST_SCORE = 4.5;
  // A node that is e^-25 of the whole changes no risk that anyone acts on.
  private static final double NEGLIGIBLE = 25;
  // All such nodes together move no mean of the law.
  private static final double LEAST_SHARE = 1e-7;
  // A grid with this much of the chance in one cell is too coarse for bounds.
  private static final double COARSE = 0.25;

  private final double endAge;
  private final double[] edges;
  private final PathRegression regression;
  // By cell of life, and then by onset.
  private final double[] shares;
  private final double[] chances;

  private PathPosterior(PathRegression regression, double endAge, double[] edges) {

    this.endAge = endAge;
    this.edges = edges;
    this.regression = regression;
    this.chances = new double[edges.length - 1];
    this.shares = new double[chances.length * ONSETS];
    double[] factors = new double[shares.length];
    double most = Double.NEGATIVE_INFINITY;
    for (int cell = 0, node = 0; cell < chances.length; cell++) {
      double life = life(cell);
      double logLife = Math.log(life);
      double width = edges[cell + 1] == 0 ? 1 : (edges[cell + 1] - edges[cell]) / life;
      for (int onset = 0; onset < ONSETS; onset++, node++) {
        regression.solve(life, logLife, onset);
        shares[node] = regression.exponent();
        factors[node] = width * regression.factor();
        most = Math.max(most, shares[node]);
      }
    }
    for (int node = 0; node < shares.length; node++) {
      shares[node] =
          shares[node] < most - 2 * NEGLIGIBLE ? 0 : Math.exp(shares[node] - most) * factors[node];
    }
    double total = StatUtils.sum(shares);
    for (int node = 0; node < shares.length; node++) {
      shares[node] /= total;
      chances[node / ONSETS] += shares[node];
    }
  }

  private double life(int cell) {
    return endAge + (edges[cell] + edges[cell + 1]) / 2;
  }

  private void solveAt(int node) {
    double life = life(node / ONSETS);
    regression.solve(life, Math.log(life), node % ONSETS);
  }

  static PathPosterior of(RunawayLaw law, Trace index, double endAge, boolean failed) {
    PathRegression regression = new PathRegression(law, index, endAge);
    if (failed) {
      return new PathPosterior(regression, endAge, new double[2]);
    }
    double usual = Math.exp(law.mean(LIFE));
    double longest = Math.max(usual, usual * Math.exp(LONGEST_SCORE * law.sd(LIFE)) - endAge);
    PathPosterior wide =
        new PathPosterior(regression, endAge, edges(SHORTEST_SHARE_OF_LIFE * usual, longest));
    if (StatUtils.max(wide.chances) < COARSE) {
      return wide;
    }
    int[] likely =
        IntStream.range(0, wide.chances.length)
            .filter(cell -> wide.chances[cell] > Math.exp(-NEGLIGIBLE))
            .toArray();
    return new PathPosterior(
        regression,
        endAge,
        edges(
            wide.edges[Math.max(1, likely[0] - 1)],
            wide.edges[Math.min(LIVES, likely[likely.length - 1] + 2)]));
  }

  private static double[] edges(double from, double to) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Trace.ratios(from, to, LIVES)))
        .toArray();
  }

  /** Returns the life beyond its end of a part that has not failed. */
  RemainingLife remainingLife() {
    double[] within = new double[edges.length];
    for (int cell = 0; cell < chances.length; cell++) {
      within[cell + 1] = Math.min(1, within[cell] + chances[cell]);
    }
    return new RemainingLife(edges, within);
  }

  /** Returns the likeliest figures among those with that life left. */
  double[] likeliest(double hoursLeft) {
    int cell =
        (int) Arrays.stream(edges, 1, edges.length - 1).filter(edge -> edge < hoursLeft).count();
    int best = cell * ONSETS;
    double most = Double.NEGATIVE_INFINITY;
    for (int node = cell * ONSETS; node < (cell + 1) * ONSETS; node++) {
      solveAt(node);
      double logWeight = regression.exponent() + Math.log(regression.factor());
      best = logWeight > most ? node : best;
      most = Math.max(most, logWeight);
    }
    solveAt(best);
    return regression.figures();
  }

  /** Adds the part's expected figures, and their expected products, each times a weight. */
  void addMoments(double weight, double[] sums, double[][] products) {
    for (int node = 0; node < shares.length; node++) {
      if (shares[node] > LEAST_SHARE) {
        solveAt(node);
        double[] figures = regression.figures();
        for (int i = 0; i < FIGURES; i++) {
          sums[i] += weight * shares[node] * figures[i];
          for (int j = 0; j < FIGURES; j++) {
            products[i][j] +=
                weight
                    * shares[node]
                    * (figures[i] * figures[j]
                        + (i >= START && j >= START
                            ? regression.covariance(i - START, j - START)
                            : 0));
          }
        }
      }
    }
  }
}
