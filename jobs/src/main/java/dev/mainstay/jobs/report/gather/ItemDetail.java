package dev.mainstay.jobs.report.gather;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.jobs.cluster.Health;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.cluster.WornItem;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.ingest.text.OrderLine;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.change.Change;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one item.
 *
 * @param candidates empty for an item that is drawn only as a peer
 */
public record ItemDetail(
    PlanLine line,
    FittedItem fitted,
    History history,
    @Nullable WornItem worn,
    @Nullable Trace wearCosts,
    List<Candidate> candidates,
    @Nullable Change change,
    List<OrderLine> orders) {
  public Recommendation row() {
    return line.advice();
  }

  /** Words a reading to three digits of a life's wear, as the reasons do. */
  public String level(double level) {
    WearEstimate estimate = worn == null ? null : worn.estimate();
    Health.Outlook learnt = learnt();
    double span =
        learnt != null
            ? Math.abs(
                requireNonNull(learnt.present().failureLevel()) - learnt.present().initialLevel())
            : estimate == null || estimate.limit() == null
                ? Math.abs(level) / 100
                : estimate.limit();
    int decimals = span > 0 ? 2 - (int) Math.floor(Math.log10(span)) : 0;
    return BigDecimal.valueOf(level)
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  /** Returns whether the part in place is too new to have a reading. */
  public boolean awaitsReading() {
    WearEstimate estimate = worn == null ? null : worn.estimate();
    Health health = worn == null ? null : worn.health();
    return health != null
        ? health.distance() == null
        : estimate != null
            && (estimate.currentPart() == null || estimate.currentPart().lastLevel() == null);
  }

  /** Returns null unless its law of wear was learnt from failures. */
  public Health.@Nullable Outlook learnt() {
    return worn == null || worn.health() == null ? null : worn.health().outlook();
  }

  /** Returns whether its levels are those of a health index. */
  public boolean isIndexed() {
    return worn != null && worn.health() != null && worn.health().indexed();
  }

  public ItemKey key() {
    return line.key();
  }
}
