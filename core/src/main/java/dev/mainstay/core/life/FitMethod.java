package dev.mainstay.core.life;

/** How a life model is estimated. */
public enum FitMethod {
  /** From the item's peer group, adjusted by the item's own failures. */
  POOLED,
  /** Maximum likelihood on the item's own history. */
  MLE,
  RANK_REGRESSION,
  /** Maximum likelihood with a failure-free period. */
  MLE3
}
