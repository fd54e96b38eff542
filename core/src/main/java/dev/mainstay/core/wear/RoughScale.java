package dev.mainstay.core.wear;

/**
 * A first, rough scale of an item's wear, by which a renewal can be told from a gauge's step back.
 *
 * @param lifeWear about the wear of a whole life
 * @param noiseFall the furthest that the gauge's noise alone makes a reading fall back
 */
record RoughScale(WearScale scale, double lifeWear, double noiseFall) {
  private static final double WORN = 0.2;
  private static final double KEPT = 0.75;

  double wear(Reading reading) {
    return scale.wearAt(reading.level());
  }

  boolean isWorn(Reading reading) {
    return wear(reading) > WORN * lifeWear;
  }

  /** Returns whether a later reading has kept most of an earlier one's wear. */
  boolean carriesOn(Reading earlier, Reading later) {
    return wear(later) >= KEPT * wear(earlier);
  }

  /** Returns whether the level came back so far that only a new part explains it. */
  boolean fellBack(double earlier, double later) {
    return earlier - later > Math.max(WORN * lifeWear, noiseFall) && later < KEPT * earlier;
  }
}
