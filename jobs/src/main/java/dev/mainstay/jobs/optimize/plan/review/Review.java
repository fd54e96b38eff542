package dev.mainstay.jobs.optimize.plan.review;

import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.stage.LastRun;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** Carries each run's forecast forward, and looks back at each change of interval. */
public final class Review {
  public static final List<Table<?>> WRITES = List.of(PastForecast.TABLE, IntervalOutcome.TABLE);

  // These bound the table: a year of each forecast, from three years of runs.
  private static final int MONTHS_AHEAD = 12;
  private static final int MONTHS_KEPT = 36;

  private record Part(
      ForecastRow.Subject subject,
      @Nullable ActualTotals totals,
      @Nullable PastForecast forecast) {}

  private record Reviewed(List<PastForecast> forecasts, List<IntervalOutcome> outcomes) {}

  private Review() {}

  public static void write(Run run) {
    LocalDate asOf = run.asOf();
    Records<Part> totals =
        run.read(ActualTotals.TABLE)
            .filter(each -> each.subject().scope() != Actual.Scope.ITEM)
            .map(Part.class, each -> new Part(subject(each.subject()), each, null));
    Records<Part> past = past(run).map(Part.class, row -> new Part(row.subject(), null, row));
    run.write(
        past.isKnownEmpty()
            ? totals.map(Reviewed.class, part -> reviewed(List.of(part), asOf))
            : totals
                .union(past)
                .flatMapGroups(
                    Part::subject, Reviewed.class, parts -> List.of(reviewed(parts, asOf))),
        List.of(
            new TableRows<>(PastForecast.TABLE, Reviewed::forecasts),
            new TableRows<>(IntervalOutcome.TABLE, Reviewed::outcomes)));
  }

  private static Records<PastForecast> past(Run run) {
    LastRun last = run.last();
    if (last == null) {
      return Records.of(run.spark(), PastForecast.class, List.<PastForecast>of());
    }
    LocalDate then = last.asOf();
    LocalDate oldest = run.asOf().minusMonths(MONTHS_KEPT);
    Records<PastForecast> carried =
        last.read(run.store(), PastForecast.TABLE)
            .filter(row -> !row.forecastAsOf().isBefore(oldest));
    // A month that the forecast covers only in part cannot be set beside a whole one.
    return then.equals(run.asOf())
        ? carried
        : carried.union(
            last.rows(run.store(), ForecastRow.TABLE, PastForecast.OF_FORECAST)
                .map(PastForecast.class, row -> PastForecast.of(then, row))
                .filter(
                    row ->
                        !row.month().isBefore(then)
                            && row.month().isBefore(then.plusMonths(MONTHS_AHEAD))));
  }

  private static Reviewed reviewed(List<Part> parts, LocalDate asOf) {
    ActualTotals totals =
        parts.stream().map(Part::totals).filter(Objects::nonNull).findAny().orElse(null);
    List<PastForecast> all = parts.stream().map(Part::forecast).filter(Objects::nonNull).toList();
    // Of the runs of one month, the first stands for all.
    Map<YearMonth, LocalDate> firstRuns = new HashMap<>();
    all.forEach(
        row ->
            firstRuns.merge(
                YearMonth.from(row.forecastAsOf()),
                row.forecastAsOf(),
                BinaryOperator.minBy(Comparator.naturalOrder())));
    List<PastForecast> kept =
        all.stream()
            .filter(row -> firstRuns.containsValue(row.forecastAsOf()))
            .map(row -> row.beside(totals, asOf))
            .toList();
    return new Reviewed(
        kept,
        totals == null || totals.subject().scope() != Actual.Scope.CLASS
            ? List.of()
            : IntervalOutcome.of(totals, kept, asOf).stream().toList());
  }

  private static ForecastRow.Subject subject(Actual.Subject subject) {
    return new ForecastRow.Subject(
        ForecastRow.Scope.valueOf(subject.scope().name()),
        subject.site(),
        subject.assetClass(),
        subject.component());
  }
}
