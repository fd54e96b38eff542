package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.fit.NewItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One item of an asset whose replacement has a price.
 *
 * @param plan with the work that the plan gives it
 * @param everyH null if it has none
 */
record AssetItem(ItemPlan plan, @Nullable Double everyH, NewItem next) {
  static AssetItem of(PlannedItem item, NewItem next) {
    ItemPlan followed = item.followed();
    FittedItem old = item.item();
    // With nothing known of its own class, a new item is like the old one but for its age.
    boolean alike =
        next.model() == null
            && (old.parameters().planning().successorClass() == null
                || old.parameters().planning().successorClass().equals(old.profile().assetClass()));
    Recommendation row = followed.recommendation();
    return new AssetItem(
        new ItemPlan(old, row.with(row.verdict().saying(""), row.outlook()), List.of()),
        item.booking() == null ? null : item.everyH(),
        alike
            ? new NewItem(next.key(), old.model(), old.basis().oldestSeen(), next.costs())
            : next);
  }

  ItemKey key() {
    return next.key();
  }

  /**
   * Returns whether its failures can be priced, and are not governed by inspections, which a new
   * asset would need as well.
   */
  boolean isPriced() {
    FittedItem item = plan.item();
    Recommendation.Action action = plan.recommendation().action();
    return item.model() != null
        && item.parameters().costs().costCorrective() != null
        && !HiddenItem.is(item)
        && (action == null || !action.policy().needsWearModel());
  }

  boolean isUnproven() {
    FittedItem item = plan.item();
    return item.failedCheck()
        || (item.basis().method() != FitBasis.Method.GIVEN
            && (item.check() == null || item.check().verdict().isUntested()));
  }
}
