package dev.mainstay.core.policy;

import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.search.CostEstimate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link Question}.
 *
 * @param chosen null if the verdict gives no advice
 * @param candidates running to failure first, then every policy that suits the item
 * @param bounds on the best interval; null where there is no interval or no measure of doubt
 * @param todaysRate the cost of today's planned work; null if there is none, or it cannot be priced
 */
public record Advice(
    Verdict verdict,
    @Nullable Optimum chosen,
    List<Optimum> candidates,
    @Nullable Bounds bounds,
    @Nullable Double todaysRate) {

  /** Why the advice is what it is. */
  public enum Verdict {
    PLANNED_WORK_PAYS,
    /** The limits forbid running to failure. */
    PLANNED_WORK_REQUIRED,
    /** Wear-out is neither shown nor ruled out, and stopping today's work is the worse bet. */
    KEEP_TODAYS_INTERVAL,
    RUN_TO_FAILURE_ASKED,
    NO_WEAR_OUT,
    FAILURE_IS_CHEAPER,
    SAVES_TOO_LITTLE,
    NEEDS_PREVENTIVE_COST,
    INFEASIBLE,
    POLICY_DOES_NOT_SUIT,
    SOLVER_DOES_NOT_APPLY
  }

  /** Returns the long-run cost of running to failure, where there is one. */
  public @Nullable Double runToFailureRate() {
    CostEstimate cost = candidates.get(0).cost();
    return cost == null ? null : cost.rate();
  }
}
