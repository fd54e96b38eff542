package dev.mainstay.jobs.compare;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A row of the table of scenarios; its schema says what each column means. */
public record ScenarioTotals(
    String scenario,
    int months,
    double failures,
    double plannedJobs,
    @Nullable Double labourH,
    @Nullable Double cost,
    long replacements,
    double replacementCost,
    long tasks,
    long tasksDiffering) {
  static final OutputTable<ScenarioTotals> TABLE = Table.output("scenarios", ScenarioTotals.class);

  /** Takes the fleet's forecast, in order. */
  static ScenarioTotals of(String scenario, List<ForecastRow> months, long tasks, long differing) {
    ToDoubleFunction<ToDoubleFunction<ForecastRow>> sum =
        figure -> months.stream().mapToDouble(figure).sum();
    return new ScenarioTotals(
        scenario,
        months.size(),
        sum.applyAsDouble(row -> row.plan().failures()),
        sum.applyAsDouble(row -> row.plan().plannedJobs()),
        months.isEmpty() || months.get(0).plan().labourH() == null
            ? null
            : sum.applyAsDouble(row -> requireNonNull(row.plan().labourH())),
        months.isEmpty() || months.get(0).plan().cost() == null
            ? null
            : sum.applyAsDouble(row -> requireNonNull(row.plan().cost())),
        (long) sum.applyAsDouble(row -> (double) row.capital().replacements()),
        sum.applyAsDouble(row -> row.capital().replacementCost()),
        tasks,
        differing);
  }
}
