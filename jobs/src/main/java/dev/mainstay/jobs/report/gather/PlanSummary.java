package dev.mainstay.jobs.report.gather;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.ingest.fleet.ReliabilityRow;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.cost.MissingCost;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.task.Workload;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.CollectBatch;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/**
 * What the first screen draws.
 *
 * @param costed whether the Pareto chart is of today's cost a year, and not of the failures on
 *     record
 * @param months the fleet's forecast, in order
 * @param missingCosts the few that are most worth finding out
 */
public record PlanSummary(
    Pareto pareto,
    boolean costed,
    List<ForecastRow> months,
    WeeklyLoad load,
    List<MissingCost> missingCosts) {
  private static final int COSTS_LISTED = 6;

  private record Costs(List<MissingCost> rows) {}

  private record Kept(List<Pareto.Burden> burdens) {}

  /** Takes the recommendations and their totals. */
  public static PlanSummary of(Run run, Records<Recommendation> rows, Totals totals) {
    boolean costed = totals.count(Measure.COMPARED) > 0;
    Records<Pareto.Burden> burdens =
        costed
            ? rows.flatMap(
                Pareto.Burden.class,
                row ->
                    Stream.ofNullable(row.appraisal().currentCostPerYear())
                        .map(cost -> new Pareto.Burden(row.subject().key(), cost))
                        .toList())
            : failuresOnRecord(run)
                .lookUp(
                    Pareto.Burden::item,
                    rows.filter(row -> !row.verdict().status().isInService())
                        .map(ItemKey.class, row -> row.subject().key()),
                    key -> key,
                    Kept.class,
                    (burden, gone) -> new Kept(gone.isEmpty() ? List.of(burden) : List.of()))
                .flatMap(Pareto.Burden.class, Kept::burdens);
    CollectBatch found =
        CollectBatch.collect(
            List.of(
                Pareto.parts(burdens),
                run.read(ForecastRow.TABLE)
                    .filter(row -> row.subject().scope() == ForecastRow.Scope.FLEET),
                WeeklyLoad.parts(run.read(Workload.TABLE), run.asOf()),
                Aggregation.parts(
                    run.read(MissingCost.TABLE), Costs.class, part -> new Costs(first(part)))));
    return new PlanSummary(
        Pareto.sum(found.all(Pareto.class).toList()),
        costed,
        found.all(ForecastRow.class).sorted(Comparator.comparing(ForecastRow::month)).toList(),
        WeeklyLoad.sum(found.all(WeeklyLoad.Both.class).toList()),
        first(found.all(Costs.class).flatMap(part -> part.rows().stream()).iterator()));
  }

  private static Records<Pareto.Burden> failuresOnRecord(Run run) {
    return Records.of(
        run.spark(),
        Pareto.Burden.class,
        run.store()
            .rows(ReliabilityRow.TABLE, "asset_id", "component", "failures")
            .map(
                row ->
                    new Pareto.Burden(
                        new ItemKey(row.getString(0), row.getString(1)), (double) row.getLong(2))));
  }

  // Jobs of unknown cost cannot be weighed against money, so the groups that have an amount go
  // first.
  private static List<MissingCost> first(Iterator<MissingCost> rows) {
    TopN<MissingCost> first =
        new TopN<>(
            Comparator.comparingDouble(
                    (MissingCost row) -> -requireNonNullElse(row.moneyAtStake(), 0.0))
                .thenComparingDouble(row -> -row.jobsAtStake())
                .thenComparing(row -> row.group().toString()),
            COSTS_LISTED,
            MissingCost::group);
    rows.forEachRemaining(first::offer);
    return first.list();
  }
}
