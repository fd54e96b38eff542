package dev.mainstay.core.fleet;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.fit.GroupModels;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.RepairModel;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a peer group's histories show.
 *
 * @param repair null where partial repair was asked for and its factor cannot be estimated
 * @param fit null where the life cannot be estimated
 * @param leastScale with no fit: the scale's 95% lower bound, at the given shape or else at a
 *     constant failure rate, when it is the mean life; null if nothing was seen
 * @param rivals the other repair models that were tried
 * @param yearlySwing how far one year's rate lies from the next beyond chance, as a share
 * @deprecated A run no longer uses it. It keeps working, on the fitter that a run uses.
 */
@Deprecated
public record GroupModel(
    @Nullable RepairModel repair,
    Evidence evidence,
    @Nullable Fit fit,
    @Nullable Double leastScale,
    List<Rival> rivals,
    GroupRecord record,
    double yearlySwing) {

  public GroupModel(
      @Nullable RepairModel repair,
      Evidence evidence,
      @Nullable Fit fit,
      @Nullable Double leastScale,
      List<Rival> rivals) {
    this(repair, evidence, fit, leastScale, rivals, GroupRecord.of(List.of()), 0);
  }

  /** How much was seen, and of how many items. */
  public record Evidence(int items, Spells.Totals totals) {}

  /** The pooled fit. Where there are rivals, its likelihood is on the spells that all can use. */
  public record Fit(Pool pool, double logLikelihood) {}

  /** A repair model that lost, at its best. */
  public record Rival(RepairModel repair, Weibull life, double logLikelihood) {}

  /** Fits a group whose rate is taken not to change by the calendar. */
  public static GroupModel of(List<History> histories, Recipe recipe) {
    return GroupModels.of(histories, recipe, false);
  }

  /** Fits a group at its present rate, where dated histories clearly show that to have changed. */
  public static GroupModel atPresentRate(List<History> histories, Recipe recipe) {
    return GroupModels.of(histories, recipe, true);
  }

  /** Returns this fit of a sample, with the evidence of the whole group. */
  public GroupModel counting(List<History> all) {
    Spells spells = record.spells(all, requireNonNullElse(repair, RepairModel.RENEWAL), 0);
    return new GroupModel(
        repair,
        new Evidence(spells.items(), spells.totals()),
        fit,
        leastScale,
        rivals,
        record,
        yearlySwing);
  }

  /** Returns the model of a member with this history, which may be empty. */
  public Optional<LifeModel> member(History history) {
    if (fit == null || repair == null) {
      return Optional.empty();
    }
    double location = fit.pool().estimate().life().location();
    return Optional.of(
        LifeModel.averaging(
            fit.pool().member(record.spells(List.of(history), repair, location)), repair));
  }

  /** Returns what a member adds to the group's evidence, with its spells of unknown age. */
  public Spells.Totals totalsOf(History history) {
    return record
        .spells(List.of(history), requireNonNullElse(repair, RepairModel.RENEWAL), 0)
        .totals();
  }
}
