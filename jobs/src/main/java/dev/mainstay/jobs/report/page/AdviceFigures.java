package dev.mainstay.jobs.report.page;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import org.jspecify.annotations.Nullable;

/** The figures of a recommendation, each null where the part that holds it is. */
public final class AdviceFigures {
  private AdviceFigures() {}

  public static PeerGroup group(Recommendation row) {
    Recommendation.Subject subject = row.subject();
    String assetClass = subject.assetClass();
    return new PeerGroup(
        assetClass, assetClass == null ? subject.key().assetId() : null, subject.key().component());
  }

  public static @Nullable PolicyName policy(Recommendation row) {
    return row.action() == null ? null : row.action().policy();
  }

  public static @Nullable Double interval(Recommendation row) {
    Recommendation.Action action = row.action();
    return action == null || action.interval() == null ? null : action.interval().intervalH();
  }

  public static @Nullable Double threshold(Recommendation row) {
    return row.action() == null ? null : row.action().threshold();
  }

  public static @Nullable String system(Recommendation row) {
    return row.action() == null ? null : row.action().systemId();
  }

  public static @Nullable Double today(Recommendation row) {
    return row.economics() == null ? null : row.economics().currentIntervalH();
  }

  public static @Nullable Double costRate(Recommendation row) {
    return row.economics() == null ? null : row.economics().costRate();
  }

  public static double savingOrZero(PlanLine line) {
    return requireNonNullElse(line.savingPerYear(), 0.0);
  }

  public static double riskOrZero(Recommendation row) {
    return requireNonNullElse(row.outlook().failureProbability90d(), 0.0);
  }

  public static boolean failedCheck(Recommendation row) {
    return row.verdict().failedCheck() && row.verdict().status().isInService();
  }
}
