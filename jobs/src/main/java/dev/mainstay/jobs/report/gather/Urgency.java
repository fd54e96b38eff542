package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.page.AdviceFigures;
import java.util.Comparator;

/**
 * The order of work: the earliest first, and on one date the critical, the overdue and the
 * likeliest to fail.
 */
public final class Urgency {
  static final Comparator<PlanLine> ORDER =
      Comparator.comparing(PlanLine::date, Comparator.nullsLast(Comparator.naturalOrder()))
          .thenComparing(line -> line.task() == null)
          .thenComparing(line -> !line.standing().critical())
          .thenComparing(line -> !line.isOverdue())
          .thenComparingDouble(line -> -AdviceFigures.riskOrZero(line.advice()));
  private static final Comparator<PlanLine> WITHOUT_TIES =
      ORDER.thenComparing(PlanLine::key, Ranking.BY_KEY);

  private Urgency() {}

  /** Compares in that order, which ids complete. */
  public static int compare(PlanLine one, PlanLine other) {
    return WITHOUT_TIES.compare(one, other);
  }
}
