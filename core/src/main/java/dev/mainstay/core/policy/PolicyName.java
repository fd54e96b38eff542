package dev.mainstay.core.policy;

/** The policies that a user can ask for. */
public enum PolicyName {
  AUTO,
  RUN_TO_FAILURE,
  AGE,
  BLOCK,
  MINIMAL_REPAIR,
  IMPERFECT,
  HIDDEN_BLOCK,
  INSPECT_PERIODIC,
  INSPECT_QUANTILE,
  INSPECT_BY_CLUSTER,
  INSPECT_HYBRID;

  /** Returns whether the policy rests on a wear model and not on a life model. */
  public boolean needsWearModel() {
    return switch (this) {
      case AUTO, RUN_TO_FAILURE, AGE, BLOCK, MINIMAL_REPAIR, IMPERFECT -> false;
      case HIDDEN_BLOCK, INSPECT_PERIODIC, INSPECT_QUANTILE, INSPECT_BY_CLUSTER, INSPECT_HYBRID ->
          true;
    };
  }
}
