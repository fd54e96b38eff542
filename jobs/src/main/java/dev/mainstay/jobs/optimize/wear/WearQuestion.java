package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.Goal;
import dev.mainstay.core.condition.WearCosts;
import dev.mainstay.core.condition.WearingPart;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Status;
import java.util.Objects;

/** What is to be searched for an item, or why nothing can be. */
sealed interface WearQuestion permits WearQuestion.Search, NoWearAdvice {
  record Search(WearingPart part, Goal goal, PolicyName policy, SolverName solver)
      implements WearQuestion {
    /** Returns what is left of the question without its costs. */
    Search unpriced() {
      return new Search(
          part.with(new WearCosts(0, 0, 0, 0, part.costs().dearerFrom())), goal, policy, solver);
    }
  }

  static WearQuestion of(WearCase item, WearSettings settings) {
    WearEstimate estimate = item.wear().estimate();
    Parameters parameters = item.parameters();
    PolicyName policy = item.policyAskedFor();
    if (policy != PolicyName.AUTO && !policy.needsWearModel()) {
      return new NoWearAdvice(Status.NOT_APPLICABLE, PlainWords.name(policy) + " was asked for");
    }
    if (estimate == null && item.wear().risk() != null) {
      return new NoWearAdvice(
          Status.NOT_APPLICABLE,
          PlainWords.name(policy)
              + " needs one gauge and its failure_level, so use auto or on_condition");
    }
    if (estimate == null || estimate.limit() == null) {
      Status status = estimate == null ? Status.NEEDS_READINGS : Status.NEEDS_FAILURE_LEVEL;
      return new NoWearAdvice(status, Objects.requireNonNull(item.wear().note()));
    }
    Parameters.Costs given = parameters.costs();
    NoWearAdvice.Needs needs = new NoWearAdvice.Needs();
    Double dearerFrom = parameters.wear().wearCostFrom();
    WearCosts costs =
        new WearCosts(
            policy == PolicyName.HIDDEN_BLOCK
                ? 0
                : needs.get("cost_inspection", given.costInspection()),
            needs.get("cost_preventive", given.costPreventive()),
            needs.get("cost_corrective", given.costCorrective()),
            needs.get("cost_downtime_per_h", given.costDowntimePerH()),
            dearerFrom == null ? estimate.limit() : estimate.scale().wearAt(dearerFrom));
    if (needs.unmet().isPresent()) {
      return needs.unmet().get();
    }
    Parameters.Practice practice = parameters.practice();
    double shortest = Objects.requireNonNullElse(practice.minIntervalH(), 0.0);
    double longest = Objects.requireNonNullElse(practice.maxIntervalH(), Double.MAX_VALUE);
    if (shortest > longest || longest <= 0) {
      return new NoWearAdvice(
          Status.INFEASIBLE, "no interval lies between min_interval_h and max_interval_h");
    }
    return new Search(
        new WearingPart(estimate.cautiousQualities(), estimate.limit(), costs),
        new Goal(
            Objects.requireNonNullElse(parameters.choice().riskWeight(), 0.0),
            shortest,
            longest,
            Objects.requireNonNullElse(practice.minReliability(), 0.0),
            settings.oneInterval()),
        policy,
        Objects.requireNonNullElse(parameters.choice().solver(), SolverName.AUTO));
  }
}
