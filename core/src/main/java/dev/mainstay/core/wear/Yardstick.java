package dev.mainstay.core.wear;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A first, rough scale of an item's wear, by which a renewal can be told from a gauge's step back.
 *
 * @param span about the wear of a whole life
 */
record Yardstick(WearScale scale, double span) {
  private static final double WORN = 0.2;
  private static final double KEPT = 0.75;

  double wear(Reading reading) {
    return scale.wearAt(reading.level());
  }

  boolean isWorn(Reading reading) {
    return wear(reading) > WORN * span;
  }

  /** Returns whether a later reading has kept most of an earlier one's wear. */
  boolean carriesOn(Reading earlier, Reading later) {
    return wear(later) >= KEPT * wear(earlier);
  }

  /** Returns whether the level came back so far that only a new part explains it. */
  boolean fellBack(Reading earlier, Reading later) {
    return wear(earlier) - wear(later) > WORN * span && !carriesOn(earlier, later);
  }

  /** Drops each reading that is over two lives' wear from both neighbours: a misplaced point. */
  List<Reading> withoutSlips(List<Reading> readings) {
    return IntStream.range(0, readings.size())
        .filter(i -> i == 0 || i == readings.size() - 1 || !isSlip(readings.subList(i - 1, i + 2)))
        .mapToObj(readings::get)
        .toList();
  }

  private boolean isSlip(List<Reading> three) {
    double toBefore = three.get(1).level() - three.get(0).level();
    double toAfter = three.get(1).level() - three.get(2).level();
    return toBefore * toAfter > 0 && Math.min(Math.abs(toBefore), Math.abs(toAfter)) > 2 * span;
  }
}
