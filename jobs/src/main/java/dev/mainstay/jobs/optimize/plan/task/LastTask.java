package dev.mainstay.jobs.optimize.plan.task;

import dev.mainstay.core.plan.Every;
import dev.mainstay.core.plan.ItemClock;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.ItemKey;
import org.jspecify.annotations.Nullable;

/**
 * An item's task in the plan that was last published.
 *
 * @param every as people say it; null if the item ran to failure
 */
public record LastTask(
    ItemKey key,
    PolicyName policy,
    @Nullable String every,
    @Nullable Double everyH,
    @Nullable Integer periodsPerOverhaul,
    boolean onLadder,
    Task.Basis basis) {
  /** Returns the interval in the operating hours of today's usage; null if there was none. */
  @Nullable Double hours(ItemClock clock) {
    return every == null
        ? null
        : Every.parse(every).filter(Every::isCalendar).map(clock::hours).orElse(everyH);
  }
}
