package dev.mainstay.core.internal.health;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;

/**
 * One part's signals, from its fitting to its failure, its renewal or the as-of date.
 *
 * @param signals each with at least one reading
 * @param endAge when it failed, or was last known to work
 */
public record MonitoredPart(List<Signal> signals, double endAge, boolean failed) {
  /** Returns the part as it was known at an age before its end. */
  public MonitoredPart until(double age) {
    return new MonitoredPart(
        signals.stream()
            .map(signal -> signal.until(age))
            .filter(signal -> signal.ages().length > 0)
            .toList(),
        age,
        false);
  }

  /** Returns the age at the last reading; 0 if there is none. */
  public double lastAge() {
    return signals.stream()
        .mapToDouble(signal -> signal.ages()[signal.ages().length - 1])
        .max()
        .orElse(0);
  }

  public int readings() {
    return signals.stream().mapToInt(signal -> signal.ages().length).sum();
  }

  double firstAge() {
    return signals.stream().mapToDouble(signal -> signal.ages()[0]).min().orElse(0);
  }

  Optional<Signal> signal(String name) {
    return signals.stream().filter(signal -> signal.name().equals(name)).findAny();
  }

  /** Returns the median time between two readings of a signal; NaN if none was read twice. */
  public static double usualStep(List<MonitoredPart> parts) {
    return StatUtils.percentile(
        parts.stream()
            .flatMap(part -> part.signals.stream())
            .map(signal -> twoMoments(signal.ages()))
            .filter(ages -> ages.length > 1)
            .mapToDouble(ages -> ages[1] - ages[0])
            .toArray(),
        50);
  }

  /** Returns two neighbouring moments from the middle on, or fewer. Readings may share a moment. */
  private static double[] twoMoments(double[] ages) {
    return Arrays.stream(ages, Math.max(0, ages.length / 2 - 1), ages.length)
        .distinct()
        .limit(2)
        .toArray();
  }
}
