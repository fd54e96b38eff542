package dev.mainstay.jobs.optimize.advice;

import dev.mainstay.jobs.fit.FittedItem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An item with its advice so far. Wear planning, then system planning, may revise it.
 *
 * @param wear null unless the advice is a wear policy
 */
public record ItemPlan(
    FittedItem item,
    Recommendation recommendation,
    List<Candidate> candidates,
    @Nullable WearTerms wear) {
  public ItemPlan(FittedItem item, Recommendation recommendation, List<Candidate> candidates) {
    this(item, recommendation, candidates, null);
  }

  public ItemPlan with(Recommendation other) {
    return new ItemPlan(item, other, candidates, wear);
  }

  /**
   * Returns the item as if some other work had been advised. Its costs stay those of the advice.
   */
  public ItemPlan following(Recommendation.Action work) {
    return new ItemPlan(
        item, recommendation.with(work), candidates, work.policy().needsWearModel() ? wear : null);
  }
}
