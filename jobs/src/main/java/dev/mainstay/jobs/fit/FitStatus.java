package dev.mainstay.jobs.fit;

import dev.mainstay.core.fleet.OwnFit;

/** Whether a fit gave an estimate, and if not, why. */
public enum FitStatus {
  OK,
  NOT_ESTIMABLE,
  UNBOUNDED,
  NOT_APPLICABLE,
  /** The arithmetic broke down, for every model that was tried. */
  FIT_FAILED;

  static FitStatus of(OwnFit fit) {
    return fit instanceof OwnFit.None none ? valueOf(none.obstacle().name()) : OK;
  }
}
