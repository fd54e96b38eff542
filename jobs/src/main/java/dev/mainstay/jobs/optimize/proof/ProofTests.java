package dev.mainstay.jobs.optimize.proof;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.Recommendation.Economics;
import dev.mainstay.jobs.optimize.advice.Recommendation.Outlook;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.time.DataCautions;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives an item whose failures stay unseen a test interval, in the place of advice that takes them
 * to show.
 */
public record ProofTests(LocalDate asOf) implements Serializable {
  /** Leaves alone an item that is inspected for wear, or for which another policy was asked. */
  public ItemPlan revise(ItemPlan plan) {
    FittedItem item = plan.item();
    if (!HiddenItem.is(item) || item.profile().retired()) {
      return plan;
    }
    Action was = plan.recommendation().action();
    PolicyName asked = requireNonNullElse(item.parameters().choice().policy(), PolicyName.AUTO);
    boolean open =
        asked == PolicyName.FAILURE_FINDING
            || (asked == PolicyName.AUTO && (was == null || !was.policy().needsWearModel()));
    return open && item.model() != null ? tested(plan, HiddenItem.of(item)) : plan;
  }

  private ItemPlan tested(ItemPlan plan, HiddenItem hidden) {
    if (hidden.prices() == null && hidden.cap() == null) {
      return without(
          plan,
          Status.NEEDS_COSTS,
          "Its failures stay unseen, so it needs tests: give max_unavailability, or cost_inspection and cost_downtime_per_h.");
    }
    if (hidden.longest() == 0 || hidden.shortest() > hidden.longest()) {
      return without(
          plan,
          Status.INFEASIBLE,
          "No test interval meets the limits: "
              + hidden.cap()
              + " allows at most "
              + PlainWords.span(hidden.longest(), plan.item().profile().clock())
              + (hidden.shortest() > 0
                  ? ", and min_interval_h is "
                      + PlainWords.span(hidden.shortest(), plan.item().profile().clock())
                      + "."
                  : "."));
    }
    double interval = hidden.best();
    if (Double.isInfinite(interval)) {
      return without(
          plan,
          Status.NEEDS_COSTS,
          "Its failures stay unseen, yet at this cost_downtime_per_h no test would pay: check that cost, or give max_unavailability.");
    }
    FittedItem item = plan.item();
    Recommendation was = plan.recommendation();
    String limit =
        interval >= hidden.longest() * (1 - 1e-5)
            ? hidden.cap()
            : interval <= hidden.shortest() * (1 + 1e-5) ? "min_interval_h" : null;
    Recommendation row =
        new Recommendation(
            was.subject(),
            was.verdict().as(Status.OK, reason(item, hidden, interval, limit)),
            new Action(
                PolicyName.FAILURE_FINDING,
                new Recommendation.Interval(interval, null, null),
                null,
                null,
                limit,
                null),
            outlook(was, due(item, interval, asOf)),
            economics(item, hidden, interval),
            null,
            new Recommendation.Appraisal(
                hidden.unavailability(interval), null, null, null, null, null),
            null);
    Candidate only =
        new Candidate(
            item.profile().key(),
            PolicyName.FAILURE_FINDING,
            SolverName.EXACT,
            true,
            new Candidate.Rule(interval, null, null, null),
            new Candidate.Price(hidden.costRate(interval), null, null, null));
    return new ItemPlan(item, row, List.of(only));
  }

  /** The last test is not on record, so only a part that is younger than the interval can wait. */
  public static @Nullable Due due(FittedItem item, double interval, LocalDate asOf) {
    double left = interval - requireNonNullElse(item.state().ageH(), interval);
    return Due.after(NextAction.TEST, Math.max(0, left), item.profile().usage(), asOf);
  }

  private static String reason(
      FittedItem item, HiddenItem hidden, double interval, @Nullable String limit) {
    List<String> clauses = new ArrayList<>();
    clauses.add(
        "Its failures stay unseen: a test every "
            + PlainWords.span(interval, item.profile().clock())
            + (hidden.prices() == null ? "" : " costs least, and")
            + " leaves it failed for "
            + PlainWords.number(100 * hidden.unavailability(interval))
            + "% of the time");
    if (limit != null) {
      clauses.add(limit + " sets the interval");
    }
    clauses.addAll(DataCautions.about(item, interval));
    return PlainWords.sentences(clauses);
  }

  private static @Nullable Economics economics(
      FittedItem item, HiddenItem hidden, double interval) {
    Double rate = hidden.costRate(interval);
    if (rate == null) {
      return null;
    }
    // No saving is claimed against never testing, which few plants do on purpose.
    Double today = item.parameters().practice().currentIntervalH();
    return new Economics(
            rate,
            item.parameters().costs().costDowntimePerH(),
            today,
            today == null ? null : hidden.costRate(today),
            null)
        .at(rate, item.profile().hoursPerYear());
  }

  private static ItemPlan without(ItemPlan plan, Status status, String reason) {
    Recommendation was = plan.recommendation();
    return new ItemPlan(
        plan.item(),
        new Recommendation(
            was.subject(), was.verdict().as(status, reason), null, outlook(was, null), null, null),
        List.of());
  }

  private static Outlook outlook(Recommendation was, @Nullable Due due) {
    Outlook outlook = was.outlook();
    boolean worn = outlook.due() != null && outlook.due().nextAction() == NextAction.REPLACE_WORN;
    return new Outlook(
        outlook.ageH(),
        outlook.cluster(),
        worn ? outlook.due() : due,
        outlook.failureProbability90d());
  }
}
