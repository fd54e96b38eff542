package dev.mainstay.core.history;

import dev.mainstay.core.life.Lifetime;
import java.util.List;

/**
 * An item's record before any model. A figure that the data cannot give is NaN.
 *
 * @param timedFailures the failures that ended observed operating time
 */
public record TrackRecord(
    long failures,
    long timedFailures,
    double operatingH,
    double mtbfH,
    double mttrH,
    double availability) {

  /** Sums up an item's history together with any lifetimes given for it. */
  public static TrackRecord of(History history, List<Lifetime> lifetimes) {
    History.Outages outages = history.outages();
    double observed = history.timeline().observedHours();
    double operating = observed;
    long given = 0;
    for (Lifetime life : lifetimes) {
      // A failure between two looks is put halfway.
      double end = life.failed() ? (life.lastWorking() + life.time()) / 2 : life.time();
      operating += (double) life.count() * (end - life.entry());
      given += life.failed() ? life.count() : 0;
    }
    long timed = history.timeline().count(Timeline.Mark.FAILURE) + given;
    boolean outagesKnown = outages.repairs() > 0 || outages.failures() + given == 0;
    return new TrackRecord(
        outages.failures() + given,
        timed,
        operating,
        timed > 0 ? operating / (double) timed : Double.NaN,
        outages.repairs() > 0 ? outages.repairH() / (double) outages.repairs() : Double.NaN,
        outagesKnown && observed > 0 ? observed / (observed + outages.downtimeH()) : Double.NaN);
  }
}
