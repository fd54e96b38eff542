package dev.mainstay.jobs.optimize.system;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.ItemPlan;
import org.jspecify.annotations.Nullable;

/**
 * An item as a system's plan finds it.
 *
 * @param ageH null if unknown; the item is then taken as new
 */
public record Standing(ItemKey key, @Nullable Double ageH, boolean failed, boolean thinData) {
  static Standing of(ItemPlan plan) {
    FittedItem item = plan.item();
    return new Standing(
        item.profile().key(),
        item.state().ageH(),
        item.state().failed(),
        plan.recommendation().verdict().thinData());
  }

  double ageOrNew() {
    return requireNonNullElse(ageH, 0.0);
  }
}
