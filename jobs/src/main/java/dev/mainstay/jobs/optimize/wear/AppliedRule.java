package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.HiddenBlock;
import dev.mainstay.core.condition.InspectHybrid;
import dev.mainstay.core.condition.InspectQuantile;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.item.ClassClock;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A policy as it applies to the part in place, with levels in the user's own units. */
record AppliedRule(WearOptimum optimum, WearEstimate estimate, ClassClock clock) {
  private static final double LEAST_RISK = 1e-6;
  private static final double MOST_RISK = 0.5;

  WearPolicy policy() {
    return optimum.policy();
  }

  /** Returns the hours between actions at the part's present wear. */
  double interval() {
    WearEstimate.CurrentPart currentPart = estimate.currentPart();
    // A part that is due makes way for a new one.
    double wear = currentPart == null || isWornOut() ? 0 : currentPart.state().wear();
    if (policy() instanceof InspectQuantile quantile
        && wear > 0
        && currentPart != null
        && currentPart.ageH() != null) {
      return quantile.waitAfter(Math.max(0, currentPart.ageH() - currentPart.idleH()), wear);
    }
    return policy().interval(estimate.quality(), wear);
  }

  @Nullable Double threshold() {
    OptionalDouble wear = policy().threshold(estimate.quality());
    return wear.isPresent() ? estimate.scale().levelAt(wear.getAsDouble()) : null;
  }

  /** Returns whether a reading that was set aside would, if true, make the part due. */
  boolean needsReadingAgain() {
    WearEstimate.CurrentPart part = estimate.currentPart();
    return part != null
        && part.doubtedLevel() != null
        && estimate.scale().wearAt(part.doubtedLevel())
            >= policy().threshold(estimate.quality()).orElse(limit() / 2);
  }

  boolean isWornOut() {
    return isPastThreshold() && !wasReadEarly();
  }

  /**
   * Returns whether the part is past its threshold only because it was read before its first
   * inspection. A long interval comes with a low threshold, which any young part soon passes.
   */
  boolean wasReadEarly() {
    WearEstimate.CurrentPart currentPart = estimate.currentPart();
    return currentPart != null
        && currentPart.ageH() != null
        && currentPart.ageH() < policy().firstInterval()
        && isPastThreshold()
        && !estimate.hasReached(limit() / 2);
  }

  private boolean isPastThreshold() {
    return estimate.hasReached(policy().threshold(estimate.quality()).orElse(limit()));
  }

  /** Returns the operating hours from the as-of date to the next action; null if unknown. */
  @Nullable Double hoursUntilDue() {
    WearEstimate.CurrentPart currentPart = estimate.currentPart();
    if (currentPart == null) {
      return null;
    }
    if (policy() instanceof HiddenBlock) {
      return isAheadOfItsAge() ? hoursByReading() : hoursByAge();
    }
    if (wasReadEarly()) {
      return Math.min(
          policy().firstInterval() - Objects.requireNonNull(currentPart.ageH()),
          Objects.requireNonNull(hoursByReading()));
    }
    boolean unseen =
        currentPart.lastLevel() == null || Objects.equals(currentPart.ageH(), currentPart.idleH());
    double hours = (unseen ? policy().firstInterval() : interval()) - currentPart.idleH();
    if (policy() instanceof InspectHybrid hybrid && currentPart.ageH() != null) {
      boolean stillToCome = currentPart.ageH() - currentPart.idleH() < hybrid.learningAge();
      return stillToCome ? Math.min(hours, hybrid.learningAge() - currentPart.ageH()) : hours;
    }
    return hours;
  }

  /**
   * Returns equally likely hours until the part in place is replaced; none if nothing is known of
   * it.
   */
  double[] hoursUntilReplaced() {
    WearEstimate.CurrentPart part = estimate.currentPart();
    Double due = hoursUntilDue();
    if (isWornOut() || part == null || due == null) {
      return new double[isWornOut() ? 1 : 0];
    }
    OptionalDouble threshold = policy().threshold(estimate.quality());
    // Wear passes the threshold about half an interval before an inspection finds that it has.
    return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
        .map(
            chance ->
                Math.max(
                    Math.max(0, due),
                    threshold.isEmpty()
                        ? 0
                        : part.state().lifeQuantile(chance, threshold.getAsDouble())
                            - part.idleH()
                            + interval() / 2))
        .toArray();
  }

  /** Returns whether a reading makes a part due before the age at which it would be replaced. */
  boolean isAheadOfItsAge() {
    Double byReading = policy() instanceof HiddenBlock ? hoursByReading() : null;
    Double byAge = hoursByAge();
    return byReading != null && (byAge == null || byReading < byAge);
  }

  private @Nullable Double hoursByAge() {
    WearEstimate.CurrentPart currentPart = estimate.currentPart();
    return currentPart == null || currentPart.ageH() == null
        ? null
        : interval() - currentPart.ageH();
  }

  /** Returns the hours until this part runs the risk at which the policy replaces any part. */
  private @Nullable Double hoursByReading() {
    WearEstimate.CurrentPart currentPart = estimate.currentPart();
    if (currentPart == null || currentPart.lastLevel() == null) {
      return null;
    }
    double risk = Roots.clamp(optimum.price().failureShare(), LEAST_RISK, MOST_RISK);
    return currentPart.state().lifeQuantile(risk, limit()) - currentPart.idleH();
  }

  String level(double wear) {
    return WearReason.level(estimate.scale(), limit(), wear);
  }

  private double limit() {
    return Objects.requireNonNull(estimate.limit());
  }
}
