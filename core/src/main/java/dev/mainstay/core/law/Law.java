package dev.mainstay.core.law;

import dev.mainstay.core.repair.Repair;

/** The laws of life that can be fitted, by the names that a user gives. */
public enum Law {
  /** Let the evidence choose. */
  AUTO,
  WEIBULL,
  LOG_NORMAL,
  /** Wear-out that competes with random failures, where the record does not tell them apart. */
  COMPETING,
  /** A share of the parts fails early. */
  WEAK_SHARE,
  /** One Weibull for each failure mode on record. */
  FAILURE_MODES;

  /** Returns the repair that fixing this law implies, since it describes a part's life. */
  public Repair repair() {
    return this == AUTO || this == WEIBULL || this == FAILURE_MODES ? Repair.AUTO : Repair.REPLACE;
  }
}
