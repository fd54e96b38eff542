package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.Goal;
import dev.mainstay.core.condition.HiddenBlock;
import dev.mainstay.core.condition.InspectQuantile;
import dev.mainstay.core.condition.IntervalCosts;
import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.internal.forecast.Replacements;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Recommendation.Basis;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.Recommendation.Economics;
import dev.mainstay.jobs.optimize.advice.Recommendation.Interval;
import dev.mainstay.jobs.optimize.advice.Recommendation.Outlook;
import dev.mainstay.jobs.optimize.advice.Recommendation.Subject;
import dev.mainstay.jobs.optimize.advice.Recommendation.Verdict;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.advice.WearTerms;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes one item's rows, in the user's own units and from where its part stands. */
record WearRows(WearCase item, LocalDate asOf) {
  private static final double OUTLOOK_HOURS = 90 * 24;

  WearAdvice none(NoWearAdvice obstacle, List<WearOptimum> optima) {
    String failed = hasFailed() ? "Replace it now, as it has reached failure_level. No" : "No";
    Verdict verdict =
        verdict(
            obstacle.status(), failed + " plan from wear can be made: " + obstacle.reason() + ".");
    Recommendation row =
        new Recommendation(
            subject(), verdict, null, outlook(hasFailed() ? Due.wornOut(asOf) : null), null, null);
    return advice(row, candidates(optima, null), obstacle.reason(), hasFailed(), null);
  }

  WearAdvice leaveAlone(List<WearOptimum> optima, Economics economics) {
    Action action = new Action(PolicyName.RUN_TO_FAILURE, null, null, null, null, null);
    Verdict verdict = verdict(Status.OK, WearReason.notWorthIt(economics.costRate()));
    List<Candidate> candidates = new ArrayList<>(candidates(optima, null));
    candidates.add(
        new Candidate(
            item.profile().key(),
            PolicyName.RUN_TO_FAILURE,
            SolverName.EXACT,
            true,
            new Candidate.Rule(null, null, null, null),
            new Candidate.Price(
                economics.costRate(), 0.0, null, "Nobody looks, so the part stays failed.")));
    return advice(
        new Recommendation(subject(), verdict, action, outlook(null), economics, null),
        candidates,
        null,
        hasFailed(),
        null);
  }

  WearAdvice follow(
      WearOptimum best,
      IntervalCosts nearby,
      WearCycle cycle,
      @Nullable WearCycle cycleToday,
      List<WearOptimum> optima,
      Economics economics,
      Goal goal) {
    AppliedRule rule = new AppliedRule(best, estimate(), item.profile().clock());

    double hours = rule.interval();
    Interval interval =
        new Interval(
            hours,
            Math.max(goal.minInterval(), nearby.low() * hours),
            Math.min(goal.maxInterval(), nearby.high() * hours));
    Action action =
        new Action(
            best.policy().name(),
            interval,
            null,
            rule.threshold(),
            bindingLimit(rule, best, goal),
            null);
    Verdict verdict = verdict(Status.OK, WearReason.of(item, rule, action.bindingLimit()));
    Recommendation row =
        new Recommendation(subject(), verdict, action, outlook(due(rule)), economics, null);
    Trace rates =
        new Trace(
            Arrays.stream(nearby.factors()).map(factor -> factor * hours).toArray(),
            nearby.rates());
    double[] first = rule.hoursUntilReplaced();
    return advice(
        row,
        candidates(optima, best),
        null,
        rule.isWornOut(),
        new WearTerms(
            rates,
            cycle,
            cycleToday,
            new Replacements.First(first, rule.isWornOut() ? 0 : cycle.failureShare()),
            new Replacements.First(
                first, rule.isWornOut() || cycleToday == null ? 0 : cycleToday.failureShare())));
  }

  private @Nullable Due due(AppliedRule rule) {
    if (rule.isWornOut()) {
      return Due.wornOut(asOf);
    } else if (item.failed()) {
      return new Due(asOf, true, NextAction.REPLACE);
    } else if (rule.needsReadingAgain()) {
      return new Due(asOf, true, NextAction.INSPECT);
    }
    Double hours = rule.hoursUntilDue();
    NextAction task =
        rule.policy() instanceof HiddenBlock ? NextAction.REPLACE : NextAction.INSPECT;
    return hours == null ? null : Due.after(task, hours, item.profile().usage(), asOf);
  }

  private static @Nullable String bindingLimit(AppliedRule rule, WearOptimum best, Goal goal) {
    if (rule.interval() >= 0.999 * goal.maxInterval()) {
      return "max_interval_h";
    } else if (rule.interval() <= 1.001 * goal.minInterval()) {
      return "min_interval_h";
    }
    boolean tight = best.price().failureShare() >= 0.85 * (1 - goal.minReliability());
    return goal.minReliability() > 0 && tight ? "min_reliability" : null;
  }

  private List<Candidate> candidates(List<WearOptimum> optima, @Nullable WearOptimum chosen) {
    return optima.stream().map(optimum -> candidate(optimum, optimum.equals(chosen))).toList();
  }

  private Candidate candidate(WearOptimum optimum, boolean chosen) {
    WearPolicy policy = optimum.policy();
    AppliedRule rule = new AppliedRule(optimum, estimate(), item.profile().clock());
    Double target =
        policy instanceof InspectQuantile quantile ? quantile.reliabilityTarget() : null;
    CostEstimate cost = optimum.price().cost();
    return new Candidate(
        item.profile().key(),
        policy.name(),
        optimum.solver(),
        chosen,
        new Candidate.Rule(rule.interval(), null, rule.threshold(), target),
        new Candidate.Price(
            cost.rate(), cost.standardError(), cost.spread(), WearReason.note(rule)));
  }

  private WearAdvice advice(
      Recommendation row,
      List<Candidate> candidates,
      @Nullable String objection,
      boolean wornOut,
      @Nullable WearTerms terms) {
    WearEstimate estimate = item.wear().estimate();
    Double life =
        estimate == null || estimate.limit() == null
            ? null
            : estimate.qualities().typicalLife(estimate.limit());
    return new WearAdvice(
        row,
        candidates,
        objection,
        life,
        item.wear().readings() > 0,
        wornOut ? Due.wornOut(asOf) : null,
        terms);
  }

  private Verdict verdict(Status status, String reason) {
    WearEstimate estimate = item.wear().estimate();
    if (estimate == null) {
      return new Verdict(status, null, true, false, false, false, reason);
    }
    WearEstimate.WearBasis data = estimate.basis();
    Basis basis = data.given() ? Basis.GIVEN : data.shared() ? Basis.POOLED : Basis.OWN;
    return new Verdict(
        status, basis, data.isThin(), item.costsEstimated(), false, data.isMisfit(), reason);
  }

  private Outlook outlook(@Nullable Due due) {
    WearEstimate estimate = item.wear().estimate();
    WearEstimate.CurrentPart currentPart = estimate == null ? null : estimate.currentPart();
    if (estimate == null || currentPart == null) {
      return new Outlook(null, null, due, null);
    }
    Double risk = estimate.failureProbability(OUTLOOK_HOURS * item.profile().usage());
    return new Outlook(currentPart.ageH(), estimate.quality() + 1, due, risk);
  }

  private boolean hasFailed() {
    WearEstimate estimate = item.wear().estimate();
    return item.wear().pastFailureLevel()
        || (estimate != null && estimate.limit() != null && estimate.hasReached(estimate.limit()));
  }

  private Subject subject() {
    ItemProfile profile = item.profile();
    return new Subject(profile.key(), profile.assetClass(), profile.site());
  }

  private WearEstimate estimate() {
    return Objects.requireNonNull(item.wear().estimate());
  }
}
