package dev.mainstay.jobs.optimize.cost;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.forecast.Books;
import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What some items' present practice costs a year by their models, beside what their books show of
 * late.
 *
 * @param sums exact, so that they add up in any order
 */
public record Reconciliation(ExactSums sums) {
  private static final int MODELLED = 0;
  private static final int BOOKED = 1;
  private static final int VARIANCE = 2;

  // A long-run rate and a few recent years of a sound model differ by less than this.
  private static final double MOST_RATIO = 1.5;
  // The 99% bounds, as in the check of a forecast.
  private static final double BEYOND_CHANCE = 2.576;
  // About the share of a record that counts as recent.
  private static final double RECENT_SHARE = 0.5;

  public static Reconciliation none() {
    return new Reconciliation(ExactSums.zeros(VARIANCE + 1));
  }

  /**
   * Returns what an item's failures and planned work have cost a year of late; null if that is not
   * known.
   */
  static @Nullable Double spent(FittedItem item) {
    Books books = item.terms().books();
    Parameters.Costs costs = item.parameters().costs();
    // The user's word on a life outranks the books.
    if (books == null
        || costs.costCorrective() == null
        || item.basis().method() == FitBasis.Method.GIVEN) {
      return null;
    }
    Double interval = item.parameters().practice().currentIntervalH();
    double renewals =
        interval != null && books.renewalsPerH() + books.servicesPerH() == 0
            ? 1 / interval
            : books.renewalsPerH();
    boolean serviced = item.model() != null && item.model().repairModel().ageing() != null;
    return item.profile().hoursPerYear()
        * (books.failuresPerH() * costs.costCorrective()
            + renewals * requireNonNullElse(costs.costPreventive(), 0.0)
            + (serviced ? books.servicesPerH() * requireNonNullElse(costs.costService(), 0.0) : 0));
  }

  /** Returns null unless the advice rests on the life model alone, and both costs are known. */
  private static @Nullable Double spent(ItemPlan plan) {
    Recommendation row = plan.recommendation();
    return row.action() == null
            || row.action().systemId() != null
            || row.action().policy().needsWearModel()
            || row.action().policy() == PolicyName.FAILURE_FINDING
            || requireNonNullElse(row.appraisal().currentCostPerYear(), 0.0) <= 0
        ? null
        : spent(plan.item());
  }

  public void add(ItemPlan plan) {
    Double booked = spent(plan);
    if (booked != null && !plan.item().oddities().outlier()) {
      FittedItem item = plan.item();
      double modelled = requireNonNull(plan.recommendation().appraisal().currentCostPerYear());
      double years =
          RECENT_SHARE
              * requireNonNull(item.terms().books()).observedH()
              / item.profile().hoursPerYear();
      sums.add(MODELLED, modelled);
      sums.add(BOOKED, booked);
      sums.add(
          VARIANCE,
          modelled
              * requireNonNull(item.parameters().costs().costCorrective())
              / Math.max(0.1, years));
    }
  }

  /**
   * Returns an item's row, priced at the level of its books if its group's are far from the models,
   * and with no saving above what it spends.
   */
  public Recommendation applied(ItemPlan plan) {
    Recommendation row = plan.recommendation();
    Double booked = spent(plan);
    if (booked == null) {
      return row;
    }
    Recommendation.Economics money = requireNonNull(row.economics());
    double hours = plan.item().profile().hoursPerYear();
    if (hasGap() && !plan.item().oddities().outlier()) {
      double today = booked / hours;
      double modelled = requireNonNull(money.currentCostRate());
      // What the books show beyond the model is not known to go away, so it stays under any policy.
      DoubleUnaryOperator priced =
          rate -> today < modelled ? rate * today / modelled : rate + today - modelled;
      double advised = priced.applyAsDouble(money.costRate());
      return row.priced(
          new Recommendation.Economics(
                  advised,
                  money.runToFailureCostRate() == null
                      ? null
                      : priced.applyAsDouble(money.runToFailureCostRate()),
                  money.currentIntervalH(),
                  today,
                  null)
              .at(advised, hours),
          hours,
          "the model puts its peer group's present cost at "
              + PlainWords.money(sums.get(MODELLED))
              + " a year where the books show "
              + PlainWords.money(sums.get(BOOKED))
              + ", so its costs are brought into line with its books");
    }
    return requireNonNullElse(money.savingPerYear(), 0.0) <= booked
        ? row
        : row.priced(
            money.against(money.costRate() + booked / hours).at(money.costRate(), hours),
            hours,
            "the saving is held to what the books show it to cost a year");
  }

  private boolean hasGap() {
    double modelled = sums.get(MODELLED);
    double booked = sums.get(BOOKED);
    return Math.max(modelled, booked) > MOST_RATIO * Math.min(modelled, booked)
        && Math.abs(modelled - booked) > BEYOND_CHANCE * Math.sqrt(sums.get(VARIANCE));
  }
}
