package dev.mainstay.jobs.item;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.FitMethod;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.search.SolverName;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of an item, after the most specific cell has won. Null means not given.
 * Each leaf is a column of {@code schemas/input/parameters.conf}.
 */
public record Parameters(
    Model model,
    Choice choice,
    Costs costs,
    Practice practice,
    Wear wear,
    Stop stop,
    @Nullable Planning planning) {

  public static final Parameters NONE =
      new Parameters(
          new Model(null, null, null, null, null, null, null, null),
          new Choice(null, null, null, null),
          new Costs(null, null, null, null, null, null),
          new Practice(null, null, null, null, null, null, null),
          new Wear(null, null, null, null, null, null),
          new Stop(null, null, null, null, null),
          null);

  public Parameters {
    planning =
        requireNonNullElse(planning, new Planning(null, null, null, null, null, null, null, null));
  }

  /** Tables stored before it existed have none, which reads as nothing given. */
  @Override
  public Planning planning() {
    return requireNonNull(planning);
  }

  /** The life model, or how to fit it. */
  public record Model(
      @Nullable Repair repair,
      @Nullable FitMethod fitMethod,
      @Nullable Double shape,
      @Nullable Double scaleH,
      @Nullable Double locationH,
      @Nullable Law law,
      @Nullable Double priorMeanLifeH,
      @Nullable Double priorShape) {}

  /** What to optimise, and how. */
  public record Choice(
      @Nullable PolicyName policy,
      @Nullable SolverName solver,
      @Nullable Double riskWeight,
      @Nullable Double discountPerYear) {}

  /** What each kind of work costs. */
  public record Costs(
      @Nullable Double costPreventive,
      @Nullable Double costCorrective,
      @Nullable Double costService,
      @Nullable Double costInspection,
      @Nullable Double costDowntimePerH,
      @Nullable Double costOrder) {}

  /** Today's practice, and the limits on tomorrow's. */
  public record Practice(
      @Nullable Double currentIntervalH,
      @Nullable Double minIntervalH,
      @Nullable Double maxIntervalH,
      @Nullable Double minReliability,
      @Nullable Integer periodsPerOverhaul,
      @Nullable Double ageing,
      @Nullable Double opportunityGapH) {}

  /** How the item wears. */
  public record Wear(
      @Nullable Double initialLevel,
      @Nullable Double failureLevel,
      @Nullable Double wearShapePerH,
      @Nullable Double wearRate,
      @Nullable Double wearCostFrom,
      @Nullable Integer clusters) {}

  /** The item's state now, and how long work on it takes in a stop. */
  public record Stop(
      @Nullable Double ageH,
      @Nullable Boolean failed,
      @Nullable Double repairH,
      @Nullable Double replaceFailedH,
      @Nullable Double replaceWorkingH) {}

  /** What turns advice into tasks, and whether failures must be looked for. */
  public record Planning(
      @Nullable Double labourH,
      @Nullable String planId,
      @Nullable Boolean failureEvident,
      @Nullable Double maxUnavailability,
      @Nullable Double leadTimeH,
      @Nullable Criticality criticality,
      @Nullable Double costReplacement,
      @Nullable String successorClass) {
    public boolean isCritical() {
      return criticality == Criticality.CRITICAL;
    }
  }

  /** Whether work on an item may be stopped or stretched on cost alone. */
  public enum Criticality {
    CRITICAL,
    NORMAL
  }

  public Parameters withCosts(Costs other) {
    return new Parameters(model, choice, other, practice, wear, stop, planning);
  }
}
