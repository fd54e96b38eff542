package dev.mainstay.core.life;

/** Takes the stretches of age over which an item was at risk. */
@FunctionalInterface
public interface SpellSink {
  SpellSink NONE = (entry, time, failed, logFactor) -> {};

  /**
   * Takes one stretch. It may have no length, where a failure follows another at once.
   *
   * @param logFactor the log of what the hazard was multiplied by throughout
   */
  void add(double entry, double time, boolean failed, double logFactor);
}
