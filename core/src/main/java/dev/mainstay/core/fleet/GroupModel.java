package dev.mainstay.core.fleet;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.PooledLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.SpellsBuilder;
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
 */
public record GroupModel(
    @Nullable RepairModel repair,
    Evidence evidence,
    @Nullable Fit fit,
    @Nullable Double leastScale,
    List<Rival> rivals) {

  /** How much was seen, and of how many items. */
  public record Evidence(int items, Spells.Totals totals) {}

  /** The pooled fit. Where there are rivals, its likelihood is on the spells that all can use. */
  public record Fit(Pool pool, double logLikelihood) {}

  /** A repair model that lost, at its uncorrected maximum. */
  public record Rival(RepairModel repair, Weibull life, double logLikelihood) {}

  public static GroupModel of(List<History> histories, Recipe recipe) {
    List<RepairSelection.Trial> trials = RepairSelection.rank(histories, recipe);
    RepairModel repair = trials.isEmpty() ? withoutEvidence(recipe) : trials.get(0).model();
    SpellsBuilder builder = new SpellsBuilder(recipe.location());
    histories.forEach(
        history -> history.addTo(builder, requireNonNullElse(repair, RepairModel.RENEWAL)));
    Spells spells = builder.build();
    Evidence evidence = new Evidence(spells.items(), spells.totals());
    Optional<PooledLikelihood> pooled =
        repair == null ? Optional.empty() : PooledLikelihood.of(spells, recipe.shape());
    if (pooled.isEmpty()) {
      double least = MaximumLikelihood.leastScale(spells, requireNonNullElse(recipe.shape(), 1.0));
      return new GroupModel(repair, evidence, null, least > 0 ? least : null, List.of());
    }
    PooledLikelihood comparable = trials.isEmpty() ? pooled.get() : trials.get(0).fit();
    List<Rival> rivals =
        trials.stream()
            .skip(1)
            .map(trial -> new Rival(trial.model(), trial.fit().life(), trial.fit().logLikelihood()))
            .toList();
    return new GroupModel(
        repair, evidence, new Fit(pooled.get().pool(), comparable.logLikelihood()), null, rivals);
  }

  private static @Nullable RepairModel withoutEvidence(Recipe recipe) {
    return switch (recipe.repair()) {
      case AUTO, REPLACE -> RepairModel.RENEWAL;
      case MINIMAL ->
          recipe.ageing() == null ? RepairModel.MINIMAL : RepairModel.serviced(recipe.ageing());
      case PARTIAL -> null;
    };
  }

  /** Returns the model of a member with this history, which may be empty. */
  public Optional<LifeModel> member(History history) {
    if (fit == null || repair == null) {
      return Optional.empty();
    }
    double location = fit.pool().estimate().life().location();
    return Optional.of(
        LifeModel.averaging(fit.pool().member(history.spells(repair, location)), repair));
  }
}
