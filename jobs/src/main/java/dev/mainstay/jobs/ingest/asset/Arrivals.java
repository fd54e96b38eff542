package dev.mainstay.jobs.ingest.asset;

import java.io.Serializable;

/**
 * How many of a class's undated assets clearly came after the records began, out of those with
 * orders enough to tell. Where many did, the newest cannot show it yet, and their silence would
 * pass for a good record.
 */
public record Arrivals(long later, long judged) implements Serializable {
  private static final int LEAST = 3;
  private static final double LEAST_SHARE = 0.2;

  public Arrivals plus(Arrivals other) {
    return new Arrivals(later + other.later, judged + other.judged);
  }

  public boolean areCommon() {
    return (double) later >= Math.max(LEAST, LEAST_SHARE * (double) judged);
  }
}
