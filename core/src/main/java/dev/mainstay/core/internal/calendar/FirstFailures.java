package dev.mainstay.core.internal.calendar;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.TimeSpan;
import dev.mainstay.core.internal.numeric.LogWeights;
import java.io.Serializable;
import java.util.Arrays;
import java.util.OptionalLong;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * The earliest orders of a class, which show whether its records began only after it did. In a
 * short record such a silence passes for steep ageing.
 *
 * <p>New parts that wear out are silent at first too. But their failures set in gradually, and a
 * part that has failed then lasts as long again.
 *
 * @param start when its first asset entered service; the least long if that is not known
 * @param earliest the times of its first failures, rising
 * @param shortestGaps between two failures of one asset, rising
 */
public record FirstFailures(
    long start,
    long assets,
    long failures,
    double firstOrder,
    double[] earliest,
    double[] shortestGaps)
    implements Serializable {
  private static final int KEPT = 60;
  // A silence that is a lesser share of the record bends a fit but little.
  private static final double LEAST_SHARE = 0.25;
  private static final double CHANCE = 1e-3;
  // Up to the steepest in handbooks of field data.
  private static final double[] SHAPES = {1.5, 2, 2.5, 3, 4, 5};
  // Records often start some months late, and to count them from then loses little. Silent years
  // need strong evidence.
  private static final double LOG_ODDS_OF_MONTHS = Math.log(10);
  private static final double LOG_ODDS_OF_YEARS = -Math.log(20);

  /** Takes the rising times of one asset's orders, and of the failures among them. */
  public static FirstFailures of(@Nullable Long start, double[] orders, double[] failures) {
    double[] gaps = new double[Math.max(0, failures.length - 1)];
    Arrays.setAll(gaps, i -> failures[i + 1] - failures[i]);
    return new FirstFailures(
        start == null ? Long.MIN_VALUE : start,
        1,
        failures.length,
        orders.length == 0 ? Double.POSITIVE_INFINITY : orders[0],
        least(failures),
        least(gaps));
  }

  public FirstFailures plus(FirstFailures other) {
    return new FirstFailures(
        Math.min(start, other.start),
        assets + other.assets,
        failures + other.failures,
        Math.min(firstOrder, other.firstOrder),
        merged(earliest, other.earliest),
        merged(shortestGaps, other.shortestGaps));
  }

  private static double[] merged(double[] some, double[] more) {
    return more.length == 0 || (some.length == KEPT && more[0] >= some[KEPT - 1])
        ? some
        : least(MathArrays.concatenate(some, more));
  }

  private static double[] least(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length > KEPT ? Arrays.copyOf(sorted, KEPT) : sorted;
  }

  /**
   * Returns the day on which the class's records began, if that is clearly after the whole input's
   * did.
   */
  public OptionalLong recordsBegan(TimeSpan whole) {
    double from = (double) Math.max(start, whole.from());
    double silence = firstOrder - from;
    if (earliest.length == 0 || silence < LEAST_SHARE * ((double) whole.until() - from)) {
      return OptionalLong.empty();
    }
    double seen = (earliest.length < KEPT ? (double) whole.until() : earliest[KEPT - 1]) - from;
    double logOfStep = -(earliest.length - 1) * Math.log1p(-silence / seen);
    double logOfRise =
        LogWeights.total(
                Arrays.stream(SHAPES)
                    .map(
                        shape ->
                            Arrays.stream(earliest)
                                .skip(1)
                                .map(
                                    time ->
                                        Math.log(shape)
                                            + (shape - 1) * Math.log((time - from) / seen))
                                .sum())
                    .toArray())
            - Math.log(SHAPES.length);
    double logOdds =
        (silence < (double) PlantTime.YEAR ? LOG_ODDS_OF_MONTHS : LOG_ODDS_OF_YEARS)
            + logOfStep
            - logOfRise
            + Math.min(
                0, logRatioOfGaps(silence, earliest.length / (double) assets / (seen - silence)));
    return logOfStep > -Math.log(CHANCE) && logOdds > 0
        ? OptionalLong.of(PlantTime.startOfDay((long) firstOrder))
        : OptionalLong.empty();
  }

  /**
   * Returns how far the gaps that are shorter than the silence favour a steady rate over parts that
   * outlast it.
   */
  private double logRatioOfGaps(double silence, double rate) {
    // About half of the failures are too late for such a gap to be seen.
    double ifSteady = Math.min(KEPT, (double) failures / 2 * -Math.expm1(-rate * silence));
    double ifWearing = Math.min(ifSteady, (double) failures / (double) assets);
    return (double) Arrays.stream(shortestGaps).filter(gap -> gap < silence).count()
            * Math.log(ifSteady / ifWearing)
        - ifSteady
        + ifWearing;
  }
}
