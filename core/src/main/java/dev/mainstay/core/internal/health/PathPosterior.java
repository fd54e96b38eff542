package dev.mainstay.core.internal.health;

import static dev.mainstay.core.internal.health.RunawayLaw.FIGURES;
import static dev.mainstay.core.internal.health.RunawayLaw.LIFE;
import static dev.mainstay.core.internal.health.RunawayLaw.ONSET;
import static dev.mainstay.core.internal.health.RunawayLaw.START;

import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What one part's index says of its five figures under a {@link RunawayLaw}: a grid over life and
 * onset, with the rest exact.
 */
final class PathPosterior {
  private static final double[] ONSET_SCORES = Trace.steps(-4, 4, 21);
  private static final int LIVES = 32;
  private static final double SHORTEST_SHARE_OF_LIFE = 0.002;
  private static final double LONGEST_SCORE = 4.5;
  // A node that is e^-25 of the whole changes no risk that anyone acts on.
  private static final double NEGLIGIBLE = 25;
  // A grid with this much of the chance in one cell is too coarse for bounds.
  private static final double COARSE = 0.25;

  private final RunawayLaw law;
  private final double endAge;
  private final double[] edges;
  private final List<Node> nodes = new ArrayList<>();
  private final double[] chances;

  /**
   * Sums over the readings of 1, t, t², y, ty and y², and for each onset of e, te, e² and ye, with
   * e as if the part failed at its end.
   */
  private record Sums(double[] plain, double[][] byOnset) {}

  /** One life and onset, with the mean figures there and the covariance of the three levels. */
  private record Node(int cell, double logWeight, double[] figures, double[][] levelCovariance) {}

  private PathPosterior(RunawayLaw law, Sums sums, double endAge, double[] edges) {
    this.law = law;
    this.endAge = endAge;
    this.edges = edges;
    double[] cells = new double[edges.length - 1];
    for (int cell = 0; cell < cells.length; cell++) {
      double life = endAge + (edges[cell] + edges[cell + 1]) / 2;
      double logLife = Math.log(life);
      double logWidth = edges[cell + 1] == 0 ? 0 : Math.log((edges[cell + 1] - edges[cell]) / life);
      double[] weights = new double[ONSET_SCORES.length];
      for (int onset = 0; onset < weights.length; onset++) {
        Node node =
            node(
                cell,
                life,
                logLife,
                logOnset(law, onset),
                logWidth,
                sums.plain,
                sums.byOnset[onset]);
        nodes.add(node);
        weights[onset] = node.logWeight;
      }
      cells[cell] = LogWeights.total(weights);
    }
    this.chances = LogWeights.shares(cells);
  }

  static PathPosterior of(RunawayLaw law, Trace index, double endAge, boolean failed) {
    Sums sums = sums(law, index, endAge);
    if (failed) {
      return new PathPosterior(law, sums, endAge, new double[2]);
    }
    double usual = Math.exp(law.mean(LIFE));
    double longest = Math.max(usual, usual * Math.exp(LONGEST_SCORE * law.sd(LIFE)) - endAge);
    PathPosterior wide =
        new PathPosterior(law, sums, endAge, edges(SHORTEST_SHARE_OF_LIFE * usual, longest));
    if (StatUtils.max(wide.chances) < COARSE) {
      return wide;
    }
    int[] likely =
        IntStream.range(0, wide.chances.length)
            .filter(cell -> wide.chances[cell] > Math.exp(-NEGLIGIBLE))
            .toArray();
    return new PathPosterior(
        law,
        sums,
        endAge,
        edges(
            wide.edges[Math.max(1, likely[0] - 1)],
            wide.edges[Math.min(LIVES, likely[likely.length - 1] + 2)]));
  }

  private static double[] edges(double from, double to) {
    return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(Trace.ratios(from, to, LIVES)))
        .toArray();
  }

  private static double logOnset(RunawayLaw law, int index) {
    return law.mean(ONSET) + ONSET_SCORES[index] * law.sd(ONSET);
  }

  private static Sums sums(RunawayLaw law, Trace index, double endAge) {
    double[] plain = new double[6];
    double[][] byOnset = new double[ONSET_SCORES.length][4];
    double[] rates =
        IntStream.range(0, byOnset.length)
            .mapToDouble(onset -> Math.exp(-logOnset(law, onset)))
            .toArray();
    for (int i = 0; i < index.size(); i++) {
      double t = Math.min(endAge, index.x()[i]);
      double y = index.y()[i];
      add(plain, 1, t, t * t, y, t * y, y * y);
      for (int onset = 0; onset < rates.length; onset++) {
        double e = Math.exp((t - endAge) * rates[onset]);
        add(byOnset[onset], e, t * e, e * e, y * e);
      }
    }
    return new Sums(plain, byOnset);
  }

  private static void add(double[] sums, double... terms) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += terms[i];
    }
  }

  /** A Bayesian regression of the index on 1 − e, t/T − e and e. */
  private Node node(
      int cell,
      double life,
      double logLife,
      double logOnset,
      double logWidth,
      double[] plain,
      double[] byOnset) {
    double ahead = Math.exp((endAge - life) / Math.exp(logOnset));
    double e = ahead * byOnset[0];
    double ue = ahead * byOnset[1] / life;
    double ee = ahead * ahead * byOnset[2];
    double ye = ahead * byOnset[3];
    double mixed = plain[1] / life - e - ue + ee;
    double[][] precision = {
      {plain[0] - 2 * e + ee, mixed, e - ee},
      {mixed, plain[2] / (life * life) - 2 * ue + ee, ue - ee},
      {e - ee, ue - ee, ee}
    };
    double[] products = {plain[3] - ye, plain[4] / life - ye, ye};
    double[] prior = {
      law.level(0, logLife, logOnset),
      law.level(1, logLife, logOnset),
      law.level(2, logLife, logOnset)
    };
    double misfit = plain[5] / law.noise();
    double[] pull = new double[3];
    for (int i = 0; i < 3; i++) {
      pull[i] = (products[i] - dot(precision[i], prior)) / law.noise();
      misfit -= prior[i] * (products[i] / law.noise() + pull[i]);
      for (int j = 0; j < 3; j++) {
        precision[i][j] = precision[i][j] / law.noise() + law.levelPrecision(i, j);
      }
    }
    double[][] covariance = {
      cross(precision[1], precision[2]),
      cross(precision[2], precision[0]),
      cross(precision[0], precision[1])
    };
    double determinant = dot(precision[0], covariance[0]);
    double[] figures = {logLife, logOnset, 0, 0, 0};
    for (int i = 0; i < 3; i++) {
      for (int j = 0; j < 3; j++) {
        covariance[i][j] /= determinant;
      }
      double shift = dot(covariance[i], pull);
      figures[START + i] = prior[i] + shift;
      misfit -= pull[i] * shift;
    }
    return new Node(
        cell,
        logWidth + law.logDensity(logLife, logOnset) - (misfit + Math.log(determinant)) / 2,
        figures,
        covariance);
  }

  private static double dot(double[] one, double[] other) {
    return one[0] * other[0] + one[1] * other[1] + one[2] * other[2];
  }

  private static double[] cross(double[] one, double[] other) {
    return new double[] {
      one[1] * other[2] - one[2] * other[1],
      one[2] * other[0] - one[0] * other[2],
      one[0] * other[1] - one[1] * other[0]
    };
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
    return nodes.stream()
        .filter(node -> node.cell == cell)
        .max(Comparator.comparingDouble(Node::logWeight))
        .orElseThrow()
        .figures;
  }

  /** Adds the part's expected figures, and their expected products, each times a weight. */
  void addMoments(double weight, double[] sums, double[][] products) {
    double[] shares = LogWeights.shares(nodes.stream().mapToDouble(Node::logWeight).toArray());
    for (int n = 0; n < shares.length; n++) {
      Node node = nodes.get(n);
      for (int i = 0; i < FIGURES && shares[n] > Math.exp(-NEGLIGIBLE); i++) {
        sums[i] += weight * shares[n] * node.figures[i];
        for (int j = 0; j < FIGURES; j++) {
          products[i][j] +=
              weight
                  * shares[n]
                  * (node.figures[i] * node.figures[j]
                      + (i >= START && j >= START
                          ? node.levelCovariance[i - START][j - START]
                          : 0));
        }
      }
    }
  }
}
