package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.jobs.item.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to plan an item's replacement by its risk, whichever law tells that.
 *
 * @param left the life of the part in place from the as-of date; null if nothing is known of it
 * @param rules as they would have done on its peers
 */
public record RiskTerms(
    RiskRule.Timing timing,
    List<RiskRule> rules,
    RemainingLife newPart,
    @Nullable RemainingLife left,
    @Nullable Double ageH,
    @Nullable Integer cluster,
    Support support) {
  /**
   * What the law rests on.
   *
   * @param failures that it was learnt from; null if it was fitted to wear
   * @param cautions clauses that anyone who acts on it should read
   */
  public record Support(
      @Nullable Integer failures, boolean thin, boolean failedCheck, List<String> cautions) {}

  /** Returns when an item can be seen to. Unless its parameters say, that is at every reading. */
  static RiskRule.Timing timing(Parameters given, double readEveryH) {
    return new RiskRule.Timing(
        requireNonNullElse(given.practice().opportunityGapH(), readEveryH),
        requireNonNullElse(given.planning().leadTimeH(), 0.0));
  }
}
