package dev.mainstay.jobs.cluster;

/** Whether an item's remaining life can be told, and if not, what is missing. */
public enum WearStatus {
  OK,
  RETIRED,
  NEEDS_READINGS,
  NEEDS_FAILURE_LEVEL,
  /** Its peer group has signals, but too few failures to learn from. */
  NEEDS_FAILURES
}
