package dev.mainstay.jobs.report.gather;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.actuals.Actual;
import dev.mainstay.jobs.actuals.ActualTotals;
import dev.mainstay.jobs.optimize.plan.PlanNote;
import dev.mainstay.jobs.optimize.plan.budget.BudgetRow;
import dev.mainstay.jobs.optimize.plan.budget.CurvePoint;
import dev.mainstay.jobs.optimize.plan.budget.Replacement;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.decision.DecisionRow;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.review.IntervalOutcome;
import dev.mainstay.jobs.optimize.plan.review.PastForecast;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.spark.CollectBatch;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has changed, been decided and been budgeted, and what really happened.
 *
 * @param fleet null if no order has a date
 * @param worst the sites, the peer groups and the items with the most failures of late
 * @param forecasts the fleet's, of the months that are over
 */
public record PlanReview(
    List<String> notes,
    Excerpt<Change> changes,
    Excerpt<DecisionRow> decisions,
    Excerpt<Replacement> replacements,
    List<BudgetRow> budgets,
    List<CurvePoint> curve,
    @Nullable ActualTotals fleet,
    List<ActualTotals> worst,
    Excerpt<IntervalOutcome> outcomes,
    List<PastForecast> forecasts) {
  private static final Comparator<Change> BY_CAUSE =
      Comparator.comparing(Change::cause).thenComparing(row -> row.subject().key(), Ranking.BY_KEY);
  private static final Comparator<DecisionRow> BY_COST =
      Comparator.comparing(
              (DecisionRow row) -> row.outcome().status() == DecisionRow.Status.EXPIRED)
          .thenComparing(row -> row.outcome().status() == DecisionRow.Status.IN_FORCE)
          .thenComparingDouble(row -> -requireNonNullElse(row.outcome().extraCostPerYear(), 0.0))
          .thenComparing(row -> row.origin().file())
          .thenComparingLong(row -> row.origin().row());
  private static final Comparator<IntervalOutcome> BY_FAILURES =
      Comparator.comparingLong((IntervalOutcome row) -> -row.before().failuresBefore())
          .thenComparing(row -> row.assetClass() + " " + row.component());

  public static PlanReview of(Run run) {
    Store store = run.store();
    Records<ActualTotals> totals = run.read(ActualTotals.TABLE);
    List<Records<?>> wanted =
        new ArrayList<>(
            List.of(
                TopN.ofEachPartition(run.read(Change.TABLE), Excerpt.ROWS, PlanReview::byCause),
                TopN.ofEachPartition(
                    run.read(DecisionRow.TABLE),
                    Excerpt.ROWS,
                    (one, other) -> BY_COST.compare(one, other)),
                TopN.ofEachPartition(
                    run.read(IntervalOutcome.TABLE),
                    Excerpt.ROWS,
                    (one, other) -> BY_FAILURES.compare(one, other)),
                run.read(Replacement.TABLE).filter(row -> row.rank() <= Excerpt.ROWS),
                run.read(BudgetRow.TABLE),
                run.read(CurvePoint.TABLE),
                run.read(PastForecast.TABLE)
                    .filter(
                        row ->
                            row.subject().scope() == ForecastRow.Scope.FLEET
                                && row.came() != null)));
    for (Actual.Scope scope : Actual.Scope.values()) {
      wanted.add(
          TopN.ofEachPartition(
              totals.filter(each -> each.subject().scope() == scope),
              Excerpt.ROWS,
              ActualTotals::worstFirst));
    }
    CollectBatch found = CollectBatch.collect(wanted);
    return new PlanReview(
        PlanNote.read(run),
        Excerpt.of(found.all(Change.class), BY_CAUSE, store.count(Change.TABLE)),
        Excerpt.of(found.all(DecisionRow.class), BY_COST, store.count(DecisionRow.TABLE)),
        Excerpt.of(
            found.all(Replacement.class),
            Comparator.comparingLong(Replacement::rank),
            store.count(Replacement.TABLE)),
        found.all(BudgetRow.class).toList(),
        found.all(CurvePoint.class).toList(),
        found
            .all(ActualTotals.class)
            .filter(each -> each.subject().scope() == Actual.Scope.FLEET)
            .findAny()
            .orElse(null),
        found.all(ActualTotals.class).sorted(ActualTotals::worstFirst).toList(),
        Excerpt.of(
            found.all(IntervalOutcome.class), BY_FAILURES, store.count(IntervalOutcome.TABLE)),
        found
            .all(PastForecast.class)
            .sorted(
                Comparator.comparing(PastForecast::month).thenComparing(PastForecast::forecastAsOf))
            .toList());
  }

  public static int byCause(Change one, Change other) {
    return BY_CAUSE.compare(one, other);
  }

  public List<ActualTotals> worst(Actual.Scope scope, int most) {
    return worst.stream().filter(each -> each.subject().scope() == scope).limit(most).toList();
  }
}
