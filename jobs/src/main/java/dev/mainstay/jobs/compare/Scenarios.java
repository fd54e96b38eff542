package dev.mainstay.jobs.compare;

import dev.mainstay.jobs.optimize.plan.PlanNote;
import dev.mainstay.jobs.optimize.plan.forecast.ForecastRow;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.TopN;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what each scenario's plan comes to. The first is the base, which the others are set
 * against.
 */
public final class Scenarios {
  public static final String BASE = "base";
  public static final String PAGE = "compare.html";

  private static final int TASKS_SHOWN = 40;

  /**
   * What the page shows of one scenario.
   *
   * @param months the fleet's forecast, in order
   */
  record Outcome(
      ScenarioTotals totals,
      List<ForecastRow> months,
      List<TaskDifference> firstDifferences,
      List<String> notes) {}

  private final List<Outcome> outcomes = new ArrayList<>();
  private final List<Records<TaskDifference>> differences = new ArrayList<>();
  private @Nullable Records<TaskDifference.Placed> base;

  /** Takes a run whose plan has just been written. */
  public void add(String name, Run run) {
    Records<TaskDifference.Placed> items =
        run.read(PlanLine.TABLE).map(TaskDifference.Placed.class, TaskDifference.Placed::of);
    Records<TaskDifference> differing =
        base == null
            ? Records.of(run.spark(), TaskDifference.class, List.<TaskDifference>of())
            : TaskDifference.of(name, items, base).cached();
    if (base == null) {
      base = items.cached();
      base.count();
    }
    differences.add(differing);
    List<ForecastRow> months =
        run
            .read(ForecastRow.TABLE)
            .filter(row -> row.subject().scope() == ForecastRow.Scope.FLEET)
            .collect()
            .stream()
            .sorted(Comparator.comparing(ForecastRow::month))
            .toList();
    outcomes.add(
        new Outcome(
            ScenarioTotals.of(name, months, run.store().count(Task.TABLE), differing.count()),
            months,
            TopN.ofEachPartition(differing, TASKS_SHOWN, TaskDifference::compare).collect().stream()
                .sorted(TaskDifference::compare)
                .limit(TASKS_SHOWN)
                .toList(),
            PlanNote.read(run)));
  }

  /** Writes the tables and the page into a folder, and returns what to print. */
  public String write(Run run, Location folder) {
    Run writing =
        new Run(run.settings(), run.asOf(), run.store().withOutputTablesIn(folder.path()));
    writing.write(
        ScenarioTotals.TABLE,
        Records.of(
            run.spark(), ScenarioTotals.class, outcomes.stream().map(Outcome::totals).toList()));
    writing.write(TaskDifference.TABLE, differences.stream().reduce(Records::union).orElseThrow());
    folder
        .child(PAGE)
        .write(new String(ScenarioPage.html(run.asOf(), outcomes), StandardCharsets.UTF_8));
    return ScenarioPage.text(outcomes);
  }
}
