package dev.mainstay.core.internal.health;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.life.Lifetime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All that is on record of one item's signals.
 *
 * @param renewals the oldest first
 * @param installedHoursAgo null unless the first part that was read is known to be the original one
 */
public record SignalLog(
    List<Series> series, List<Renewal> renewals, @Nullable Double installedHoursAgo) {
  // Readings by age are of a life that ended within this share of their last.
  private static final double SAME_LIFE = 0.1;

  /**
   * The readings of one signal, in order. It has times, ages or both; what it lacks is empty.
   *
   * @param hoursAgo operating hours until the as-of date
   */
  public record Series(String name, double[] hoursAgo, double[] ages, double[] values) {
    boolean isTimed() {
      return hoursAgo.length > 0;
    }
  }

  /** An order that put in a new part. */
  public record Renewal(double hoursAgo, boolean failed) {}

  /**
   * Returns the item's parts, the oldest first. The last is in place, and may have no reading yet.
   */
  public List<MonitoredPart> parts(List<Lifetime> lifetimes) {
    List<Series> timed = series.stream().filter(Series::isTimed).toList();
    if (timed.isEmpty()) {
      return byAge(
          series.stream().map(each -> new Signal(each.name, each.ages, each.values)).toList(),
          lifetimes);
    }
    List<MonitoredPart> parts = new ArrayList<>();
    double from = Double.POSITIVE_INFINITY;
    for (Renewal end : ends(timed)) {
      MonitoredPart part = between(timed, from, end);
      if (!part.signals().isEmpty()) {
        parts.add(part);
      }
      from = end.hoursAgo;
    }
    parts.add(between(timed, from, new Renewal(0, false)));
    return parts;
  }

  /**
   * Returns whether only the orders say where one part ends, as the readings have times and no
   * ages.
   */
  boolean restsOnOrders() {
    return !series.isEmpty()
        && series.stream().allMatch(each -> each.isTimed() && each.ages.length == 0);
  }

  SignalLog with(List<Renewal> others) {
    return new SignalLog(series, others, installedHoursAgo);
  }

  /** Leaves out the readings between two moments, from a log that {@link #restsOnOrders}. */
  SignalLog without(double fromHoursAgo, double toHoursAgo) {
    List<Series> kept = new ArrayList<>();
    for (Series each : series) {
      int[] places =
          IntStream.range(0, each.hoursAgo.length)
              .filter(i -> each.hoursAgo[i] >= fromHoursAgo || each.hoursAgo[i] < toHoursAgo)
              .toArray();
      if (places.length > 0) {
        kept.add(
            new Series(
                each.name,
                Deviations.at(places, each.hoursAgo),
                each.ages,
                Deviations.at(places, each.values)));
      }
    }
    return new SignalLog(kept, renewals, installedHoursAgo);
  }

  /** Returns the renewals, with those that only a fall in the age shows. */
  private List<Renewal> ends(List<Series> timed) {
    List<Renewal> ends = new ArrayList<>(renewals);
    timed.stream()
        .max(Comparator.comparingInt(each -> each.ages.length))
        .ifPresent(
            aged -> {
              for (int i = 1; i < aged.ages.length; i++) {
                double before = aged.hoursAgo[i - 1];
                double after = aged.hoursAgo[i];
                if (aged.ages[i] < aged.ages[i - 1]
                    && renewals.stream()
                        .noneMatch(each -> each.hoursAgo <= before && each.hoursAgo > after)) {
                  ends.add(new Renewal(before, false));
                }
              }
            });
    ends.sort(Comparator.comparingDouble(each -> -each.hoursAgo));
    return ends;
  }

  /**
   * A reading at the moment of an order is of the part that came out. A part of unknown age counts
   * from its first reading.
   */
  private MonitoredPart between(List<Series> timed, double from, Renewal end) {
    List<Series> own = new ArrayList<>();
    for (Series each : timed) {
      int first = countFrom(each.hoursAgo, from);
      int last = countFrom(each.hoursAgo, end.hoursAgo);
      if (first < last) {
        own.add(
            new Series(
                each.name,
                Arrays.copyOfRange(each.hoursAgo, first, last),
                each.ages.length == 0 ? each.ages : Arrays.copyOfRange(each.ages, first, last),
                Arrays.copyOfRange(each.values, first, last)));
      }
    }
    double firstRead =
        own.stream().mapToDouble(each -> each.hoursAgo[0]).max().orElse(end.hoursAgo);
    double fitted =
        Double.isFinite(from)
            ? from
            : Math.max(firstRead, requireNonNullElse(installedHoursAgo, 0.0));
    DoubleUnaryOperator age =
        own.stream()
            .filter(each -> each.ages.length > 0)
            .max(Comparator.comparingInt(each -> each.ages.length))
            .map(SignalLog::agesOf)
            .orElse(hoursAgo -> fitted - hoursAgo);
    List<Signal> signals =
        own.stream()
            .map(
                each ->
                    new Signal(
                        each.name,
                        each.ages.length > 0
                            ? each.ages
                            : Arrays.stream(each.hoursAgo).map(age).toArray(),
                        each.values))
            .toList();
    return new MonitoredPart(signals, age.applyAsDouble(end.hoursAgo), end.failed);
  }

  /**
   * Returns the line through the first and last of some readings that have both a time and an age.
   */
  private static DoubleUnaryOperator agesOf(Series aged) {
    int last = aged.ages.length - 1;
    double hours = aged.hoursAgo[0] - aged.hoursAgo[last];
    double pace = hours > 0 ? (aged.ages[last] - aged.ages[0]) / hours : 1;
    return hoursAgo -> Math.max(0, aged.ages[last] + pace * (aged.hoursAgo[last] - hoursAgo));
  }

  private static int countFrom(double[] hoursAgo, double since) {
    int count = 0;
    while (count < hoursAgo.length && hoursAgo[count] >= since) {
      count++;
    }
    return count;
  }

  /**
   * Ties readings that have only an age to one of the item's lives: a failed one of their length,
   * or else the latest that is long enough.
   */
  public List<MonitoredPart> byAge(List<Signal> signals, List<Lifetime> lifetimes) {
    double last = new MonitoredPart(signals, 0, false).lastAge();
    Double inPlace =
        renewals.isEmpty()
            ? installedHoursAgo
            : Double.valueOf(renewals.get(renewals.size() - 1).hoursAgo);
    DoubleStream ordered =
        IntStream.range(0, renewals.size())
            .filter(i -> renewals.get(i).failed)
            .mapToDouble(
                i ->
                    (i > 0
                            ? renewals.get(i - 1).hoursAgo
                            : requireNonNullElse(installedHoursAgo, Double.NaN))
                        - renewals.get(i).hoursAgo);
    OptionalDouble failedAt =
        DoubleStream.concat(
                lifetimes.stream().filter(Lifetime::failed).mapToDouble(Lifetime::time), ordered)
            .filter(life -> Math.abs(life - last) <= SAME_LIFE * last)
            .min();
    boolean outlived = !renewals.isEmpty() && requireNonNull(inPlace) < (1 - SAME_LIFE) * last;
    if (failedAt.isEmpty() && !outlived) {
      return List.of(
          new MonitoredPart(signals, Math.max(last, requireNonNullElse(inPlace, 0.0)), false));
    }
    return List.of(
        new MonitoredPart(
            signals,
            Math.max(last, failedAt.orElse(0)),
            failedAt.isPresent() || renewals.get(renewals.size() - 1).failed),
        new MonitoredPart(List.of(), renewals.isEmpty() ? 0 : requireNonNull(inPlace), false));
  }
}
