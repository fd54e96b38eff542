package dev.mainstay.jobs.report.survey;

import dev.mainstay.core.fleet.History;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.Candidate;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one item.
 *
 * @param candidates empty for an item that is drawn only as a peer
 */
public record ItemFile(
    Recommendation row,
    FittedItem fitted,
    History history,
    @Nullable WornItem worn,
    List<Candidate> candidates) {
  public ItemKey key() {
    return row.subject().key();
  }
}
