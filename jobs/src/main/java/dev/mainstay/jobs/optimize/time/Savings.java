package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.Recommendation.Economics;

/**
 * An item's advice, priced against today's practice.
 *
 * @param capped whether the model alone would have claimed a greater saving
 */
record Savings(Economics economics, boolean capped) {
  private static final int PATHS = 100;

  static Savings of(FittedItem item, Question question, Advice advice) {
    Economics modelled = economics(item, question, advice);
    double most =
        mostOfTodaysRate(item, question, requireNonNull(advice.chosen()), modelled.costRate());
    return requireNonNullElse(modelled.currentCostRate(), 0.0) > most
        ? new Savings(
            modelled.against(most).at(modelled.costRate(), item.profile().hoursPerYear()), true)
        : new Savings(modelled, false);
  }

  private static Economics economics(FittedItem item, Question question, Advice advice) {
    CostEstimate cost = requireNonNull(advice.chosen()).cost();
    double rate = cost == null ? comingYear(item, question.situation()) : cost.rate();
    PlannedWork work = item.asDone(question.today());
    Double today = advice.todaysRate();
    if (today != null && work != null && work.shape() != null) {
      today = work.costRate(question.situation());
    }
    if (question.today() == null) {
      today = advice.runToFailureRate();
      if (today == null && item.state().ageH() != null) {
        // While an item is younger than its interval, the advice changes nothing.
        today = Math.max(rate, comingYear(item, question.situation()));
      }
    }
    Double interval = question.today() == null ? null : question.today().rule().interval();
    return new Economics(rate, advice.runToFailureRate(), interval, today, null)
        .at(rate, item.profile().hoursPerYear());
  }

  // A fitted shape under 1 says that renewals cause failures. It comes more often from mixed ways
  // of failing or from follow-up orders, so stopping is credited with no more than the work costs.
  private static double mostOfTodaysRate(
      FittedItem item, Question question, Optimum chosen, double rate) {
    Costs costs = question.situation().costs();
    boolean fitted = item.basis().method() != FitBasis.Method.GIVEN;
    return fitted && chosen.rule() == null && question.today() != null && costs.preventive() != null
        ? rate + question.today().spending(costs)
        : Double.POSITIVE_INFINITY;
  }

  // What stands in for the long-run cost of an item that repairs leave ever older.
  private static double comingYear(FittedItem item, Situation situation) {
    double year = situation.attitude().hoursPerYear();
    Simulation future =
        new Simulation(
            item.state().toSimulate(situation.model(), item.basis(), item.terms().mergedH(), null),
            new double[] {year},
            situation.seed());
    return situation.costs().corrective() * future.under(null, null, PATHS).failures()[0] / year;
  }
}
