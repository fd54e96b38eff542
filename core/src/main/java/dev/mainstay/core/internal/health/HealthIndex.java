package dev.mainstay.core.internal.health;

import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.plot.Trace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;

/**
 * A weighted sum of scores that is 0 on a sound part, and about 1 when it fails in one way. The
 * weights are Fisher's: a signal counts by how far it drifts, and less if it is noisy, differs
 * between failures, or repeats another.
 *
 * @param drift each signal's mean score at failure
 * @param variance of that between the failures
 * @param weights all 0 if no signal gives any warning
 */
public record HealthIndex(double[] drift, double[] variance, double[] weights) {
  // Student's t, which chance passes in about one signal of a hundred.
  private static final double CLEAR_SCORE = 3;
  // In standard deviations. Among many signals and few failures, chance passes that test with less.
  private static final double LEAST_WARNING = 1;
  // The noise of a mean of ten readings, which keeps the weights of a few failures within reason.
  private static final double LEAST_VARIANCE = 0.1;
  // A sum that lacks over half of its weight is no longer this index.
  private static final double LEAST_WEIGHT_READ = 0.5;
  private static final int STAGES = 25;

  static HealthIndex of(List<Deviations> failed) {
    List<double[]> ends = failed.stream().map(Deviations::inWindow).toList();
    List<double[]> moves = failed.stream().map(Deviations::drift).toList();
    int signals = ends.get(0).length;
    double[] drift = new double[signals];
    double[] variance = new double[signals];
    List<Integer> telling = new ArrayList<>();
    double furthest = 0;
    for (int signal = 0; signal < signals; signal++) {
      double[] atEnd = known(ends, signal);
      double[] moved = known(moves, signal);
      if (moved.length > 2) {
        drift[signal] = StatUtils.mean(atEnd);
        variance[signal] = StatUtils.variance(atEnd);
        if (Math.abs(StatUtils.mean(moved))
            > CLEAR_SCORE * Math.sqrt(StatUtils.variance(moved) / moved.length)) {
          telling.add(signal);
          furthest = Math.max(furthest, Math.abs(StatUtils.mean(moved)));
        }
      }
    }
    return new HealthIndex(
        drift,
        variance,
        furthest < LEAST_WARNING ? new double[signals] : weights(ends, drift, variance, telling));
  }

  private static double[] known(List<double[]> parts, int signal) {
    return parts.stream().mapToDouble(part -> part[signal]).filter(Double::isFinite).toArray();
  }

  private static double[] weights(
      List<double[]> ends, double[] drift, double[] variance, List<Integer> telling) {
    int size = telling.size();
    // Few failures fix few covariances, so those count by the failures to each signal.
    double trust = 1.0 / (ends.size() + size);
    RealMatrix scatter = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < size; i++) {
      int one = telling.get(i);
      for (int j = 0; j < size; j++) {
        int other = telling.get(j);
        scatter.setEntry(
            i,
            j,
            i == j
                ? variance[one] + LEAST_VARIANCE
                : trust
                    * ends.stream()
                        .mapToDouble(end -> (end[one] - drift[one]) * (end[other] - drift[other]))
                        .filter(Double::isFinite)
                        .sum());
      }
    }
    ArrayRealVector pattern =
        new ArrayRealVector(telling.stream().mapToDouble(signal -> drift[signal]).toArray());
    double[] solved = new LUDecomposition(scatter).getSolver().solve(pattern).toArray();
    double atFailure = pattern.dotProduct(new ArrayRealVector(solved));
    double[] weights = new double[drift.length];
    for (int i = 0; i < size; i++) {
      weights[telling.get(i)] = solved[i] / atFailure;
    }
    return weights;
  }

  /** Returns the share of the index at failure that a signal makes up. */
  public double share(int signal) {
    return weights[signal] * drift[signal];
  }

  /** Returns the index against age. Where a signal is missing, the others stand in for it. */
  public Trace of(Deviations part) {
    double[] index = new double[part.moments()];
    double[] read = new double[part.moments()];
    for (int signal = 0; signal < weights.length; signal++) {
      for (int moment = 0; weights[signal] != 0 && moment < index.length; moment++) {
        double score = part.scores()[signal][moment];
        if (!Double.isNaN(score)) {
          index[moment] += weights[signal] * score;
          read[moment] += share(signal);
        }
      }
    }
    int[] known =
        IntStream.range(0, index.length)
            .filter(moment -> read[moment] >= LEAST_WEIGHT_READ)
            .toArray();
    return new Trace(
        Arrays.stream(known).mapToDouble(moment -> part.ages()[moment]).toArray(),
        Arrays.stream(known).mapToDouble(moment -> index[moment] / read[moment]).toArray());
  }

  /** Returns how far the index has risen since the part was sound. */
  double rise(Deviations part) {
    double[] moved = part.drift();
    return IntStream.range(0, moved.length)
        .mapToDouble(signal -> weights[signal] * moved[signal])
        .filter(Double::isFinite)
        .sum();
  }

  /** Returns each signal's drift beyond what the rise of the index explains. */
  double[] unexplained(Deviations part) {
    double rise = rise(part);
    double[] moved = part.drift();
    Arrays.setAll(
        moved, signal -> Double.isNaN(moved[signal]) ? 0 : moved[signal] - rise * drift[signal]);
    return moved;
  }

  /** Returns ln of the likelihood that a part's drift so far is some stage of this pattern. */
  double logLikelihood(Deviations part) {
    if (part.moments() < 2) {
      return 0;
    }
    double[] moved = part.drift();
    double noise = part.driftNoise();
    // A part that was read until it failed has shown its whole drift.
    double[] stages = HealthModel.teaches(part) ? new double[] {1} : Trace.steps(0, 1, STAGES);
    for (int i = 0; i < stages.length; i++) {
      double stage = stages[i] * stages[i];
      stages[i] = 0;
      for (int signal = 0; signal < moved.length; signal++) {
        double spread = noise + stage * stage * variance[signal];
        stages[i] -=
            Double.isNaN(moved[signal])
                ? 0
                : (Math.pow(moved[signal] - stage * drift[signal], 2) / spread + Math.log(spread))
                    / 2;
      }
    }
    return LogWeights.total(stages);
  }
}
