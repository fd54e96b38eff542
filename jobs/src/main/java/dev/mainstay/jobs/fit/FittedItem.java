package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.codec.StoredAs;
import org.jspecify.annotations.Nullable;

/**
 * An item as the optimisers need it.
 *
 * @param parameters the user's, with missing costs estimated from the peer group where possible
 * @param model null where none could be fitted
 * @param seenPractice the planned work that the history shows; null if it shows none
 * @param check how its peer group's forecast fared
 * @param terms null only in tables of earlier releases
 */
public record FittedItem(
    ItemProfile profile,
    Parameters parameters,
    boolean costsEstimated,
    @Nullable LifeModel model,
    State state,
    @StoredAs("evidence") FitBasis basis,
    @Nullable Practice seenPractice,
    Oddities oddities,
    @Nullable ForecastCheck check,
    @Nullable RecordTerms terms) {

  public static final Table<FittedItem> TABLE = Table.stage("fitted_items", 1, FittedItem.class);

  public FittedItem {
    terms = requireNonNullElse(terms, RecordTerms.NONE);
  }

  @Override
  public RecordTerms terms() {
    return requireNonNull(terms);
  }

  /**
   * Where the item stands at the as-of date. The user's {@code age_h} and {@code failed} win.
   *
   * @param ageH the age to put into the life model; null if unknown
   * @param sinceRenewalH operating hours since the last planned renewal; null if unknown
   * @param services how many since that renewal, where the model counts them
   * @param leastAgeH what the age is known to be at least
   * @param unknownAge what is to be added to that, for a replaced part of unknown age
   */
  public record State(
      @Nullable Double ageH,
      @Nullable Double sinceRenewalH,
      boolean failed,
      int services,
      double leastAgeH,
      @Nullable UnknownAge unknownAge) {

    public static State aged(double ageH, boolean failed) {
      return new State(ageH, ageH, failed, 0, ageH, null);
    }

    public RepairModel.Standing standing() {
      return new RepairModel.Standing(
          leastAgeH, ageH != null, requireNonNullElse(sinceRenewalH, leastAgeH), services);
    }

    /** Returns the item for the simulator, where that work has gone on until now. */
    public Simulation.Subject toSimulate(
        LifeModel model, FitBasis basis, double mergedH, @Nullable PlannedWork today) {
      UnknownAge unknown = unknownAge;
      if (unknown == null && ageH == null && model.repair() == Repair.REPLACE) {
        unknown =
            new UnknownAge(
                today == null ? Double.POSITIVE_INFINITY : today.practice().rule().interval(),
                false);
      }
      return new Simulation.Subject(model, standing(), unknown, mergedH, basis.oldestSeen());
    }
  }

  /**
   * What casts doubt on the item's record.
   *
   * @param silentH the hours since its last event, if they are so many that it may have left
   *     service
   * @param outlier whether it fails so much more often than its peers that it was fitted apart
   * @param routine whether its renewals are so frequent that they look like routine work
   */
  public record Oddities(@Nullable Double silentH, boolean outlier, boolean routine) {
    public static final Oddities NONE = new Oddities(null, false, false);
  }

  /** Returns an item that has no history and is planned from a known life. */
  public static FittedItem given(
      ItemProfile profile, Parameters parameters, LifeModel model, State state) {
    return new FittedItem(
        profile, parameters, false, model, state, FitBasis.GIVEN, null, Oddities.NONE, null, null);
  }

  /**
   * Returns a practice as it is done: with the scatter that the history shows, if it is the one
   * seen there.
   */
  public @Nullable PlannedWork asDone(@Nullable Practice practice) {
    return practice == null
        ? null
        : new PlannedWork(practice, practice.equals(seenPractice) ? terms().practiceShape() : null);
  }

  /** Returns what the item's forecast is unsure of, together with those of the same fit. */
  public SharedDoubt sharedDoubt() {
    return basis.sharedDoubt(terms().swings());
  }

  public boolean failedCheck() {
    return check != null && check.verdict().isFailure();
  }
}
