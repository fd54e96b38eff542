package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.table.spark.TopN;
import java.util.Comparator;

/** The ways in which an item can matter most. */
public enum Ranking {
  /** Those that are down, and the critical ones that have a task. */
  PRIORITY,
  /** The earliest jobs. */
  URGENCY,
  /** Those whose planned work changes, by what the change saves or costs. */
  CHANGE,
  /** The greatest saving of each peer group, so that no class is crowded out. */
  ONE_OF_EACH_GROUP,
  /** One of each peer group whose wear model failed its check. */
  FAILED_WEAR_CHECK,
  /** Every item, the likeliest to fail first. */
  RISK;

  static final Comparator<ItemKey> BY_KEY =
      Comparator.comparing(ItemKey::assetId).thenComparing(ItemKey::component);

  boolean admits(PlanLine line) {
    Recommendation row = line.advice();
    return switch (this) {
      case PRIORITY -> line.down() || (line.standing().critical() && line.date() != null);
      case URGENCY -> line.date() != null;
      case CHANGE -> line.changes() || line.stops();
      case ONE_OF_EACH_GROUP -> row.subject().assetClass() != null;
      case FAILED_WEAR_CHECK ->
          AdviceFigures.failedCheck(row)
              && row.action() != null
              && row.action().policy().needsWearModel();
      case RISK -> true;
    };
  }

  /** Returns a list that is long enough for this ranking's part in that many items. */
  TopN<PlanLine> shortlist(int items) {
    boolean byGroup = this == ONE_OF_EACH_GROUP || this == FAILED_WEAR_CHECK;
    return new TopN<>(
        order().thenComparing(PlanLine::key, BY_KEY),
        byGroup ? PageLimits.GROUPS + 1 : this == RISK ? items : items / 3,
        line -> byGroup ? AdviceFigures.group(line.advice()) : line.key());
  }

  private Comparator<PlanLine> order() {
    return switch (this) {
      case PRIORITY ->
          Comparator.comparing((PlanLine line) -> !line.down()).thenComparing(Urgency.ORDER);
      case URGENCY -> Urgency.ORDER;
      case CHANGE, ONE_OF_EACH_GROUP, FAILED_WEAR_CHECK ->
          Comparator.comparingDouble(line -> -Math.abs(AdviceFigures.savingOrZero(line)));
      case RISK -> Comparator.comparingDouble(line -> -AdviceFigures.riskOrZero(line.advice()));
    };
  }
}
