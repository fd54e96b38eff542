package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.page.AdviceFigures;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What can be added up over items. */
public enum Measure {
  ITEMS(line -> 1),
  /** It leaves out the savings of models that failed their check, and so do its parts below. */
  SAVING(saving(verdict -> true)),
  SAVING_ON_THIN_DATA(saving(Recommendation.Verdict::thinData)),
  SAVING_ON_ESTIMATED_COSTS(saving(Recommendation.Verdict::costsEstimated)),
  SAVING_ON_ODD_RECORDS(saving(Recommendation.Verdict::oddRecord)),
  SAVING_ON_FAILED_CHECKS(
      line -> line.advice().verdict().failedCheck() ? AdviceFigures.savingOrZero(line) : 0),
  SAVING_UNPROVEN(
      line ->
          !line.advice().verdict().failedCheck() && !line.advice().isBorneOut()
              ? AdviceFigures.savingOrZero(line)
              : 0),
  /** What decisions, criticality and the budget cost over the advice. */
  SAVING_GIVEN_UP(line -> line.advice().isBorneOut() ? line.givenUpPerYear() : 0),
  /** Items whose advice could be priced against today's practice. */
  COMPARED(counting(line -> line.savingPerYear() != null)),
  TASKS(counting(line -> line.task() != null)),
  DATED(counting(line -> line.date() != null)),
  CLOCKED(ofAdvice(row -> row.onClock() != null)),
  OVERDUE(counting(PlanLine::isOverdue)),
  CHANGED(counting(PlanLine::changes)),
  STOPPED(counting(PlanLine::stops)),
  DOWN(counting(PlanLine::down)),

  UNDECIDED(counting(PlanLine::awaitsDecision)),
  FAILED_CHECK(ofAdvice(AdviceFigures::failedCheck)),
  THIN_DATA(ofAdvice(row -> row.action() != null && row.verdict().thinData())),
  ESTIMATED_COSTS(ofAdvice(row -> row.action() != null && row.verdict().costsEstimated()));

  @SuppressWarnings("ImmutableEnumChecker") // The functions hold no state.
  private final ToDoubleFunction<PlanLine> amount;

  Measure(ToDoubleFunction<PlanLine> amount) {
    this.amount = amount;
  }

  double of(PlanLine line) {
    return amount.applyAsDouble(line);
  }

  private static ToDoubleFunction<PlanLine> counting(Predicate<PlanLine> test) {
    return line -> test.test(line) ? 1 : 0;
  }

  private static ToDoubleFunction<PlanLine> ofAdvice(Predicate<Recommendation> test) {
    return counting(line -> test.test(line.advice()));
  }

  private static ToDoubleFunction<PlanLine> saving(Predicate<Recommendation.Verdict> test) {
    return line ->
        test.test(line.advice().verdict()) && line.advice().isBorneOut()
            ? AdviceFigures.savingOrZero(line)
            : 0;
  }
}
