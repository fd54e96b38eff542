package dev.mainstay.core.internal.fit;

import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.life.Weibull;
import org.jspecify.annotations.Nullable;

/**
 * The likelihood of any item under one shape of one law, as a function of the item's log hazard w.
 * The item lives e^(−w/κ) times as long as the law does with its scale at the anchor. For one
 * thread.
 */
final class ItemLikelihood {
  private static final int MOST_MOVES = 12;

  private final LifeCurves curves;
  private final double exponent;
  private final double logExponent;
  private final double logAnchor;
  private final boolean weibull;

  /** A kernel, and the nodes that suit the posterior that follows from it. */
  record Matched(PoissonKernel kernel, PoissonKernel.Nodes nodes) {}

  /**
   * Takes the law at a scale of 1.
   *
   * @param exponent κ, which for a Weibull is its shape
   */
  ItemLikelihood(
      Life unit, boolean byMode, double exponent, double logAnchor, LogAgeCurve.Grid grid) {
    this.curves = new LifeCurves(unit, byMode, grid);
    this.exponent = exponent;
    this.logExponent = Math.log(exponent);
    this.logAnchor = logAnchor;
    this.weibull = unit instanceof Weibull;
  }

  /** Returns whether an item's kernel is the same at any nodes. */
  boolean isExactFor(ItemSpells item) {
    return weibull && item.others().isEmpty();
  }

  double at(ItemSpells item, double logHazard) {
    return item.logLikelihood(curves, shift(logHazard));
  }

  /** Returns null if the kernel needs nodes, and there are none. */
  @Nullable PoissonKernel kernel(ItemSpells item, PoissonKernel.@Nullable Nodes nodes) {
    if (nodes == null) {
      return isExactFor(item) ? ofKnownAges(item) : null;
    }
    return completed(ofKnownAges(item), item, nodes);
  }

  private @Nullable PoissonKernel ofKnownAges(ItemSpells item) {
    return weibull ? item.underWeibull(exponent, logExponent, logAnchor) : null;
  }

  private PoissonKernel completed(
      @Nullable PoissonKernel known, ItemSpells item, PoissonKernel.Nodes nodes) {
    if (known == null) {
      return PoissonKernel.matching(w -> at(item, w), nodes);
    }
    return item.others().isEmpty()
        ? known
        : known.plus(PoissonKernel.matching(w -> item.ofOthers(curves, shift(w)), nodes));
  }

  /**
   * Moves the nodes until they fit the item's posterior.
   *
   * @param guess null to start from the prior
   * @param atGuess the kernel there, if it is known
   */
  Matched adapt(
      ItemSpells item,
      PoissonKernel.@Nullable Nodes guess,
      @Nullable PoissonKernel atGuess,
      double level,
      double spread) {
    PoissonKernel.Nodes nodes =
        guess != null
            ? guess
            : PoissonKernel.Nodes.about(level, spread / (1 + spread * item.allFailures()));
    PoissonKernel kernel = atGuess != null ? atGuess : completed(ofKnownAges(item), item, nodes);
    for (int move = 0; move < MOST_MOVES && !isExactFor(item); move++) {
      PoissonKernel.Multiplier own = kernel.multiplier(level, spread);
      PoissonKernel.Nodes wanted =
          PoissonKernel.Nodes.about(level + Math.log(own.mean()), own.variance());
      if (nodes.areNear(wanted) || Double.isNaN(wanted.centre())) {
        break;
      }
      nodes = nodes.towards(wanted);
      kernel = completed(ofKnownAges(item), item, nodes);
    }
    return new Matched(kernel, nodes);
  }

  /** Returns the hazard that an item gathers up to an age, which may count from an unknown one. */
  double cumulativeHazard(double age, @Nullable UnknownAge unknown, double logHazard) {
    if (age <= 0) {
      return 0;
    }
    return unknown == null
        ? curves.cumulativeHazard(Math.log(age) + shift(logHazard))
        : -ItemSpells.OfUnknownAge.of(unknown, age, 1, 0).logLikelihood(curves, shift(logHazard));
  }

  private double shift(double logHazard) {
    return logHazard / exponent - logAnchor;
  }
}
