package dev.mainstay.core.internal.fit;

import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.law.Factor;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.repair.RepairModel;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a peer group's model.
 *
 * @param factors in the order of each member's cells
 * @param followsCalendar whether the hazard may change by the calendar
 * @param prior the maker's figures; null if none is given
 */
public record Specification(
    Recipe recipe, Law law, List<Factor> factors, boolean followsCalendar, @Nullable Prior prior) {
  public static final Specification FREE =
      new Specification(Recipe.FREE, Law.AUTO, List.of(), true, null);

  // With fewer failures no evidence could overturn the prior odds of the Weibull.
  private static final int LEAST_FAILURES_FOR_A_LAW = 20;

  /** Returns whether the evidence is to choose the law. */
  public boolean choosesLaw(RepairModel repair, long failures) {
    return law == Law.AUTO
        && isOpen()
        && repair.equals(RepairModel.RENEWAL)
        && failures >= LEAST_FAILURES_FOR_A_LAW;
  }

  /** Returns whether nothing ties the life to a Weibull's given shape or location. */
  public boolean isOpen() {
    return recipe.shape() == null && recipe.location() == 0;
  }

  /** Returns this for a group of which only the repair model and the Weibull are needed. */
  public Specification plain() {
    return new Specification(recipe, Law.WEIBULL, List.of(), followsCalendar, null);
  }
}
