package dev.mainstay.core.fleet;

import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.RankRegression;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.ThreeParameters;
import dev.mainstay.core.life.Weibull;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One item's life from its own history alone. */
public sealed interface OwnFit {
  /** Why there is no estimate. */
  enum Obstacle {
    /** Too few failures, or none that tell the shape. */
    NOT_ESTIMABLE,
    /** The three-parameter likelihood has no maximum. */
    UNBOUNDED,
    /** The method cannot take this kind of history. */
    NOT_APPLICABLE
  }

  /** There is no estimate. */
  record None(Obstacle obstacle) implements OwnFit {}

  /**
   * An estimate.
   *
   * @param likelihood the two-parameter maximum that bounds are taken from, where they are valid
   */
  record Estimate(
      Weibull life, @Nullable Double logLikelihood, @Nullable MaximumLikelihood likelihood)
      implements OwnFit {}

  /** Fits by maximum likelihood, with the shape held if it is given. */
  static OwnFit byLikelihood(Spells spells, @Nullable Double shape) {
    return (shape == null
            ? MaximumLikelihood.of(spells)
            : MaximumLikelihood.withShape(spells, shape))
        .<OwnFit>map(fit -> new Estimate(fit.life(), fit.logLikelihood(), fit))
        .orElse(new None(Obstacle.NOT_ESTIMABLE));
  }

  static OwnFit byRanks(List<Lifetime> lives, RankRegression regression) {
    if (!RankRegression.appliesTo(lives)) {
      return new None(Obstacle.NOT_APPLICABLE);
    }
    return regression
        .fit(lives)
        .<OwnFit>map(
            life -> new Estimate(life, null, MaximumLikelihood.of(Spells.of(lives)).orElse(null)))
        .orElse(new None(Obstacle.NOT_ESTIMABLE));
  }

  static OwnFit withLocation(List<Lifetime> lives) {
    return ThreeParameters.fit(lives)
        .<OwnFit>map(fit -> new Estimate(fit.life(), fit.logLikelihood(), null))
        .orElse(
            new None(
                ThreeParameters.hasEnough(lives) ? Obstacle.UNBOUNDED : Obstacle.NOT_ESTIMABLE));
  }
}
