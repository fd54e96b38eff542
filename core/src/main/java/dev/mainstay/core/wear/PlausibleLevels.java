package dev.mainstay.core.wear;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The range of levels that a group's parts can have. It grows from the closest half of the
 * different levels for as long as no wide gap comes. A placeholder counts once, however often it is
 * written, so it cannot take over the range.
 *
 * @param piledUp placeholders within the range that are read twice as often as all levels near them
 *     together
 */
record PlausibleLevels(double lowest, double highest, Set<Double> piledUp) {
  private static final double NEAR_SHARE_OF_RANGE = 0.1;
  private static final int FEWEST_IN_A_PILE = 3;
  private static final double GAP_IN_RANGES = 2;
  // With no failure level, nothing says how much of a life the range covers.
  private static final double GAP_IN_UNKNOWN_RANGES = 10;
  private static final int LEVELS_TO_FILL_A_RANGE = 8;
  private static final double PLACEHOLDER_GAP_IN_RANGES = 0.25;
  private static final Set<Double> PLACEHOLDERS =
      Set.of(0.0, 99.0, 99.9, 99.99, 999.0, 999.9, 999.99, 9999.0, 99999.0, 999999.0);

  private PlausibleLevels(double lowest, double highest) {
    this(lowest, highest, Set.of());
  }

  static PlausibleLevels of(List<Logbook> logbooks) {
    Set<Double> given =
        logbooks.stream()
            .flatMap(book -> Stream.of(book.initialLevel(), book.failureLevel()))
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    double[] levels =
        DoubleStream.concat(
                given.stream().mapToDouble(level -> level),
                logbooks.stream()
                    .flatMap(book -> book.readings().stream())
                    .mapToDouble(Reading::level))
            .sorted()
            .distinct()
            .toArray();
    double[] usual =
        Arrays.stream(levels)
            .filter(level -> given.contains(level) || !isPlaceholder(level))
            .toArray();
    if (usual.length < 2) {
      return new PlausibleLevels(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
    PlausibleLevels range = closestHalf(usual);
    for (double level : given) {
      range = range.with(level);
    }
    boolean bounded = logbooks.stream().anyMatch(book -> book.failureLevel() != null);
    boolean startGiven = logbooks.stream().anyMatch(book -> book.initialLevel() != null);
    boolean mayRiseFromZero =
        !startGiven && given.stream().allMatch(level -> level >= usual[usual.length / 2]);
    // A few levels of worn parts do not show how far away a new part starts.
    double leastWidth =
        startGiven || usual.length >= LEVELS_TO_FILL_A_RANGE
            ? 0
            : Math.max(Math.abs(range.lowest), Math.abs(range.highest));
    double gapInRanges = bounded ? GAP_IN_RANGES : GAP_IN_UNKNOWN_RANGES;
    PlausibleLevels grown =
        range.grown(
            levels,
            (level, width) -> {
              if (level < 0 && usual[0] >= 0) {
                return 0;
              }
              return isPlaceholder(level) && !(level == 0 && mayRiseFromZero)
                  ? PLACEHOLDER_GAP_IN_RANGES * width
                  : gapInRanges * Math.max(width, leastWidth);
            });
    return grown.lessPiles(
        logbooks,
        Arrays.stream(levels)
            .filter(
                level ->
                    isPlaceholder(level)
                        && grown.contains(level)
                        && !given.contains(level)
                        && !(level == 0 && mayRiseFromZero)));
  }

  private PlausibleLevels lessPiles(List<Logbook> logbooks, DoubleStream suspects) {
    return new PlausibleLevels(
        lowest,
        highest,
        suspects
            .filter(
                suspect -> {
                  Map<Boolean, Long> near =
                      logbooks.stream()
                          .flatMap(book -> book.readings().stream())
                          .filter(
                              each ->
                                  Math.abs(each.level() - suspect)
                                      <= NEAR_SHARE_OF_RANGE * (highest - lowest))
                          .collect(
                              Collectors.partitioningBy(
                                  each -> each.level() == suspect, Collectors.counting()));
                  return near.getOrDefault(true, 0L)
                      >= Math.max(FEWEST_IN_A_PILE, 2 * near.getOrDefault(false, 0L));
                })
            .boxed()
            .collect(Collectors.toSet()));
  }

  /** Returns whether a level is one that people write for "not measured". */
  static boolean isPlaceholder(double level) {
    return level == -1 || PLACEHOLDERS.contains(Math.abs(level));
  }

  boolean contains(double level) {
    return lowest <= level && level <= highest && !piledUp.contains(level);
  }

  private static PlausibleLevels closestHalf(double[] sorted) {
    int reach = Math.max(1, sorted.length / 2);
    int best = 0;
    for (int i = 1; i + reach < sorted.length; i++) {
      best = sorted[i + reach] - sorted[i] < sorted[best + reach] - sorted[best] ? i : best;
    }
    return new PlausibleLevels(sorted[best], sorted[best + reach]);
  }

  /** Takes the widest gap that a level may lie beyond a range of some width. */
  private PlausibleLevels grown(double[] sorted, DoubleBinaryOperator widestGap) {
    PlausibleLevels range = this;
    for (PlausibleLevels before = null; !range.equals(before); ) {
      before = range;
      for (int i = 0; i < 2 * sorted.length; i++) {
        // Once up the levels and once down, so that each is met after those nearer the middle.
        double level = sorted[i < sorted.length ? i : 2 * sorted.length - 1 - i];
        double reach = widestGap.applyAsDouble(level, range.highest - range.lowest);
        if (level >= range.lowest - reach && level <= range.highest + reach) {
          range = range.with(level);
        }
      }
    }
    return range;
  }

  private PlausibleLevels with(double level) {
    return new PlausibleLevels(Math.min(lowest, level), Math.max(highest, level));
  }
}
