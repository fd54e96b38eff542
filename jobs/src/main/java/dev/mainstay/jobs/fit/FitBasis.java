package dev.mainstay.jobs.fit;

import dev.mainstay.core.internal.calendar.Swings;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Spells;
import dev.mainstay.jobs.table.codec.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What an item's life model rests on, or why it has none.
 *
 * @param items how many items' histories went into it
 * @param leastScaleH with no model: the lower bound that the peer group still gives
 * @param refinements null for a plain Weibull
 * @param fault why the fit failed; null unless it did
 */
public record FitBasis(
    Method method,
    FitStatus status,
    int items,
    Spells.Totals totals,
    @Nullable Double leastScaleH,
    @Nullable Refinements refinements,
    @Nullable String fault) {

  static final FitBasis GIVEN =
      new FitBasis(Method.GIVEN, FitStatus.OK, 0, new Spells.Totals(0, 0, 0, 0), null, null, null);

  private static final int AMPLE_FAILURES = 10;

  /** Where the model came from. */
  public enum Method {
    POOLED,
    MLE,
    RANK_REGRESSION,
    MLE3,
    GIVEN
  }

  /**
   * What went into a model beside its group's Weibull.
   *
   * @param plausible the other laws that have weight in the advice
   * @param modes the names of the failure modes, in the order of the life's
   * @param lifeRatio what the item's factors multiply its life by
   */
  public record Refinements(
      Law law,
      List<Law> plausible,
      List<String> modes,
      double lifeRatio,
      @StoredAs("loan") @Nullable Prior prior) {
    static @Nullable Refinements of(GroupFit fit, Member item) {
      return fit.isPlain()
          ? null
          : new Refinements(
              fit.chosen().law(),
              fit.plausible(),
              fit.reading().modes().names(),
              fit.lifeRatio(item.traits().factors()),
              fit.prior());
    }
  }

  /** Returns what the model takes from its maker or from other peer groups; null if nothing. */
  public @Nullable Prior prior() {
    return refinements == null ? null : refinements.prior();
  }

  /**
   * Returns the greatest age that the model rests on; infinite for one that is known from
   * elsewhere.
   */
  public double oldestSeen() {
    return method == Method.GIVEN ? Double.POSITIVE_INFINITY : oldestSeen(prior(), totals);
  }

  static double oldestSeen(@Nullable Prior prior, Spells.Totals totals) {
    return prior != null && prior.logScale() != null ? Double.POSITIVE_INFINITY : totals.oldest();
  }

  SharedDoubt sharedDoubt(Swings swings) {
    Prior prior = prior();
    double worth =
        prior == null || prior.logScale() == null ? 0 : 1 / Math.pow(prior.logScale().sd(), 2);
    return method == Method.GIVEN
        ? SharedDoubt.NONE
        : new SharedDoubt((double) totals.failures() + worth, swings);
  }

  public boolean isThin() {
    return method != Method.GIVEN && totals.failures() < AMPLE_FAILURES;
  }
}
