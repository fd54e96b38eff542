package dev.mainstay.core.repair;

/** Whether an item's failures come faster as its record goes on. */
public enum Trend {
  TOO_FEW_FAILURES,
  NONE,
  WORSENING,
  IMPROVING
}
