package dev.mainstay.jobs.item;

/**
 * An item's events as its orders have them, of every type. Each array has an entry for each event,
 * with NaN for what was not recorded.
 *
 * @param starts in plant time
 * @param kinds a letter for each
 */
public record BookedWork(double[] starts, String kinds, double[] downtimesH, double[] costs) {
  public static final char FAILURE = 'F';

  /** A replacement, an overhaul, a service or an inspection. */
  public static final char PLANNED = 'P';

  public static final char OTHER = 'O';
}
