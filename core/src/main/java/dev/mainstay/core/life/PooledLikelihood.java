package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Bounds;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best fit of a peer group whose items share a shape and differ by a hazard multiplier. *
 *
 * @deprecated A run no longer uses it. It keeps working as it did.
 */
@Deprecated
public final class PooledLikelihood {
  private final Spells spells;
  private final ShapeProfile profile;
  private final ShapeProfile.Slice peak;
  private final boolean shapeIsFree;

  private PooledLikelihood(
      Spells spells, ShapeProfile profile, ShapeProfile.Slice peak, boolean shapeIsFree) {
    this.spells = spells;
    this.profile = profile;
    this.peak = peak;
    this.shapeIsFree = shapeIsFree;
  }

  /**
   * Fits a group. One with interval-censored failures is taken to have no spread, since the
   * likelihood then has no closed form.
   *
   * @param shape null to estimate it
   */
  public static Optional<PooledLikelihood> of(Spells spells, @Nullable Double shape) {
    ShapeProfile profile = FrailtyLikelihood.suiting(spells);
    return MaximumLikelihood.peak(spells, profile, shape)
        .map(peak -> new PooledLikelihood(spells, profile, peak, shape == null));
  }

  public double logLikelihood() {
    return peak.logLikelihood();
  }

  /** Returns the life of an item with the group's mean hazard, at the uncorrected maximum. */
  public Weibull life() {
    return Weibull.of(
        peak.shape(), spells.scale(peak.shape(), peak.rate().log()), spells.location());
  }

  /**
   * Returns what the group teaches. From r failures the likelihood overstates the shape by about
   * r/(r − 1), which would make wear-out of chance; the shape and its bounds are lowered by that.
   */
  public Pool pool() {
    if (!shapeIsFree) {
      return Pool.across(spells, profile, peak.shape(), new Bounds(peak.shape(), peak.shape()));
    }
    double correction = 1 - 1.0 / (double) spells.totals().failures();
    Bounds bounds = profile.shapeBounds(peak);
    return Pool.across(
        spells,
        profile,
        peak.shape() * correction,
        new Bounds(bounds.low() * correction, bounds.high() * correction));
  }
}
