package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.ConditionPlanner;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.optimize.plan.Status;
import dev.mainstay.jobs.optimize.plan.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Solves one brief, and turns the answer into advice for each item that shares it. */
final class Adviser {
  private final Brief.Search search;
  private final WearSettings settings;
  private final ConditionPlanner planner;
  private final List<WearOptimum> optima;
  private final Map<Double, Double> currentRates = new HashMap<>();

  private Adviser(Brief.Search search, WearSettings settings) {
    this.search = search;
    this.settings = settings;
    this.planner =
        new ConditionPlanner(
            search.part(), search.goal(), settings.effort(), settings.seedFor(search));
    List<PolicyName> policies =
        search.policy() == PolicyName.AUTO ? planner.contenders() : List.of(search.policy());
    this.optima =
        policies.stream()
            .flatMap(policy -> planner.optimise(policy, search.solver()).stream())
            .toList();
  }

  static List<WearAdvice> advise(List<WearCase> items, WearSettings settings) {
    Brief brief = Brief.of(items.get(0), settings);
    if (brief instanceof Brief.Search search) {
      try {
        Adviser adviser = new Adviser(search, settings);
        return items.stream().map(adviser::advise).toList();
      } catch (RuntimeException e) {
        brief = Obstacle.searchFailed(e);
      }
    }
    Obstacle obstacle = (Obstacle) brief;
    return items.stream()
        .map(item -> new ItemAdvice(item, settings.asOf()).none(obstacle, List.of()))
        .toList();
  }

  private WearAdvice advise(WearCase item) {
    ItemAdvice advice = new ItemAdvice(item, settings.asOf());
    Optional<WearOptimum> chosen = planner.choose(optima);
    if (chosen.isEmpty()) {
      Obstacle obstacle =
          optima.isEmpty()
              ? new Obstacle(
                  Status.NOT_APPLICABLE,
                  "the solver "
                      + Words.name(search.solver())
                      + " does not suit this wear policy, so use auto or ga")
              : new Obstacle(
                  Status.INFEASIBLE,
                  "no rule within the item's interval limits meets min_reliability");
      return advice.none(obstacle, optima);
    }
    WearOptimum best = chosen.get();
    double neglect = search.part().costs().downtimePerHour();
    boolean free =
        search.goal().minReliability() == 0 && search.goal().maxInterval() == Double.MAX_VALUE;
    if (free && best.price().cost().rate() > (1 - settings.minSaving()) * neglect) {
      return advice.leaveAlone(optima, economics(item, best, neglect));
    }
    return advice.follow(
        best, optima, economics(item, best, best.price().cost().rate()), search.goal());
  }

  private Recommendation.Economics economics(WearCase item, WearOptimum best, double rate) {
    Double interval = item.parameters().practice().currentIntervalH();
    Double current =
        interval == null
            ? null
            : currentRates.computeIfAbsent(interval, hours -> rateEvery(hours, best));
    return new Recommendation.Economics(
            rate, search.part().costs().downtimePerHour(), interval, current, null)
        .at(rate, item.profile().hoursPerYear());
  }

  // Today's threshold is not on record. Lending it the best one keeps the saving from being
  // flattered.
  private @Nullable Double rateEvery(double hours, WearOptimum best) {
    WearPolicy today = best.policy().every(hours);
    return planner.price(today).map(price -> price.cost().rate()).orElse(null);
  }
}
