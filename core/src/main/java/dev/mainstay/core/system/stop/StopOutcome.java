package dev.mainstay.core.system.stop;

/** A plan for a stop, or why the system cannot be running when it ends. */
public sealed interface StopOutcome {
  /** The system runs after the stop. */
  record Planned(StopPlan plan) implements StopOutcome {}

  /** The quickest work that gets the system running takes longer than the stop. */
  record TooShort(double hoursNeeded) implements StopOutcome {}

  /** The stop is long enough to get the system running, but not within the budget. */
  record OverBudget() implements StopOutcome {}

  /** The work on offer cannot get the system running in a stop of any length. */
  record NoWorkHelps() implements StopOutcome {}

  /** The search ran out of effort before it found a way to get the system running. */
  record Undecided() implements StopOutcome {}
}
