package dev.mainstay.core.history;

import java.util.stream.IntStream;

/** Test data on a calendar of plain hours. */
final class Hours {
  private Hours() {}

  static long at(double hours) {
    return PlantTime.seconds(hours);
  }

  static Order order(WorkType type, double from, double to) {
    return new Order(at(from), type, at(to), to - from, Double.NaN, Double.NaN);
  }

  /** Returns a log of readings, given as time, hours, time, hours and so on. */
  static MeterLog log(double... pairs) {
    return MeterLog.of(
        IntStream.range(0, pairs.length / 2)
            .mapToObj(i -> new MeterLog.Reading(at(pairs[2 * i]), pairs[2 * i + 1]))
            .toList());
  }
}
