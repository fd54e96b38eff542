package dev.mainstay.jobs.optimize.plan.change;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.plan.task.LastTask;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.optimize.plan.task.Task;
import java.util.Locale;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * An item in one plan, with what that rested on.
 *
 * @param task null if it had neither work nor advice
 */
record PlanState(
    Recommendation.Subject subject,
    @Nullable LastTask task,
    Decision.@Nullable Kind decision,
    @Nullable Grounds grounds) {
  /**
   * What its advice rested on.
   *
   * @param limit the one that bound its interval, if any
   * @param inputs null in a run of an earlier release
   */
  record Grounds(
      boolean inService,
      boolean given,
      @Nullable String limit,
      Recommendation.@Nullable Inputs inputs) {}

  static final String[] OF_TASKS = {
    "asset_id",
    "component",
    "asset_class",
    "site",
    "policy",
    "every",
    "every_h",
    "periods_per_overhaul",
    "on_ladder",
    "basis",
    "decision"
  };
  static final String[] OF_ADVICE = {
    "asset_id",
    "component",
    "asset_class",
    "site",
    "status",
    "basis",
    "binding_limit",
    "cost_corrective",
    "cost_preventive",
    "fitted_failures"
  };

  static PlanState of(PlanLine line) {
    Recommendation row = line.advice();
    Task.Frequency every = line.frequency();
    Task task = line.task();
    return new PlanState(
        row.subject(),
        task != null && every != null
            ? new LastTask(
                line.key(),
                requireNonNull(task.work().policy()),
                every.every(),
                every.everyH(),
                task.work().periodsPerOverhaul(),
                every.onLadder(),
                line.standing().basis())
            : row.action() == null ? null : noWork(line.key(), line.standing().basis()),
        line.standing().decision(),
        new Grounds(
            row.verdict().status().isInService(),
            row.verdict().basis() == Recommendation.Basis.GIVEN,
            row.action() == null ? null : row.action().bindingLimit(),
            row.appraisal().inputs()));
  }

  /** Takes a row of {@code tasks} that has an interval. */
  static PlanState ofTask(Row row) {
    Long periods = row.getAs("periods_per_overhaul");
    return new PlanState(
        subject(row),
        new LastTask(
            subject(row).key(),
            requireNonNull(constant(PolicyName.class, row.getAs("policy"))),
            row.getAs("every"),
            row.getAs("every_h"),
            periods == null ? null : periods.intValue(),
            row.<Boolean>getAs("on_ladder"),
            requireNonNullElse(constant(Task.Basis.class, row.getAs("basis")), Task.Basis.ADVICE)),
        constant(Decision.Kind.class, row.getAs("decision")),
        null);
  }

  static PlanState ofAdvice(Row row) {
    Status status = requireNonNull(constant(Status.class, row.getAs("status")));
    Long failures = row.getAs("fitted_failures");
    return new PlanState(
        subject(row),
        status == Status.OK ? noWork(subject(row).key(), Task.Basis.ADVICE) : null,
        null,
        new Grounds(
            status.isInService(),
            "given".equals(row.getAs("basis")),
            row.getAs("binding_limit"),
            failures == null
                ? null
                : new Recommendation.Inputs(
                    row.getAs("cost_corrective"), row.getAs("cost_preventive"), failures)));
  }

  /** Puts an item's rows of the two tables together. */
  PlanState plus(PlanState other) {
    return every() == null && other.every() != null
        ? other.plus(this)
        : new PlanState(subject, task, decision, grounds == null ? other.grounds : grounds);
  }

  @Nullable String every() {
    return task == null ? null : task.every();
  }

  @Nullable PolicyName policy() {
    return task == null ? null : task.policy();
  }

  @Nullable Double everyH() {
    return task == null ? null : task.everyH();
  }

  Task.Basis basis() {
    return task == null ? Task.Basis.ADVICE : task.basis();
  }

  private static LastTask noWork(ItemKey key, Task.Basis basis) {
    return new LastTask(key, PolicyName.RUN_TO_FAILURE, null, null, null, false, basis);
  }

  private static Recommendation.Subject subject(Row row) {
    return new Recommendation.Subject(
        new ItemKey(row.getAs("asset_id"), row.getAs("component")),
        row.getAs("asset_class"),
        row.getAs("site"));
  }

  private static <E extends Enum<E>> @Nullable E constant(Class<E> type, @Nullable String name) {
    return name == null ? null : Enum.valueOf(type, name.toUpperCase(Locale.ROOT));
  }
}
