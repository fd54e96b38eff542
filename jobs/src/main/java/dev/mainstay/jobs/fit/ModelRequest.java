package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.FitMethod;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.jobs.item.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * An item's model parameters, read together.
 *
 * @param recipe how its peer group is fitted for it. Items with equal recipes and laws are pooled.
 * @param given the life, if both its shape and its scale are given
 */
record ModelRequest(FitBasis.Method method, Recipe recipe, Law law, @Nullable Weibull given) {

  static ModelRequest of(Parameters parameters) {
    Parameters.Model model = parameters.model();
    double location = requireNonNullElse(model.locationH(), 0.0);
    Weibull given =
        model.shape() == null || model.scaleH() == null
            ? null
            : Weibull.of(model.shape(), model.scaleH(), location);
    FitBasis.Method method =
        given != null
            ? FitBasis.Method.GIVEN
            : FitBasis.Method.valueOf(
                requireNonNullElse(model.fitMethod(), FitMethod.POOLED).name());
    Repair repair = repair(parameters);
    boolean minimal = repair == Repair.MINIMAL;
    // An item with a given life still teaches its peers, so its shape does not part it from them.
    Recipe recipe =
        new Recipe(
            repair,
            given == null ? model.shape() : null,
            given == null ? location : 0,
            minimal ? parameters.practice().ageing() : null,
            minimal && parameters.choice().policy() == PolicyName.IMPERFECT);
    return new ModelRequest(method, recipe, law(parameters), given);
  }

  private static Law law(Parameters parameters) {
    return requireNonNullElse(parameters.model().law(), Law.AUTO);
  }

  Specification forGroup(Parameters.Model model, FitSettings settings) {
    return new Specification(
        recipe,
        law,
        settings.factors(),
        settings.followRateChanges(),
        Prior.ofMaker(
            model.priorMeanLifeH(),
            recipe.shape() == null ? model.priorShape() : null,
            settings.priorFailures()));
  }

  // Asking for a policy or a law, or giving an ageing, says what kind of repair the user has in
  // mind.
  private static Repair repair(Parameters parameters) {
    Repair stated = requireNonNullElse(parameters.model().repair(), Repair.AUTO);
    if (stated != Repair.AUTO) {
      return stated;
    }
    return TimePolicy.named(requireNonNullElse(parameters.choice().policy(), PolicyName.AUTO))
        .map(TimePolicy::repair)
        .orElse(parameters.practice().ageing() == null ? law(parameters).repair() : Repair.MINIMAL);
  }

  /**
   * Returns the item's repair model. A given life and a probability plot describe a part's life.
   */
  @Nullable RepairModel repairModel(GroupFit group) {
    boolean fittedAsRepairable = method == FitBasis.Method.POOLED || method == FitBasis.Method.MLE;
    return recipe.repair() == Repair.AUTO && !fittedAsRepairable
        ? RepairModel.RENEWAL
        : group.repair();
  }
}
