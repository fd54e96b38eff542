package dev.mainstay.jobs.cluster;

import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearCheck;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearModel;
import dev.mainstay.core.wear.WearScale;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Words what speaks against taking a wear model at face value. Each caution is a clause. */
final class WearCautions {
  // One such failure in a large group can be chance.
  private static final int FEWEST_SUDDEN_FAILURES = 2;
  private static final double SUDDEN_SHARE_OF_UNITS = 0.02;
  private static final double SEEN_SHARE_OF_LIFE = 0.5;
  private static final double IMPLAUSIBLE_LIVES = 2;
  // A gauge that differed from itself by more could not tell a new part from a worn one.
  private static final double WIDE_SHARE_OF_LIFE = 0.25;

  private WearCautions() {}

  /** Takes the furthest that any unit was seen to wear, as a share of the failure level's wear. */
  static List<String> ofGroup(int suddenFailures, int units, double furthest) {
    List<String> cautions = new ArrayList<>();
    if (suddenFailures >= Math.max(FEWEST_SUDDEN_FAILURES, SUDDEN_SHARE_OF_UNITS * units)) {
      cautions.add(
          suddenFailures
              + " failures in its peer group came well short of failure_level, and the cost and the risk shown leave such failures out");
    }
    if (furthest < SEEN_SHARE_OF_LIFE) {
      cautions.add(
          "no part has been read more than "
              + (int) Math.ceil(100 * furthest)
              + "% of the way to failure_level, so the rest is extrapolated");
    }
    return cautions;
  }

  static List<String> ofCheck(WearCheck check) {
    List<String> cautions = new ArrayList<>();
    if (check.boundsFailed()) {
      cautions.add(
          "the wear model failed its check on past readings: its 80% bounds held for only "
              + check.unitsHeld()
              + " of "
              + check.units()
              + " parts, and "
              + check.unitsWorse()
              + " wore more"
              + (check.failedOnlyWhenWorn() ? ", with the misses among the most worn parts" : ""));
    }
    check
        .acceleration()
        .ifPresent(
            ratio ->
                cautions.add(
                    "the wear model misfits, as old parts wear "
                        + pace(ratio, "it says of them beside young ones")));
    if (check.isMisfit()) {
      cautions.add("remaining life and advice are therefore moved to the safe side");
    }
    return cautions;
  }

  static List<String> ofPart(WearHistory history, WearModel model, double limit) {
    List<String> cautions = new ArrayList<>();
    Unit part = history.current();
    history
        .pathOf(part)
        .map(model::misfit)
        .orElse(OptionalDouble.empty())
        .ifPresent(
            ratio ->
                cautions.add(
                    "this part wears "
                        + pace(ratio, "its model says")
                        + ", so it has "
                        + (ratio > 1 ? "less" : "more")
                        + " life left than shown"));
    if (history.hasReached(IMPLAUSIBLE_LIVES * limit)) {
      cautions.add("its last reading is so far past failure_level that it should be checked");
    }
    history
        .lastIfWild()
        .ifPresent(
            wild ->
                cautions.add(
                    "its last reading, "
                        + level(wild.reading().level())
                        + ", was set aside as wild and should be checked"));
    if (history.units().size() > 1 && history.units().get(0).idleHours() == null) {
      cautions.add(
          "its readings by age cannot be of one part, so they were sorted into "
              + history.units().size()
              + " by their levels: give their time to be sure");
    }
    if (holdsSeveral(part, limit)) {
      cautions.add(
          "its readings of one moment differ widely and were averaged, so if they are of several positions or meters, name their column in columns.position or columns.signal");
    }
    if (part.readings() == 1 && !part.agesKnown() && history.split().unrecorded() > 0) {
      cautions.add("its last reading is taken to be of a new part, though no order shows one");
    }
    return cautions;
  }

  private static boolean holdsSeveral(Unit part, double limit) {
    Map<Double, DoubleSummaryStatistics> moments =
        IntStream.range(0, part.readings())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    i -> part.hours()[i], Collectors.summarizingDouble(i -> part.levels()[i])));
    return moments.values().stream()
            .filter(moment -> moment.getMax() - moment.getMin() > WIDE_SHARE_OF_LIFE * limit)
            .count()
        > 1;
  }

  /** Returns what had to be guessed for want of an initial level. */
  static List<String> ofStart(WearHistory history, double limit) {
    WearScale scale = history.scale();
    if (scale.initialLevel() != 0) {
      return List.of(
          "new parts are taken to start at "
              + level(scale.initialLevel())
              + ", as initial_level is not given");
    }
    boolean neverSound =
        history.hasReached(limit)
            && history.units().stream()
                .flatMapToDouble(unit -> Arrays.stream(unit.levels()))
                .allMatch(level -> scale.wearAt(level) >= limit);
    return neverSound && scale.rising()
        ? List.of(
            "every reading is past failure_level if levels rise from 0, so give initial_level if they do not")
        : List.of();
  }

  static String level(double level) {
    return BigDecimal.valueOf(level).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }

  private static String pace(double ratio, String comparison) {
    BigDecimal times = BigDecimal.valueOf(Math.max(ratio, 1 / ratio)).round(new MathContext(2));
    return "about "
        + times.toPlainString()
        + (ratio > 1 ? " times as fast as " : " times as slowly as ")
        + comparison;
  }
}
