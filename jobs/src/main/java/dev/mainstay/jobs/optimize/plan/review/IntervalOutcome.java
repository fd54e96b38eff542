package dev.mainstay.jobs.optimize.plan.review;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.internal.calendar.Months;
import dev.mainstay.core.internal.calendar.RateStep;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.actuals.ActualTotals.Amount;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of {@code interval_outcomes}; its schema says what each column means. */
public record IntervalOutcome(
    @Nullable String assetClass,
    String component,
    LocalDate changedIn,
    Before before,
    After after,
    Ratio ratio,
    @Nullable Promise promise) {
  public static final OutputTable<IntervalOutcome> TABLE =
      Table.output("interval_outcomes", IntervalOutcome.class);

  // Earlier years belong to other practices, and other duty.
  private static final int MONTHS_LOOKED_AT = 72;
  // Until its parts are this many intervals old, a new fleet has little planned work under any
  // practice.
  private static final int SETTLING_INTERVALS = 2;

  /** The record before the change. */
  public record Before(
      @Nullable Double everyBeforeH,
      double operatingBeforeH,
      long failuresBefore,
      @Nullable Double costRateBefore) {}

  /** The record since. */
  public record After(
      @Nullable Double everyAfterH,
      double operatingAfterH,
      long failuresAfter,
      @Nullable Double costRateAfter) {}

  /** The failure rate since, over that before. */
  public record Ratio(
      @Nullable Double failureRatio, double failureRatioLow, @Nullable Double failureRatioHigh) {}

  /** What the last plan before the change expected of that ratio. */
  public record Promise(LocalDate promisedAsOf, double promisedRatio) {}

  /** Takes a peer group's months, and what earlier runs forecast for it. */
  static Optional<IntervalOutcome> of(
      ActualTotals totals, List<PastForecast> forecasts, LocalDate asOf) {
    int months = Math.min(MONTHS_LOOKED_AT, totals.periods());
    Function<Amount, double[]> series =
        amount -> IntStream.range(0, months).mapToDouble(ago -> totals.get(amount, ago)).toArray();
    return RateStep.in(series.apply(Amount.RENEWALS), series.apply(Amount.OPERATING_H))
        .filter(step -> hadSettled(totals, step.months()))
        .map(
            step ->
                across(
                    totals,
                    step.months(),
                    months,
                    ActualTotals.lastMonth(asOf).minusMonths(step.months() - 1L),
                    forecasts));
  }

  private static boolean hadSettled(ActualTotals totals, int step) {
    double itemHours =
        IntStream.range(0, step)
            .mapToDouble(ago -> totals.get(Amount.OPERATING_H, ago))
            .max()
            .orElse(0);
    double renewalsAnHour =
        totals.sum(Amount.RENEWALS, 0, step) / totals.sum(Amount.OPERATING_H, 0, step);
    double fleetMonthsBefore = totals.sum(Amount.OPERATING_H, step, totals.periods()) / itemHours;
    boolean fewer =
        renewalsAnHour
            < totals.sum(Amount.RENEWALS, step, totals.periods())
                / totals.sum(Amount.OPERATING_H, step, totals.periods());
    return fewer
        || fleetMonthsBefore * Months.SECONDS / PlantTime.HOUR * renewalsAnHour
            >= SETTLING_INTERVALS;
  }

  private static IntervalOutcome across(
      ActualTotals totals, int step, int months, LocalDate date, List<PastForecast> forecasts) {
    Actual.Counts before = totals.over(date, step, months).counts();
    Actual.Counts after = totals.over(date, 0, step).counts();
    Bounds bounds =
        RateStep.ratioBounds(
            (double) after.failures(),
            after.operatingH(),
            (double) before.failures(),
            before.operatingH());
    return new IntervalOutcome(
        totals.subject().assetClass(),
        requireNonNull(totals.subject().component()),
        date,
        new Before(
            before.operatingH() / totals.sum(Amount.RENEWALS, step, months),
            before.operatingH(),
            before.failures(),
            costRate(before)),
        new After(
            after.operatingH() / totals.sum(Amount.RENEWALS, 0, step),
            after.operatingH(),
            after.failures(),
            costRate(after)),
        new Ratio(
            (double) after.failures()
                / after.operatingH()
                / ((double) before.failures() / before.operatingH()),
            bounds.low(),
            bounds.high()),
        promise(forecasts, date.plusMonths(1)));
  }

  private static @Nullable Double costRate(Actual.Counts counts) {
    return counts.cost() == null ? null : counts.cost() / counts.operatingH();
  }

  private static @Nullable Promise promise(List<PastForecast> forecasts, LocalDate before) {
    return forecasts.stream()
        .map(PastForecast::forecastAsOf)
        .filter(date -> date.isBefore(before))
        .max(Comparator.naturalOrder())
        .map(
            date -> {
              List<PastForecast.Expected> months =
                  forecasts.stream()
                      .filter(row -> row.forecastAsOf().equals(date))
                      .map(PastForecast::expected)
                      .toList();
              return new Promise(
                  date,
                  months.stream().mapToDouble(PastForecast.Expected::failures).sum()
                      / months.stream().mapToDouble(PastForecast.Expected::currentFailures).sum());
            })
        .filter(promise -> Double.isFinite(promise.promisedRatio()))
        .orElse(null);
  }
}
