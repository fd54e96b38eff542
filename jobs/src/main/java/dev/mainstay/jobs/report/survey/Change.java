package dev.mainstay.jobs.report.survey;

import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.report.page.Advised;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Whether, and how far, an item's interval moves. */
public final class Change {
  /** A smaller move than this share is not worth a planner's time. */
  public static final double NOTABLE = 0.1;

  private Change() {}

  static boolean isAdvised(Recommendation row) {
    return row.action() != null && differ(Advised.today(row), Advised.interval(row));
  }

  static boolean sinceLastRun(Recommendation row) {
    Recommendation.Previous previous = row.previous();
    return previous != null
        && (previous.previousPolicy() != Advised.policy(row)
            || differ(previous.previousIntervalH(), Advised.interval(row)));
  }

  private static boolean differ(@Nullable Double from, @Nullable Double to) {
    if (from == null || to == null) {
      return !Objects.equals(from, to);
    }
    return Math.abs(to - from) >= NOTABLE * from;
  }
}
