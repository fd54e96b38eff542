package dev.mainstay.jobs.optimize.wear;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.internal.forecast.Replacements;
import dev.mainstay.core.internal.health.RemainingLife;
import dev.mainstay.core.internal.health.RiskRule;
import dev.mainstay.core.plot.Trace;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.cluster.RiskTerms;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.NextAction;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.advice.WearTerms;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Advises an item whose failures are seen at once: replacement by its risk, beside replacement by
 * age and running to failure.
 */
final class RiskPlanner {
  private static final double OUTLOOK_HOURS = 90 * 24;
  private static final double[] SPREAD_OF_CHANCES = {
    0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95
  };
  // The distance from the 10% point of a normal variable to its 90% point.
  private static final double DECILES_IN_SD = 2.563;

  private final WearCase item;
  private final RiskTerms terms;
  private final WearSettings settings;
  private final double planned;
  private final double failure;
  private final double reading;
  private final double longest;

  private RiskPlanner(
      WearCase item, RiskTerms terms, WearSettings settings, double planned, double failure) {
    Parameters given = item.parameters();
    this.item = item;
    this.terms = terms;
    this.settings = settings;
    this.planned = planned;
    // A hidden failure waits half of the time between two readings.
    this.failure =
        failure
            + (Boolean.FALSE.equals(given.planning().failureEvident())
                ? terms.timing().everyH()
                    / 2
                    * requireNonNullElse(given.costs().costDowntimePerH(), 0.0)
                : 0);
    this.reading = requireNonNullElse(given.costs().costInspection(), 0.0);
    this.longest = requireNonNullElse(given.practice().maxIntervalH(), Double.POSITIVE_INFINITY);
  }

  /** Returns whether this is the planner for an item. */
  static boolean suits(WearCase item) {
    return item.wear().risk() != null
        && (item.policyAskedFor() == PolicyName.AUTO
            || item.policyAskedFor() == PolicyName.ON_CONDITION);
  }

  static WearAdvice advise(WearCase item, WearSettings settings) {
    NoWearAdvice.Needs needs = new NoWearAdvice.Needs();
    RiskPlanner planner =
        new RiskPlanner(
            item,
            requireNonNull(item.wear().risk()),
            settings,
            needs.get("cost_preventive", item.parameters().costs().costPreventive()),
            needs.get("cost_corrective", item.parameters().costs().costCorrective()));
    try {
      return needs
          .unmet()
          .map(obstacle -> planner.none(obstacle, List.of()))
          .orElseGet(planner::advice);
    } catch (RuntimeException e) {
      return planner.none(NoWearAdvice.searchFailed(e), List.of());
    }
  }

  private WearAdvice advice() {
    double reliability = requireNonNullElse(item.parameters().practice().minReliability(), 0.0);
    RiskRule best =
        RiskRule.best(
                terms.rules().stream()
                    .filter(rule -> rule.failureShare() <= 1 - reliability && rule.lifeShare() > 0)
                    .toList(),
                rule -> rate(byRisk(rule)))
            .orElse(null);
    if (best == null) {
      return none(
          new NoWearAdvice(
              Status.INFEASIBLE, "its readings give too little warning to meet min_reliability"),
          List.of());
    }
    double age =
        Arrays.stream(terms.newPart().hours())
            .map(hours -> Math.min(hours, longest))
            .filter(hours -> hours > 0)
            .boxed()
            .min(Comparator.comparingDouble(hours -> rate(byAge(hours))))
            .orElseThrow();
    double rate = rate(byRisk(best));
    double toFailure = rate(byAge(Double.POSITIVE_INFINITY));
    List<Candidate> candidates =
        List.of(
            candidate(
                PolicyName.ON_CONDITION, byRisk(best).meanH(), 1 - best.threshold(), byRisk(best)),
            candidate(PolicyName.AGE, age, null, byAge(age)),
            candidate(PolicyName.RUN_TO_FAILURE, null, null, byAge(Double.POSITIVE_INFINITY)));
    if (item.policyAskedFor() == PolicyName.AUTO
        && rate > (1 - settings.minSaving()) * rate(byAge(age))) {
      return none(
          new NoWearAdvice(Status.NOT_APPLICABLE, "replacing by its readings would save nothing"),
          candidates.subList(0, 1));
    }
    Double today = item.intervalToday();
    WearCycle asNow = byAge(requireNonNullElse(today, Double.POSITIVE_INFINITY));
    Recommendation.Economics economics =
        new Recommendation.Economics(rate, toFailure, today, rate(asNow), null)
            .at(rate, item.profile().hoursPerYear());
    double hours = byRisk(best).meanH();
    Due due = due(best);
    Recommendation.Action action =
        new Recommendation.Action(
            PolicyName.ON_CONDITION,
            new Recommendation.Interval(hours, null, null),
            null,
            null,
            null,
            null);
    String reason =
        RiskReason.of(item, terms, best, due, 1 - rate / rate(byAge(age)), 1 - rate / toFailure);
    boolean worn = due != null && due.nextAction() == NextAction.REPLACE_WORN;
    return new WearAdvice(
        row(Status.OK, reason, action, due, economics),
        candidates,
        null,
        terms.newPart().mean(),
        true,
        worn ? due : null,
        new WearTerms(
            Trace.point(hours, rate), byRisk(best), asNow, first(best), firstToday(today)));
  }

  private WearCycle byRisk(RiskRule rule) {
    double hours =
        Math.min(rule.lifeShare() * terms.newPart().mean(), terms.newPart().meanWithin(longest));
    return new WearCycle(
        hours,
        spread(longest),
        rule.failureShare() * terms.newPart().risk(longest),
        reading > 0 ? hours / terms.timing().everyH() : 0);
  }

  private WearCycle byAge(double age) {
    return new WearCycle(
        terms.newPart().meanWithin(age), spread(age), terms.newPart().risk(age), 0);
  }

  private double spread(double most) {
    return (Math.min(most, terms.newPart().quantile(0.9))
            - Math.min(most, terms.newPart().quantile(0.1)))
        / DECILES_IN_SD;
  }

  private double rate(WearCycle cycle) {
    return (planned + cycle.failureShare() * (failure - planned) + reading * cycle.inspections())
        / cycle.meanH();
  }

  private Candidate candidate(
      PolicyName policy, @Nullable Double interval, @Nullable Double reliability, WearCycle cycle) {
    return new Candidate(
        item.profile().key(),
        policy,
        SolverName.EXACT,
        policy == PolicyName.ON_CONDITION,
        new Candidate.Rule(interval, null, null, reliability),
        new Candidate.Price(
            rate(cycle),
            null,
            null,
            PlainWords.sentence(
                PlainWords.percent(cycle.failureShare()) + " of parts fail first")));
  }

  /**
   * Returns a quantile of the hours until the part goes. Further readings will put that off until
   * the usual warning before its failure.
   */
  private double hoursUntilReplaced(RiskRule rule, RemainingLife left, double chance) {
    double soonest = rule.hoursUntilPassed(left, terms.timing()) + terms.timing().leadH();
    double warning = (1 - rule.lifeShare()) * terms.newPart().mean();
    return Math.min(
        Math.max(soonest, left.quantile(chance) - warning),
        longest - requireNonNullElse(terms.ageH(), 0.0));
  }

  private @Nullable Due due(RiskRule rule) {
    RemainingLife left = terms.left();
    if (item.failed()) {
      return new Due(settings.asOf(), true, NextAction.REPLACE);
    } else if (item.wear().pastFailureLevel()
        || (left != null && rule.hoursUntilPassed(left, terms.timing()) == 0)) {
      return Due.wornOut(settings.asOf());
    }
    return left == null
        ? null
        : Due.after(
            NextAction.REPLACE,
            hoursUntilReplaced(rule, left, 0.5),
            item.profile().usage(),
            settings.asOf());
  }

  private Replacements.First first(RiskRule rule) {
    RemainingLife left = terms.left();
    return left == null
        ? new Replacements.First(new double[0], rule.failureShare())
        : new Replacements.First(
            Arrays.stream(SPREAD_OF_CHANCES)
                .map(chance -> Math.max(0, hoursUntilReplaced(rule, left, chance)))
                .toArray(),
            Math.max(rule.failureShare(), left.risk(terms.timing().leadH())));
  }

  private Replacements.First firstToday(@Nullable Double interval) {
    RemainingLife left = requireNonNullElse(terms.left(), terms.newPart());
    double latest =
        interval == null
            ? Double.POSITIVE_INFINITY
            : Math.max(0, interval - requireNonNullElse(terms.ageH(), 0.0));
    return new Replacements.First(
        Arrays.stream(SPREAD_OF_CHANCES)
            .map(chance -> Math.min(latest, left.quantile(chance)))
            .toArray(),
        left.risk(latest));
  }

  private WearAdvice none(NoWearAdvice obstacle, List<Candidate> candidates) {
    Due worn = item.wear().pastFailureLevel() ? Due.wornOut(settings.asOf()) : null;
    return new WearAdvice(
        row(
            obstacle.status(),
            "No plan from its readings can be made: " + obstacle.reason() + ".",
            null,
            worn,
            null),
        candidates,
        obstacle.reason(),
        terms.newPart().mean(),
        true,
        worn,
        null);
  }

  private Recommendation row(
      Status status,
      String reason,
      Recommendation.@Nullable Action action,
      @Nullable Due due,
      Recommendation.@Nullable Economics economics) {
    ItemProfile profile = item.profile();
    RemainingLife left = terms.left();
    return new Recommendation(
        new Recommendation.Subject(profile.key(), profile.assetClass(), profile.site()),
        new Recommendation.Verdict(
            status,
            Recommendation.Basis.POOLED,
            terms.support().thin(),
            item.costsEstimated(),
            false,
            terms.support().failedCheck(),
            reason),
        action,
        new Recommendation.Outlook(
            terms.ageH(),
            terms.cluster(),
            due,
            left == null ? null : left.risk(OUTLOOK_HOURS * profile.usage())),
        economics,
        null);
  }
}
