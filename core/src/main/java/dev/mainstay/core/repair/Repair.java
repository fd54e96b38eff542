package dev.mainstay.core.repair;

/** What putting a failure right does to an item's age. */
public enum Repair {
  /** Let the history decide. */
  AUTO,
  /** As good as new. */
  REPLACE,
  /** As bad as just before the failure. */
  MINIMAL,
  /** In between: Kijima's virtual age. */
  PARTIAL
}
