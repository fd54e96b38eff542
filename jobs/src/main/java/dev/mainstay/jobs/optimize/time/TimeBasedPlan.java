package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.Recommendation.Economics;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item's time-based plan, for those who would price it another way or move it. */
public record TimeBasedPlan(ItemPlan plan, Situation situation) {

  /**
   * What a system makes of the item's work.
   *
   * @param interval null for running to failure
   * @param hoursLeft until its first stop on a shared calendar; null to go by its own clock
   * @param usage of the system, which turns those hours into a date
   * @param setupCostToday the item's share of the set-up of each of today's stops
   * @param reason with no full stop, since doubts about the item's data follow it
   */
  public record Move(
      String systemId,
      PolicyName policy,
      @Nullable Double interval,
      @Nullable Double hoursLeft,
      double usage,
      double costRate,
      double setupCostToday,
      String reason) {}

  /** Returns nothing unless the item has advice, and it rests on its life model. */
  public static Optional<TimeBasedPlan> of(ItemPlan plan, Seed seed) {
    Action action = plan.recommendation().action();
    return action == null
            || action.policy().needsWearModel()
            || action.policy() == PolicyName.FAILURE_FINDING
        ? Optional.empty()
        : situation(plan.item(), seed).map(situation -> new TimeBasedPlan(plan, situation));
  }

  /** Returns nothing for an item with no life model, or no cost of failure. */
  public static Optional<Situation> situation(FittedItem item, Seed seed) {
    return PolicyInputs.of(item, seed);
  }

  /**
   * Returns the situation of an item that has a life model, with costs in renewals and a failure at
   * 1.
   */
  public static Situation unpriced(FittedItem item, Seed seed) {
    Double job = item.parameters().costs().costPreventive();
    Double service = item.parameters().costs().costService();
    return PolicyInputs.of(
        item,
        new Costs(1, 1.0, job == null || job == 0 || service == null ? null : service / job),
        seed);
  }

  /** Returns the planned work that is done today; null if there is none. */
  public static @Nullable Practice today(FittedItem item, Situation situation) {
    return PolicyInputs.today(item, situation);
  }

  /** Returns whether its policy suits the item, and has every cost that it needs. */
  public boolean canBePriced() {
    return situation.costs().preventive() != null
        && TimePolicy.named(policy()).filter(policy -> policy.suits(situation)).isPresent();
  }

  public PolicyName policy() {
    return action().policy();
  }

  /** Returns the intervals from one renewal to the next: 1 unless the policy is imperfect. */
  public int periods() {
    return requireNonNullElse(action().periodsPerOverhaul(), 1);
  }

  public IntervalRange range() {
    return IntervalRange.of(situation, periods());
  }

  /**
   * Returns the cost at any interval of a policy that suits the item, with a cost for each stop.
   */
  public ExpectedCost cost(PolicyName policy, double setupCost) {
    return cost(policy, policy == policy() ? periods() : 1, setupCost);
  }

  private ExpectedCost cost(PolicyName policy, int periods, double setupCost) {
    return new ExpectedCost(
        situation.with(situation.costs().plus(setupCost, 0)),
        TimePolicy.named(policy).orElseThrow(),
        periods);
  }

  /** Returns the item's share of its system's set-up costs under the advice, an hour. */
  public double setupRate() {
    Recommendation.Interval interval = action().interval();
    return action().systemId() == null || interval == null
        ? 0
        : Math.max(
            0,
            requireNonNull(plan.recommendation().economics()).costRate()
                - cost(policy(), 0).rate(interval.intervalH()));
  }

  /** Returns its share of them under today's practice. */
  public double setupRateToday() {
    Practice today = PolicyInputs.today(plan.item(), situation);
    Double rate = requireNonNull(plan.recommendation().economics()).currentCostRate();
    return action().systemId() == null || today == null || rate == null
        ? 0
        : Math.max(
            0,
            rate - cost(today.policy(), today.rule().periods(), 0).rate(today.rule().interval()));
  }

  /** Returns the plan as a system has changed it, with the chosen row of policies in step. */
  public ItemPlan revised(Move move, LocalDate asOf) {
    Recommendation was = plan.recommendation();
    Double interval = move.interval();
    Limits.Limit binding = interval == null ? null : range().binding(interval);
    Action action =
        new Action(
            move.policy(),
            interval == null ? null : new Recommendation.Interval(interval, null, null),
            move.policy() == policy() ? action().periodsPerOverhaul() : null,
            null,
            binding == null ? null : PlainWords.name(binding),
            move.systemId());
    Due due = due(move, action, asOf);
    List<String> clauses = new ArrayList<>(List.of(move.reason()));
    if (due != null && due.nextAction() == NextAction.REPLACE_WORN) {
      clauses.add(Due.WORN_OUT);
    }
    if (binding != null) {
      clauses.add(PlainWords.name(binding) + " sets the interval");
    }
    clauses.addAll(DataCautions.about(plan.item(), interval));
    String reason = PlainWords.sentences(clauses);
    Recommendation now =
        new Recommendation(
            was.subject(),
            was.verdict().saying(reason),
            action,
            new Recommendation.Outlook(
                was.outlook().ageH(),
                was.outlook().cluster(),
                due,
                was.outlook().failureProbability90d()),
            economics(move.costRate(), move.setupCostToday()),
            null);
    Candidate.Rule rule = new Candidate.Rule(interval, action.periodsPerOverhaul(), null, null);
    String note =
        "As planned with system "
            + move.systemId()
            + ", whose set-up costs only this row includes.";
    Candidate.Price price = new Candidate.Price(move.costRate(), null, null, note);
    List<Candidate> candidates =
        plan.candidates().stream()
            .map(
                each ->
                    each.policy() == move.policy()
                        ? new Candidate(each.key(), each.policy(), each.solver(), true, rule, price)
                        : each.notChosen())
            .toList();
    return new ItemPlan(plan.item(), now, candidates);
  }

  /** Today's stops must pay for their set-up too, or the saving would compare unlike things. */
  private Economics economics(double costRate, double setupCostToday) {
    Economics was = requireNonNull(plan.recommendation().economics());
    Practice practice = PolicyInputs.today(plan.item(), situation);
    Double today = was.currentCostRate();
    if (today != null && practice != null) {
      Rule rule = practice.rule();
      today +=
          cost(practice.policy(), rule.periods(), setupCostToday).rate(rule.interval())
              - cost(practice.policy(), rule.periods(), 0).rate(rule.interval());
    } else if (today != null && was.runToFailureCostRate() == null) {
      // As for an item by itself: while it is younger than its interval, nothing changes.
      today = Math.max(today, costRate);
    }
    return was.against(today).at(costRate, plan.item().profile().hoursPerYear());
  }

  private @Nullable Due due(Move move, Action action, LocalDate asOf) {
    Due was = plan.recommendation().outlook().due();
    if (was != null && was.nextAction() == NextAction.REPLACE_WORN) {
      return was;
    }
    NextAction task = NextAction.of(action, plan.item().state().services());
    return move.hoursLeft() == null
        ? DueDates.of(plan.item(), action, asOf).due()
        : Due.after(task, move.hoursLeft(), move.usage(), asOf);
  }

  private Action action() {
    return requireNonNull(plan.recommendation().action());
  }
}
