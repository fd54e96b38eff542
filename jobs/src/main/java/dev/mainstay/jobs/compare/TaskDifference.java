package dev.mainstay.jobs.compare;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row of {@code scenario_tasks}; its schema says what each column means. */
public record TaskDifference(
    String scenario, Recommendation.Subject subject, Base base, Other other) {
  static final OutputTable<TaskDifference> TABLE =
      Table.output("scenario_tasks", TaskDifference.class);

  /** The item under the settings as they are. */
  public record Base(
      @Nullable PolicyName basePolicy,
      @Nullable String baseEvery,
      @Nullable Double baseEveryH,
      @Nullable LocalDate basePlannedDate,
      @Nullable LocalDate baseReplaced) {}

  /** The item under a scenario. */
  public record Other(
      @Nullable PolicyName policy,
      @Nullable String every,
      @Nullable Double everyH,
      @Nullable LocalDate plannedDate,
      @Nullable LocalDate replaced) {
    private boolean isLike(Other base) {
      return policy == base.policy
          && Objects.equals(every, base.every)
          && Objects.equals(plannedDate, base.plannedDate)
          && Objects.equals(replaced, base.replaced);
    }
  }

  /** One item's place in one plan. */
  record Placed(Recommendation.Subject subject, Other place) {
    static Placed of(PlanLine line) {
      Task.Frequency every = line.frequency();
      return new Placed(
          line.advice().subject(),
          new Other(
              line.task() == null ? null : line.task().work().policy(),
              every == null ? null : every.every(),
              every == null ? null : every.everyH(),
              line.date(),
              line.replaced()));
    }
  }

  private record Found(List<TaskDifference> rows) {}

  static Records<TaskDifference> of(String scenario, Records<Placed> items, Records<Placed> base) {
    return items
        .lookUp(
            item -> item.subject().key(),
            base,
            item -> item.subject().key(),
            Found.class,
            (item, found) ->
                new Found(
                    found.stream()
                        .map(Placed::place)
                        .filter(was -> !item.place().isLike(was))
                        .map(
                            was ->
                                new TaskDifference(
                                    scenario,
                                    item.subject(),
                                    new Base(
                                        was.policy(),
                                        was.every(),
                                        was.everyH(),
                                        was.plannedDate(),
                                        was.replaced()),
                                    item.place()))
                        .toList()))
        .flatMap(TaskDifference.class, Found::rows);
  }

  /** Compares so that those whose interval differs come first. */
  static int compare(TaskDifference one, TaskDifference other) {
    return Comparator.comparing(
            (TaskDifference row) -> Objects.equals(row.base().baseEvery(), row.other().every()))
        .thenComparing(row -> row.subject().key().assetId())
        .thenComparing(row -> row.subject().key().component())
        .compare(one, other);
  }
}
