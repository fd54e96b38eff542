package dev.mainstay.core.history;

import org.jspecify.annotations.Nullable;

/**
 * The time in which an asset was observed.
 *
 * @param from when observation began; not before installation, and unused if that is unknown
 * @param until retirement or the as-of date
 * @param originalParts whether the parts in place at {@code from} are those first installed
 */
public record Watch(@Nullable Long installed, long from, long until, boolean originalParts) {
  /**
   * Returns when observation began, where the register does not say: at installation, unless that
   * is over a year before the first order of the whole input. The records then hardly go back so
   * far, and the silent years must not pass for years without failure.
   */
  public static long assumedStart(long installed, long firstOrder) {
    return installed < firstOrder - PlantTime.YEAR ? PlantTime.startOfDay(firstOrder) : installed;
  }
}
