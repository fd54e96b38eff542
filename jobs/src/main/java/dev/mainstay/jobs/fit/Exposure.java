package dev.mainstay.jobs.fit;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.jobs.item.Item;

/** Some failures, and the operating hours in which they would have been seen. */
public record Exposure(long failures, double hours) {
  public static Exposure of(Item item) {
    return new Exposure(
        item.timeline().count(Timeline.Mark.FAILURE), item.timeline().observedHours());
  }

  public Exposure plus(Exposure other) {
    return new Exposure(failures + other.failures, hours + other.hours);
  }

  public Exposure minus(Exposure other) {
    return new Exposure(failures - other.failures, hours - other.hours);
  }
}
