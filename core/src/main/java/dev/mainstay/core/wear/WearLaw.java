package dev.mainstay.core.wear;

/** What the rate of wear depends on. */
public enum WearLaw {
  /** Nothing: wear grows in a straight line, on average. */
  LINEAR,
  /** The part's age, as with corrosion and running in. */
  AGE,
  /** The wear so far, as with cracks. */
  LEVEL,
  /** Both, as with a tool that runs in and later runs away. */
  AGE_AND_LEVEL,
  /**
   * The time left: the level is flat and then runs away, from an onset of each part's own. It is
   * learnt from failures.
   */
  RUNAWAY;

  boolean dependsOnAge() {
    return this == AGE || this == AGE_AND_LEVEL;
  }

  boolean dependsOnLevel() {
    return this == LEVEL || this == AGE_AND_LEVEL;
  }
}
