package dev.mainstay.jobs.optimize.advice;

/** Whether an item has advice, and if not, what stands in the way. */
public enum Status {
  OK,
  RETIRED,
  /** Its orders and readings have stopped, and the register does not say why. */
  PRESUMED_RETIRED,
  NOT_ESTIMABLE,
  NEEDS_COSTS,
  NEEDS_READINGS,
  NEEDS_FAILURE_LEVEL,
  /** The policy or the solver that was asked for does not suit the item. */
  NOT_APPLICABLE,
  /** No interval meets all of the item's limits. */
  INFEASIBLE,
  SEARCH_FAILED,
  FIT_FAILED;

  public boolean isInService() {
    return this != RETIRED && this != PRESUMED_RETIRED;
  }
}
