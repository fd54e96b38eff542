package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.numeric.Require;
import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The plain maximum-likelihood Weibull, for any mix of right, left and interval censoring, left
 * truncation and counts. Bounds are worked out only when asked for.
 */
public final class MaximumLikelihood {
  private static final double MOST_LOG_EXTRAPOLATION = Math.log(1e9);

  private final Spells spells;
  private final PlainLikelihood likelihood;
  private final ShapeProfile.Slice peak;
  private final boolean shapeIsFree;

  /** The covariance of the logs of the shape and the scale, from the observed information. */
  public record Covariance(double logShape, double logScale, double between) {}

  private MaximumLikelihood(Spells spells, ShapeProfile.Slice peak, boolean shapeIsFree) {
    this.spells = spells;
    this.likelihood = new PlainLikelihood(spells);
    this.peak = peak;
    this.shapeIsFree = shapeIsFree;
  }

  /**
   * Fits both parameters. There is no fit from fewer than two failures, nor where the likelihood
   * has no maximum, as when every failure comes at the greatest age seen.
   */
  public static Optional<MaximumLikelihood> of(Spells spells) {
    return peak(spells, new PlainLikelihood(spells), null)
        .map(peak -> new MaximumLikelihood(spells, peak, true));
  }

  /** Fits the scale to a known shape, which needs one failure. */
  public static Optional<MaximumLikelihood> withShape(Spells spells, double shape) {
    return peak(spells, new PlainLikelihood(spells), Require.positive("shape", shape))
        .map(peak -> new MaximumLikelihood(spells, peak, false));
  }

  /** Returns the scale that spells with this few failures exceed with 95% confidence. */
  public static double leastScale(Spells spells, double shape) {
    double mostFailures =
        new GammaDistribution(null, spells.totals().failures() + 1.0, 1)
            .inverseCumulativeProbability(0.95);
    return spells.scale(shape, Math.log(mostFailures / spells.powers(shape).sum()));
  }

  static Optional<ShapeProfile.Slice> peak(
      Spells spells, ShapeProfile profile, @Nullable Double shape) {
    if (!spells.isPossible() || spells.totals().failures() < (shape == null ? 2 : 1)) {
      return Optional.empty();
    }
    return (shape == null ? profile.peak() : Optional.of(profile.at(shape)))
        .filter(peak -> Math.abs(peak.rate().log() / peak.shape()) < MOST_LOG_EXTRAPOLATION)
        .filter(peak -> peak.rate().variance() > 0 && peak.rate().variance() < 25);
  }

  public Weibull life() {
    return Weibull.of(
        peak.shape(), spells.scale(peak.shape(), peak.rate().log()), spells.location());
  }

  public double logLikelihood() {
    return peak.logLikelihood();
  }

  public boolean shapeIsFree() {
    return shapeIsFree;
  }

  public Covariance covariance() {
    double shape = peak.shape();
    double logShapeVariance = shapeIsFree ? peak.logShapeVariance() : 0;
    double drift = peak.rate().log() / shape - peak.rate().drift();
    return new Covariance(
        logShapeVariance,
        drift * drift * logShapeVariance + peak.rate().variance() / (shape * shape),
        drift * logShapeVariance);
  }

  /** Returns the 90% likelihood-ratio bounds. */
  public Bounds shapeBounds() {
    return shapeIsFree ? likelihood.shapeBounds(peak) : new Bounds(peak.shape(), peak.shape());
  }

  /** Returns the 90% likelihood-ratio bounds. */
  public Bounds scaleBounds() {
    return likelihood.scaleBounds(peak, Math.sqrt(covariance().logScale()), shapeIsFree);
  }

  /** Returns the lives that this fit leaves plausible. */
  public Belief belief() {
    return Pool.across(spells, likelihood, peak.shape(), shapeBounds()).typical();
  }
}
