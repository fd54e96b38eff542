package dev.mainstay.core.internal.health;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.util.MathArrays;

/**
 * The chief direction in which the drifts of one way of failing differ, and what that says of a
 * part's curve. Parts in which one signal leads may run away faster than those in which another
 * does.
 *
 * @param direction the first principal component of what the index leaves of the drifts
 * @param covariance of a failure's place along it with each of its five figures
 */
record DriftVariation(double[] direction, double variance, double[] covariance) {
  // Covariances count half when there are this many failures, since chance alone correlates a few.
  private static final double FAILURES_FOR_HALF = 10;

  /** Takes failed parts, and the law that was fitted to them. */
  static DriftVariation of(List<Deviations> failed, HealthIndex index, RunawayLaw law) {
    double[][] rests = failed.stream().map(index::unexplained).toArray(double[][]::new);
    double[] direction =
        new SingularValueDecomposition(MatrixUtils.createRealMatrix(rests)).getV().getColumn(0);
    double[] places =
        Stream.of(rests)
            .mapToDouble(rest -> MathArrays.linearCombination(direction, rest))
            .toArray();
    List<double[]> figures =
        failed.stream()
            .map(part -> PathPosterior.of(law, index.of(part), part.endAge(), true).likeliest(0))
            .toList();
    double[] covariance = new double[RunawayLaw.FIGURES];
    Arrays.setAll(
        covariance,
        figure ->
            new Covariance()
                    .covariance(places, figures.stream().mapToDouble(all -> all[figure]).toArray())
                * (places.length - 1)
                / (places.length + FAILURES_FOR_HALF));
    return new DriftVariation(direction, StatUtils.variance(places), covariance);
  }

  /**
   * Returns the law of parts that have drifted as this one has. The further it has, the more that
   * tells.
   */
  RunawayLaw given(Deviations part, HealthIndex index, RunawayLaw law) {
    if (part.moments() < 2) {
      return law;
    }
    double stage = Math.max(0, index.rise(part));
    double gain = stage / (stage * stage * variance + part.driftNoise());
    return law.shifted(
        covariance,
        gain * MathArrays.linearCombination(direction, index.unexplained(part)),
        gain * stage);
  }
}
