package dev.mainstay.jobs.report.survey;

import dev.mainstay.core.fleet.History;
import dev.mainstay.jobs.cluster.Wearing;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.Candidate;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import java.math.BigDecimal;
import java.math.RoundingMode;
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
  /** Words a reading to three digits of a life's wear, as the reasons do. */
  public String level(double level) {
    Wearing wearing = worn == null ? null : worn.wearing();
    double span =
        wearing == null || wearing.limit() == null ? Math.abs(level) / 100 : wearing.limit();
    int decimals = span > 0 ? 2 - (int) Math.floor(Math.log10(span)) : 0;
    return BigDecimal.valueOf(level)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns whether the part in place is too new to have a reading. */
  public boolean awaitsReading() {
    Wearing wearing = worn == null ? null : worn.wearing();
    return wearing != null
        && (wearing.standing() == null || wearing.standing().lastLevel() == null);
  }

  public ItemKey key() {
    return row.subject().key();
  }
}
