package dev.mainstay.core.wear;

import java.util.List;

/** Which way a group's levels move. Counting steps keeps a renewal from outweighing wear. */
final class Drift {
  private static final double CLEAR_SCORE = 2;

  private int betweenEvents;
  private int stepsBetweenEvents;
  private int acrossEvents;
  private int stepsAcrossEvents;

  private Drift() {}

  /**
   * Returns the steps up less the steps down. Steps across an event may be from one part to the
   * next, so they count only where they clearly agree, as they do if every round has an order.
   */
  static int of(List<Logbook> logbooks) {
    Drift drift = new Drift();
    for (Logbook book : logbooks) {
      drift.add(book.timed(), book.events());
      drift.add(Logbook.inOrder(book.untimed()), List.of());
    }
    boolean agreed =
        Math.abs(drift.acrossEvents) > CLEAR_SCORE * Math.sqrt(drift.stepsAcrossEvents);
    // Where parts are read twice a life, renewals agree too, but no more often than wear shows.
    boolean most = drift.stepsAcrossEvents > 2 * drift.stepsBetweenEvents;
    return drift.betweenEvents + (agreed && most ? drift.acrossEvents : 0);
  }

  private void add(List<Reading> readings, List<Logbook.Event> events) {
    int passed = 0;
    for (int i = 0; i < readings.size(); i++) {
      int before = passed;
      while (passed < events.size() && -events.get(passed).hoursAgo() <= readings.get(i).clock()) {
        passed++;
      }
      if (i > 0 && readings.get(i).clock() > readings.get(i - 1).clock()) {
        int sign = (int) Math.signum(readings.get(i).level() - readings.get(i - 1).level());
        if (passed == before) {
          betweenEvents += sign;
          stepsBetweenEvents++;
        } else {
          acrossEvents += sign;
          stepsAcrossEvents++;
        }
      }
    }
  }
}
