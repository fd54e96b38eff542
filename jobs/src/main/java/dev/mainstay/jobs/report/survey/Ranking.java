package dev.mainstay.jobs.report.survey;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.report.page.Advised;
import java.util.Comparator;

/** The ways in which an item can matter most. */
public enum Ranking {
  /** The earliest due, and among the overdue the likeliest to fail. */
  URGENCY,
  /** Those whose interval should change, by what the change saves or costs. */
  CHANGE,
  /** The greatest saving of each peer group, so that no class is crowded out. */
  ONE_OF_EACH_GROUP,
  /** Every item, the likeliest to fail first. */
  RISK;

  static final Comparator<ItemKey> BY_KEY =
      Comparator.comparing(ItemKey::assetId).thenComparing(ItemKey::component);

  boolean admits(Recommendation row) {
    return switch (this) {
      case URGENCY -> row.outlook().due() != null;
      case CHANGE -> Change.isAdvised(row);
      case ONE_OF_EACH_GROUP -> row.subject().assetClass() != null;
      case RISK -> true;
    };
  }

  /** Returns a list that is long enough for this ranking's part in that many items. */
  Shortlist<Recommendation> shortlist(int items) {
    int most =
        switch (this) {
          case URGENCY, CHANGE -> items / 3;
          case ONE_OF_EACH_GROUP -> Scope.GROUPS + 1;
          case RISK -> items;
        };
    return new Shortlist<>(
        order().thenComparing(row -> row.subject().key(), BY_KEY),
        most,
        row -> this == ONE_OF_EACH_GROUP ? Advised.group(row) : row.subject().key());
  }

  private Comparator<Recommendation> order() {

    return switch (this) {
      case URGENCY -> Urgency.ORDER;
      case CHANGE, ONE_OF_EACH_GROUP ->
          Comparator.comparingDouble(row -> -Math.abs(Advised.savingOrZero(row)));
      case RISK -> Comparator.comparingDouble(row -> -Advised.riskOrZero(row));
    };
  }
}
