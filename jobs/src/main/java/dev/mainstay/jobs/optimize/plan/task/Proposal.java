package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.plan.IntervalOptions;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import org.jspecify.annotations.Nullable;

/**
 * The work that the plan takes up for an item, before its peer group has chosen its rungs.
 *
 * @param action null if there is none, and then so are the options
 */
public record Proposal(
    Task.Basis basis, Recommendation.@Nullable Action action, @Nullable IntervalOptions options) {
  static final Proposal NO_WORK = new Proposal(Task.Basis.ADVICE, null, null);
}
