package dev.mainstay.jobs.optimize.plan.change;

import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.LastTask;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import dev.mainstay.jobs.stage.LastRun;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plan that was last published. */
public final class LastPlan {
  // These shape no plan.
  private static final List<String> OTHER_SETTINGS =
      List.of(
          "publish.",
          "report.",
          "generate.",
          "input.",
          "plan.change_files",
          "plan.capacity_h_per_week",
          "plan.horizon_months",
          "plan.service_level");

  private final Run run;
  private final Records<PlanState> states;

  /** What is known of one item, from one place. */
  private record Evidence(
      ItemKey key, @Nullable PlanState then, @Nullable PlanState now, @Nullable Change listed) {}

  public LastPlan(Run run) {
    this.run = run;
    LastRun last = run.last();
    // Without its tasks, every item of the last run would seem to have run to failure.
    this.states =
        last == null || last.files().apply(Task.TABLE.name()).isEmpty()
            ? Records.of(run.spark(), PlanState.class, List.<PlanState>of())
            : last.rows(run.store(), Task.TABLE, PlanState.OF_TASKS)
                .filter(row -> row.getAs("every") != null)
                .map(PlanState.class, PlanState::ofTask)
                .union(
                    last.rows(run.store(), Recommendation.TABLE, PlanState.OF_ADVICE)
                        .map(PlanState.class, PlanState::ofAdvice))
                .flatMapGroups(
                    state -> state.subject().key(),
                    PlanState.class,
                    parts -> parts.stream().reduce(PlanState::plus).stream().toList());
  }

  public Records<LastTask> tasks() {
    return states.flatMap(LastTask.class, state -> Stream.ofNullable(state.task()).toList());
  }

  /**
   * Returns the changes. A run that is repeated as of the same date still lists those of the first.
   */
  public Records<Change> changes(Records<PlanLine> lines) {
    LastRun last = run.last();
    if (last == null || states.isKnownEmpty()) {
      return Records.of(run.spark(), Change.class, List.<Change>of());
    }
    Records<Evidence> all =
        states
            .map(Evidence.class, state -> new Evidence(state.subject().key(), state, null, null))
            .union(
                lines.map(
                    Evidence.class,
                    line -> new Evidence(line.key(), null, PlanState.of(line), null)));
    if (last.asOf().equals(run.asOf())) {
      all =
          all.union(
              last.read(run.store(), Change.TABLE)
                  .map(Evidence.class, row -> new Evidence(row.subject().key(), null, null, row)));
    }
    Comparison comparison = new Comparison(last.asOf(), changedSetting(last));
    return all.flatMapGroups(
        Evidence::key,
        Change.class,
        parts ->
            comparison
                .of(only(parts, Evidence::then), only(parts, Evidence::now))
                .or(() -> Optional.ofNullable(only(parts, Evidence::listed)))
                .stream()
                .toList());
  }

  private static <T> @Nullable T only(List<Evidence> parts, Function<Evidence, @Nullable T> field) {
    return parts.stream().map(field).filter(Objects::nonNull).findAny().orElse(null);
  }

  private @Nullable String changedSetting(LastRun last) {
    Map<String, String> now = Secrets.masked(run.settings());
    Map<String, String> defaults = Secrets.masked(Settings.defaults());
    return Stream.concat(now.keySet().stream(), last.settings().keySet().stream())
        .filter(key -> OTHER_SETTINGS.stream().noneMatch(key::startsWith))
        .filter(
            key ->
                !Objects.equals(last.settings().getOrDefault(key, defaults.get(key)), now.get(key)))
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
