package dev.mainstay.jobs.optimize.plan.change;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of the table of changes; its schema says what each column means. */
public record Change(
    Recommendation.Subject subject,
    Kind change,
    Before before,
    After after,
    Cause cause,
    String reason) {
  public static final OutputTable<Change> TABLE = Table.output("changes", Change.class);

  /** What became of the task. */
  public enum Kind {
    STARTED,
    STOPPED,
    POLICY,
    INTERVAL
  }

  /** What brought it about. */
  public enum Cause {
    DECISION,
    SETTINGS,
    COSTS,
    NEW_FAILURES,
    NEW_HISTORY
  }

  /** The task in the last plan. */
  public record Before(
      LocalDate previousAsOf,
      @Nullable PolicyName previousPolicy,
      @Nullable String previousEvery,
      @Nullable Double previousEveryH) {}

  /** The task now. */
  public record After(
      @Nullable PolicyName policy, @Nullable String every, @Nullable Double everyH) {}
}
