package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.report.page.AdviceFigures;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What can be added up over items. */
public enum Measure {
  ITEMS(row -> 1),
  /** It leaves out the savings of models that failed their check, and so do its parts below. */
  SAVING(saving(verdict -> true)),
  SAVING_ON_THIN_DATA(saving(Recommendation.Verdict::thinData)),
  SAVING_ON_ESTIMATED_COSTS(saving(Recommendation.Verdict::costsEstimated)),
  SAVING_ON_ODD_RECORDS(saving(Recommendation.Verdict::oddRecord)),
  SAVING_ON_FAILED_CHECKS(row -> row.verdict().failedCheck() ? AdviceFigures.savingOrZero(row) : 0),
  SAVING_UNPROVEN(
      row ->
          !row.verdict().failedCheck() && !row.isBorneOut() ? AdviceFigures.savingOrZero(row) : 0),
  /** Items whose advice could be priced against today's practice. */
  COMPARED(counting(row -> AdviceFigures.saving(row) != null)),
  DATED(counting(row -> row.outlook().due() != null)),
  /** Items with an interval but no date, since their age is unknown or they stand idle. */
  UNDATED(counting(row -> AdviceFigures.interval(row) != null && row.outlook().due() == null)),
  CLOCKED(counting(row -> row.onClock() != null)),
  OVERDUE(counting(AdviceFigures::isOverdue)),
  SHOULD_CHANGE(counting(IntervalChange::isAdvised)),
  THIN_DATA(counting(row -> row.action() != null && row.verdict().thinData())),
  ESTIMATED_COSTS(counting(row -> row.action() != null && row.verdict().costsEstimated())),
  POOLED(
      counting(
          row ->
              row.action() != null
                  && row.verdict().basis() != null
                  && row.verdict().basis().isPooled())),
  SEEN_BEFORE(counting(row -> row.previous() != null)),
  CHANGED_SINCE(counting(IntervalChange::sinceLastRun));

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<Recommendation> amount;

  Measure(ToDoubleFunction<Recommendation> amount) {
    this.amount = amount;
  }

  double of(Recommendation row) {
    return amount.applyAsDouble(row);
  }

  private static ToDoubleFunction<Recommendation> counting(Predicate<Recommendation> test) {
    return row -> test.test(row) ? 1 : 0;
  }

  private static ToDoubleFunction<Recommendation> saving(Predicate<Recommendation.Verdict> test) {
    return row ->
        test.test(row.verdict()) && row.isBorneOut() ? AdviceFigures.savingOrZero(row) : 0;
  }
}
