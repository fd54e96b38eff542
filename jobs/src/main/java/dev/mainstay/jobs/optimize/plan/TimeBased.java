package dev.mainstay.jobs.optimize.plan;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.ExpectedCost;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.plan.Recommendation.Action;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An item's time-based plan, for those who would price it another way or move it. */
public record TimeBased(ItemPlan plan, Situation situation) {

  /** Returns nothing unless the item has advice, and it rests on its life model. */
  public static Optional<TimeBased> of(ItemPlan plan, Seed seed) {
    Action action = plan.recommendation().action();
    return action == null || action.policy().needsWearModel()
        ? Optional.empty()
        : situation(plan.item(), seed).map(situation -> new TimeBased(plan, situation));
  }

  /** Returns nothing for an item with no life model, or no cost of failure. */
  public static Optional<Situation> situation(FittedItem item, Seed seed) {
    return Situations.of(item, seed);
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
   * Returns a policy's cost at any interval, if it suits the item.
   *
   * @param planned added to the cost of each planned stop
   * @param unplanned added to the cost of each failure
   */
  public Optional<ExpectedCost> cost(PolicyName policy, double planned, double unplanned) {
    Situation dearer = situation.with(situation.costs().plus(planned, unplanned));
    return TimePolicy.named(policy)
        .filter(found -> found.suits(dearer))
        .map(found -> new ExpectedCost(dearer, found, policy == policy() ? periods() : 1));
  }

  /**
   * Returns the plan as a system has changed it, with the chosen row of {@code policies} in step.
   *
   * @param interval null for running to failure
   */
  public ItemPlan revised(
      PolicyName policy,
      @Nullable Double interval,
      double costRate,
      String systemId,
      String reason,
      LocalDate asOf) {
    Recommendation was = plan.recommendation();
    Limits.Limit binding = interval == null ? null : range().binding(interval);
    Action action =
        new Action(
            policy,
            interval == null ? null : new Recommendation.Interval(interval, null, null),
            policy == policy() ? action().periodsPerOverhaul() : null,
            null,
            binding == null ? null : Words.name(binding),
            systemId);
    Recommendation.Verdict verdict = was.verdict();
    Recommendation now =
        new Recommendation(
            was.subject(),
            new Recommendation.Verdict(
                Status.OK, verdict.basis(), verdict.thinData(), verdict.costsEstimated(), reason),
            action,
            new Recommendation.Outlook(
                was.outlook().ageH(),
                was.outlook().cluster(),
                Outlooks.of(plan.item(), action, asOf).due(),
                was.outlook().failureProbability90d()),
            requireNonNull(was.economics()).at(costRate, plan.item().profile().hoursPerYear()),
            null);
    Candidate.Rule rule = new Candidate.Rule(interval, action.periodsPerOverhaul(), null, null);
    Candidate.Price price =
        new Candidate.Price(costRate, null, null, "As planned with system " + systemId + ".");
    List<Candidate> candidates =
        plan.candidates().stream()
            .map(
                each ->
                    each.policy() == policy
                        ? new Candidate(each.key(), policy, each.solver(), true, rule, price)
                        : each.notChosen())
            .toList();
    return new ItemPlan(plan.item(), now, candidates);
  }

  private Action action() {
    return requireNonNull(plan.recommendation().action());
  }
}
