package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.plan.MonthlyCounts;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What takes an item's place when its asset is replaced.
 *
 * @param price that of the asset, which only one of its items bears
 * @param life null if the item has no model
 */
public record Successor(LocalDate date, double price, @Nullable LifeModel life) {
  /**
   * Returns its operating hours by the end of each month. The times are the as-of date and those
   * ends.
   */
  public double[] hoursSince(double[] times, double usage) {
    return Arrays.stream(times, 1, times.length)
        .map(time -> usage * Math.max(0, time - (double) PlantTime.of(date)) / PlantTime.HOUR)
        .toArray();
  }

  /** Returns the old item's counts up to the date, with the new one's added. */
  public MonthlyCounts spliced(MonthlyCounts old, MonthlyCounts fresh, double[] times) {
    double[] before =
        IntStream.range(1, times.length)
            .mapToDouble(
                end ->
                    Roots.clamp(
                        ((double) PlantTime.of(date) - times[end - 1])
                            / (times[end] - times[end - 1]),
                        0,
                        1))
            .toArray();
    Function<Function<MonthlyCounts, double[]>, double[]> joined =
        amount ->
            MathArrays.ebeAdd(
                MathArrays.ebeMultiply(before, amount.apply(old)), amount.apply(fresh));
    return new MonthlyCounts(
        joined.apply(MonthlyCounts::failures),
        joined.apply(MonthlyCounts::variance),
        joined.apply(MonthlyCounts::byShape),
        joined.apply(MonthlyCounts::renewals),
        joined.apply(MonthlyCounts::visits),
        joined.apply(MonthlyCounts::downH));
  }
}
