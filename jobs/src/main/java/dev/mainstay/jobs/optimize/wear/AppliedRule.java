package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.HiddenBlock;
import dev.mainstay.core.condition.InspectHybrid;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.jobs.cluster.Wearing;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A policy as it applies to the part in place, with levels in the user's own units. */
record AppliedRule(WearOptimum optimum, Wearing wearing) {
  private static final double LEAST_RISK = 1e-6;
  private static final double MOST_RISK = 0.5;

  WearPolicy policy() {
    return optimum.policy();
  }

  /** Returns the hours between actions at the part's present wear. */
  double interval() {
    Wearing.Standing standing = wearing.standing();
    // A part that is due makes way for a new one.
    double wear = standing == null || isWornOut() ? 0 : standing.state().wear();
    return policy().interval(wearing.quality(), wear);
  }

  @Nullable Double threshold() {
    OptionalDouble wear = policy().threshold(wearing.quality());
    return wear.isPresent() ? wearing.scale().levelAt(wear.getAsDouble()) : null;
  }

  boolean isWornOut() {
    return isPastThreshold() && !wasReadEarly();
  }

  /**
   * Returns whether the part is past its threshold only because it was read before its first
   * inspection. A long interval comes with a low threshold, which any young part soon passes.
   */
  boolean wasReadEarly() {
    Wearing.Standing standing = wearing.standing();
    return standing != null
        && standing.ageH() != null
        && standing.ageH() < policy().firstInterval()
        && isPastThreshold()
        && !wearing.hasReached(limit() / 2);
  }

  private boolean isPastThreshold() {
    return wearing.hasReached(policy().threshold(wearing.quality()).orElse(limit()));
  }

  /** Returns the operating hours from the as-of date to the next action; null if unknown. */
  @Nullable Double hoursUntilDue() {
    Wearing.Standing standing = wearing.standing();
    if (standing == null) {
      return null;
    }
    if (policy() instanceof HiddenBlock) {
      return isAheadOfItsAge() ? hoursByReading() : hoursByAge();
    }
    if (wasReadEarly()) {
      return Math.min(
          policy().firstInterval() - Objects.requireNonNull(standing.ageH()),
          Objects.requireNonNull(hoursByReading()));
    }
    boolean unseen =
        standing.lastLevel() == null || Objects.equals(standing.ageH(), standing.idleH());
    double hours = (unseen ? policy().firstInterval() : interval()) - standing.idleH();
    if (policy() instanceof InspectHybrid hybrid && standing.ageH() != null) {
      boolean stillToCome = standing.ageH() - standing.idleH() < hybrid.learningAge();
      return stillToCome ? Math.min(hours, hybrid.learningAge() - standing.ageH()) : hours;
    }
    return hours;
  }

  /** Returns whether a reading makes a part due before the age at which it would be replaced. */
  boolean isAheadOfItsAge() {
    Double byReading = policy() instanceof HiddenBlock ? hoursByReading() : null;
    Double byAge = hoursByAge();
    return byReading != null && (byAge == null || byReading < byAge);
  }

  private @Nullable Double hoursByAge() {
    Wearing.Standing standing = wearing.standing();
    return standing == null || standing.ageH() == null ? null : interval() - standing.ageH();
  }

  /** Returns the hours until this part runs the risk at which the policy replaces any part. */
  private @Nullable Double hoursByReading() {
    Wearing.Standing standing = wearing.standing();
    if (standing == null || standing.lastLevel() == null) {
      return null;
    }
    double risk = Roots.clamp(optimum.price().failureShare(), LEAST_RISK, MOST_RISK);
    return standing.state().lifeQuantile(risk, limit()) - standing.idleH();
  }

  String level(double wear) {
    return WearReason.level(wearing.scale(), limit(), wear);
  }

  private double limit() {
    return Objects.requireNonNull(wearing.limit());
  }
}
