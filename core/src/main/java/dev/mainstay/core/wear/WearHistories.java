package dev.mainstay.core.wear;

import dev.mainstay.core.history.Timeline;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Sorts out a peer group's logbooks together. What one item's readings leave open, the group's
 * settle: which way the level moves, where a new part starts, and which events put one in.
 */
public final class WearHistories {
  // An estimated start this close to 0, as a share of a life's wear, is 0.
  private static final double NEAR_ZERO = 0.1;
  private static final int EVENTS_TO_JUDGE = 3;

  private final List<Logbook> logbooks;
  private final DoubleSummaryStatistics levels;
  private final LevelDirection direction;
  private final double noiseStep;

  private WearHistories(List<Logbook> logbooks) {
    this.logbooks = logbooks;
    this.levels =
        logbooks.stream()
            .flatMap(book -> book.readings().stream())
            .mapToDouble(Reading::level)
            .summaryStatistics();
    this.direction = LevelDirection.of(logbooks);
    this.noiseStep = direction.noiseStep();
  }

  /** Returns a history for each logbook, in the same order. */
  public static List<WearHistory> of(List<Logbook> logbooks) {
    return of(logbooks, OptionalDouble.empty());
  }

  /**
   * As {@link #of(List)}, for wear that is curved.
   *
   * @param tracedStart the level of new parts along the curve, which replaces that along a line
   */
  public static List<WearHistory> of(List<Logbook> logbooks, OptionalDouble tracedStart) {
    PlausibleLevels plausible = PlausibleLevels.of(logbooks);
    List<Logbook> inRange =
        logbooks.stream()
            .map(book -> book.without(each -> !plausible.contains(each.level())))
            .toList();
    Set<Reading> outOfLine = new WearHistories(inRange).outOfLine();
    List<Logbook> sound = inRange.stream().map(book -> book.without(outOfLine::contains)).toList();
    return new WearHistories(sound)
        .histories(
            logbooks.stream().map(book -> wild(book, plausible, outOfLine)).toList(), tracedStart);
  }

  private static List<WildReading> wild(
      Logbook book, PlausibleLevels plausible, Set<Reading> outOfLine) {
    List<WildReading> wild = new ArrayList<>();
    for (int i = 0; i < book.readings().size(); i++) {
      Reading reading = book.readings().get(i);
      if (!plausible.contains(reading.level())) {
        wild.add(new WildReading(i, reading, WildReading.Kind.OUT_OF_RANGE));
      } else if (outOfLine.contains(reading)) {
        wild.add(new WildReading(i, reading, WildReading.Kind.OUT_OF_LINE));
      }
    }
    return wild;
  }

  private Set<Reading> outOfLine() {
    Set<Timeline.Mark> renewing = renewing();
    List<OutlierDetection.Part> parts = new ArrayList<>();
    for (Logbook book : logbooks) {
      RoughScale rough = roughScale(book);
      Stream.concat(
              AgeSplitter.split(book.untimed(), rough).stream(),
              new TimeSplitter(rough, true).split(book.timed(), book.renewals(renewing)).stream())
          .forEach(part -> parts.add(new OutlierDetection.Part(part, rough, book)));
    }
    return OutlierDetection.among(parts);
  }

  private Set<Timeline.Mark> renewing() {
    return Stream.of(Timeline.Mark.FAILURE, Timeline.Mark.RENEWAL)
        .filter(this::renews)
        .collect(Collectors.toSet());
  }

  private List<WearHistory> histories(List<List<WildReading>> wild, OptionalDouble tracedStart) {
    Set<Timeline.Mark> renewing = renewing();
    List<Split> splits =
        IntStream.range(0, logbooks.size())
            .mapToObj(
                i ->
                    Split.of(
                        logbooks.get(i), roughScale(logbooks.get(i)), renewing, wild.get(i).size()))
            .toList();
    OptionalDouble seenStart =
        start(splits.stream().flatMap(split -> split.units().stream()).toList(), tracedStart);
    List<WearHistory> histories = new ArrayList<>();
    for (int i = 0; i < logbooks.size(); i++) {
      Logbook book = logbooks.get(i);
      double initial =
          book.initialLevel() != null ? book.initialLevel() : inferredStart(book, seenStart);
      boolean exactStart = book.initialLevel() != null || initial == 0;
      histories.add(
          new WearHistory(
              new WearScale(initial, rises(book)), exactStart, splits.get(i), wild.get(i)));
    }
    return histories;
  }

  private boolean rises(Logbook book) {
    Double failure = book.failureLevel();
    if (failure != null && book.initialLevel() != null) {
      return failure > book.initialLevel();
    }
    if (failure != null && direction.isAimless()) {
      return failure > levels.getAverage();
    }
    // With no trend to go by, a lone reading past the limit must not pass for a part that is new.
    return direction.trend() != 0 ? direction.trend() > 0 : failure == null || failure > 0;
  }

  private RoughScale roughScale(Logbook book) {
    boolean rising = rises(book);
    double leastWorn = levels.getCount() == 0 ? 0 : rising ? levels.getMin() : levels.getMax();
    WearScale scale =
        new WearScale(book.initialLevel() != null ? book.initialLevel() : leastWorn, rising);
    double limit = book.failureLevel() == null ? 0 : scale.wearAt(book.failureLevel());
    return new RoughScale(
        scale, limit > 0 ? limit : 2 * Math.max(0, levels.getMax() - levels.getMin()), noiseStep);
  }

  /**
   * Returns whether events of a kind put in a new part: yes, unless worn parts carry on past them.
   */
  private boolean renews(Timeline.Mark mark) {
    int seen = 0;
    int carriedOn = 0;
    for (Logbook book : logbooks) {
      RoughScale rough = roughScale(book);
      List<Reading> readings = book.timed();
      int after = 0;
      for (Logbook.PossibleRenewal event : book.events()) {
        while (after < readings.size() && readings.get(after).clock() <= -event.hoursAgo()) {
          after++;
        }
        boolean judged = event.mark() == mark && after > 0 && after < readings.size();
        if (judged && rough.isWorn(readings.get(after - 1))) {
          seen++;
          // The reading that prompted the job may be stamped just after it.
          Reading next = readings.get(Math.min(after + 1, readings.size() - 1));
          Reading before = readings.get(after - 1);
          carriedOn +=
              rough.carriesOn(before, readings.get(after)) && rough.carriesOn(before, next) ? 1 : 0;
        }
      }
    }
    return seen < EVENTS_TO_JUDGE ? seen == 0 || carriedOn < seen : 4 * carriedOn < 3 * seen;
  }

  /** Returns the level of new parts: as read at age 0, or else traced back from known ages. */
  private OptionalDouble start(List<Unit> units, OptionalDouble traced) {
    List<Unit> aged =
        units.stream().filter(unit -> unit.agesKnown() && unit.readings() > 0).toList();
    double[] atZero =
        aged.stream()
            .filter(unit -> unit.hours()[0] == 0)
            .mapToDouble(unit -> unit.levels()[0])
            .toArray();
    if (atZero.length > 0) {
      return OptionalDouble.of(StatUtils.percentile(atZero, 50));
    }
    if (traced.isPresent()) {
      // No new part is more worn than a reading shows.
      return OptionalDouble.of(
          direction.trend() > 0
              ? Math.min(traced.getAsDouble(), levels.getMin())
              : Math.max(traced.getAsDouble(), levels.getMax()));
    }
    double change =
        aged.stream()
            .mapToDouble(unit -> unit.levels()[unit.readings() - 1] - unit.levels()[0])
            .sum();
    double hours =
        aged.stream()
            .mapToDouble(unit -> unit.hours()[unit.readings() - 1] - unit.hours()[0])
            .sum();
    return hours == 0
        ? OptionalDouble.empty()
        : aged.stream()
            .mapToDouble(unit -> unit.levels()[0] - change / hours * unit.hours()[0])
            .average();
  }

  private double inferredStart(Logbook book, OptionalDouble seen) {
    RoughScale rough = roughScale(book);
    boolean rising = rough.scale().rising();
    if (seen.isEmpty()
        && direction.trend() == 0
        && rising
        && (levels.getCount() == 0 || levels.getMin() >= 0)) {
      return 0;
    }
    double start = seen.orElse(rough.scale().initialLevel());
    boolean belowAnyReading = rising && start < 0 && levels.getMin() >= 0;
    Double failure = book.failureLevel();
    // No new part has failed already, so these readings began late in a life.
    boolean failedAlready = rising && failure != null && failure > 0 && start >= failure;
    return belowAnyReading || failedAlready || Math.abs(start) <= NEAR_ZERO * rough.lifeWear()
        ? 0
        : start;
  }
}
