package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.jobs.cluster.RiskTerms;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The sentences that go with replacement by risk. */
final class RiskReason {
  private RiskReason() {}

  /** Takes the shares that the advice saves on the best age and on running to failure. */
  static String of(
      WearCase item,
      RiskTerms terms,
      RiskRule rule,
      @Nullable Due due,
      double overAge,
      double overFailure) {
    ClassClock clock = item.profile().clock();
    List<String> clauses = new ArrayList<>();
    RemainingLife left = terms.left();
    if (due != null && due.nextAction() == NextAction.REPLACE_WORN) {
      clauses.add("replace it now, as its readings show it near failure");
    }
    clauses.add(
        "replace a part once its risk of failing within "
            + PlainWords.span(terms.timing().window(), clock)
            + " passes 1 in "
            + PlainWords.number(1 / rule.threshold()));
    Integer failures = terms.support().failures();
    clauses.add(
        (failures == null
                ? "by the wear measured on its peers"
                : "replayed on " + PlainWords.count(failures, "past failure"))
            + ", that uses "
            + PlainWords.percent(rule.lifeShare())
            + " of a part's life, and costs "
            + less(overAge)
            + " than the best fixed age and "
            + less(overFailure)
            + " than running to failure");
    if (left != null) {
      clauses.add(
          "this part has about "
              + PlainWords.span(left.quantile(0.5), clock)
              + " left"
              + (item.wear().moved().isEmpty()
                  ? ""
                  : ", and has moved most in " + String.join(", ", item.wear().moved())));
    }
    if (left != null && due != null && !due.overdue()) {
      clauses.add(
          "its date is an estimate that moves with the readings, so run again within "
              + PlainWords.span(rule.hoursUntilPassed(left, terms.timing()), clock));
    }
    if (item.parameters().practice().opportunityGapH() == null) {
      clauses.add("if you cannot act at every reading, give opportunity_gap_h and lead_time_h");
    }
    clauses.addAll(terms.support().cautions());
    return PlainWords.sentences(clauses);
  }

  private static String less(double saved) {
    return PlainWords.percent(Math.abs(saved)) + (saved < 0 ? " more" : " less");
  }
}
