package dev.mainstay.core.internal.records;

import dev.mainstay.core.history.MeterKind;
import dev.mainstay.core.history.MeterLog.Reading;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A meter that is set back to 0 at each repair, and read just before. */
public final class ZeroedMeter {
  private static final int FEWEST_STEPS = 3;
  // The share of all hours by which steady use may stray from its mean rate.
  private static final double STEADY = 0.35;
  // A total that was mistyped or replaced once is out in one step, and this kind in none.
  private static final double TIMES_STEADIER = 2.5;

  private ZeroedMeter() {}

  /**
   * Returns the readings as running totals, if such a meter explains them far better than a plain
   * one.
   *
   * @param readings in rising time
   * @param repairs the times at which it would have been set back
   */
  public static Optional<List<Reading>> totals(
      List<Reading> readings, Set<Long> repairs, @Nullable Long installed) {
    List<Reading> totals = new ArrayList<>();
    double before = 0;
    for (Reading reading : readings) {
      totals.add(new Reading(reading.time(), before + reading.hours()));
      before += repairs.contains(reading.time()) ? reading.hours() : 0;
    }
    List<Reading> zeroed = fromNew(totals, installed);
    List<Reading> plain = fromNew(readings, installed);
    // Without a fall or a known start, a machine that is seldom used could show the same.
    boolean falls =
        IntStream.range(1, readings.size())
            .anyMatch(i -> readings.get(i).hours() < readings.get(i - 1).hours());
    if (zeroed.size() <= FEWEST_STEPS
        || !(falls || zeroed.size() > totals.size())
        || !MeterKind.TOTAL.suits(totals)) {
      return Optional.empty();
    }
    double astray = astray(zeroed);
    return astray <= STEADY && astray(plain) > Math.max(STEADY, TIMES_STEADIER * astray)
        ? Optional.of(totals)
        : Optional.empty();
  }

  private static List<Reading> fromNew(List<Reading> readings, @Nullable Long installed) {
    return installed == null || readings.isEmpty() || installed >= readings.get(0).time()
        ? readings
        : Stream.concat(Stream.of(new Reading(installed, 0)), readings.stream()).toList();
  }

  private static double astray(List<Reading> totals) {
    Reading first = totals.get(0);
    Reading last = totals.get(totals.size() - 1);
    double run = last.hours() - first.hours();
    double astray = 0;
    for (int i = 1; i < totals.size(); i++) {
      double share =
          (double) (totals.get(i).time() - totals.get(i - 1).time())
              / (double) (last.time() - first.time());
      astray += Math.abs(totals.get(i).hours() - totals.get(i - 1).hours() - share * run);
    }
    return run > 0 ? astray / run : Double.POSITIVE_INFINITY;
  }
}
