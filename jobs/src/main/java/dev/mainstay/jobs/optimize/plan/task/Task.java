package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.Decision;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code tasks}; its schema says what each column means.
 *
 * @param frequency null for the one job of replacing a worn part that has no interval
 */
public record Task(
    Recommendation.Subject subject,
    Work work,
    @Nullable Frequency frequency,
    Dates dates,
    Standing standing) {
  public static final OutputTable<Task> TABLE = Table.output("tasks", Task.class);

  /** What is done. */
  public record Work(
      NextAction action,
      @Nullable PolicyName policy,
      @Nullable Integer periodsPerOverhaul,
      @Nullable Double threshold,
      @Nullable String systemId,
      @Nullable String planId,
      @Nullable Double labourH) {}

  /** How often. */
  public record Frequency(
      String every,
      double everyH,
      @Nullable Double everyDays,
      double jobsPerYear,
      @Nullable Double extraCostShare,
      @Nullable Double extraCostPerYear,
      boolean onLadder,
      boolean changed) {}

  /** When it is next due, and when there is room for it. */
  public record Dates(
      @Nullable LocalDate dueDate,
      boolean overdue,
      @Nullable LocalDate plannedDate,
      @Nullable Double delayCost) {}

  /** Why it is as it is, and how much it matters. */
  public record Standing(Basis basis, boolean critical, Decision.@Nullable Kind decision) {}

  /** What has set the interval. */
  public enum Basis {
    ADVICE,
    LIMIT,
    CRITICAL,
    DECISION,
    BUDGET
  }
}
