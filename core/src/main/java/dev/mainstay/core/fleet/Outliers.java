package dev.mainstay.core.fleet;

import dev.mainstay.core.history.Timeline;
import java.util.List;

/**
 * Picks out the members of a peer group that fail so much more often than the rest that they are
 * something else, such as an id on which a whole shop's orders are booked. Pooled, their many
 * failures would set the shape and the repair model for all.
 *
 * @param leastRate the failures an hour that make an outlier; infinite if there are none
 */
public record Outliers(double leastRate) {
  private static final int MANY_FAILURES = 100;
  private static final int LEAST_FAILURES_OF_THE_REST = 5;
  private static final double TIMES_THE_REST = 50;

  public static Outliers among(List<Timeline> members) {
    long failures = 0;
    double hours = 0;
    for (Timeline member : members) {
      int own = member.count(Timeline.Mark.FAILURE);
      if (own < MANY_FAILURES) {
        failures += own;
        hours += member.observedHours();
      }
    }
    return new Outliers(
        failures < LEAST_FAILURES_OF_THE_REST
            ? Double.POSITIVE_INFINITY
            : TIMES_THE_REST * (double) failures / hours);
  }

  public boolean include(Timeline member) {
    int failures = member.count(Timeline.Mark.FAILURE);
    return failures >= MANY_FAILURES && failures / member.observedHours() > leastRate;
  }
}
