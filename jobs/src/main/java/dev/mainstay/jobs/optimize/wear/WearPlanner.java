package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.IntervalCosts;
import dev.mainstay.core.condition.SharedPlanner;
import dev.mainstay.core.condition.WearCosts;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Advises items whose questions differ in nothing but costs. */
final class WearPlanner {
  private final WearQuestion.Search search;
  private final WearSettings settings;
  private final SharedPlanner planner;
  private final Map<WearCosts, Answer> answers = new HashMap<>();
  private final Map<WearCosts, NoWearAdvice> failures = new HashMap<>();

  /** What all items with the same costs are told. */
  private record Answer(
      List<WearOptimum> optima, @Nullable WearOptimum chosen, @Nullable IntervalCosts nearby) {}

  private WearPlanner(WearQuestion.Search search, WearSettings settings) {
    this.search = search;
    this.settings = settings;
    this.planner =
        new SharedPlanner(
            search.part(),
            search.goal(),
            search.policy(),
            search.solver(),
            settings.effort(),
            settings.seedFor(search));
  }

  static List<WearAdvice> advise(List<WearCase> items, WearSettings settings) {
    if (RiskPlanner.suits(items.get(0))) {
      return items.stream().map(item -> RiskPlanner.advise(item, settings)).toList();
    }
    WearQuestion question = WearQuestion.of(items.get(0), settings);
    if (question instanceof NoWearAdvice obstacle) {
      return items.stream()
          .map(item -> new WearRows(item, settings.asOf()).none(obstacle, List.of()))
          .toList();
    }
    WearPlanner planner = new WearPlanner((WearQuestion.Search) question, settings);
    List<WearCosts> costs =
        items.stream()
            .map(item -> ((WearQuestion.Search) WearQuestion.of(item, settings)).part().costs())
            .toList();
    // Costs that come in rising order would each be searched at the edge of what the last covers.
    List<WearCosts> mixed = new ArrayList<>(new LinkedHashSet<>(costs));
    Collections.shuffle(mixed, new Random(settings.seed().value()));
    mixed.forEach(planner::admit);
    return IntStream.range(0, items.size())
        .mapToObj(i -> planner.guarded(items.get(i), costs.get(i)))
        .toList();
  }

  private void admit(WearCosts costs) {
    try {
      planner.admit(costs);
    } catch (RuntimeException e) {
      failures.put(costs, NoWearAdvice.searchFailed(e));
    }
  }

  private WearAdvice guarded(WearCase item, WearCosts costs) {
    NoWearAdvice failure = failures.get(costs);
    if (failure == null) {
      try {
        return advise(item, costs);
      } catch (RuntimeException e) {
        failure = NoWearAdvice.searchFailed(e);
      }
    }
    return new WearRows(item, settings.asOf()).none(failure, List.of());
  }

  private Answer answer(WearCosts costs) {
    List<WearOptimum> optima = planner.optima(costs);
    WearOptimum chosen = planner.choose(optima).orElse(null);
    return new Answer(
        optima,
        chosen,
        chosen == null || isNotWorthIt(chosen, costs) ? null : planner.around(chosen, costs));
  }

  private boolean isNotWorthIt(WearOptimum best, WearCosts costs) {
    boolean free =
        search.goal().minReliability() == 0 && search.goal().maxInterval() == Double.MAX_VALUE;
    return free
        && best.price().cost().rate() > (1 - settings.minSaving()) * costs.downtimePerHour();
  }

  private WearAdvice advise(WearCase item, WearCosts costs) {
    WearRows advice = new WearRows(item, settings.asOf());
    Answer answer = answers.computeIfAbsent(costs, this::answer);
    List<WearOptimum> optima = answer.optima();
    WearOptimum best = answer.chosen();
    if (best == null) {
      NoWearAdvice obstacle =
          optima.isEmpty()
              ? new NoWearAdvice(
                  Status.NOT_APPLICABLE,
                  "the solver "
                      + PlainWords.name(search.solver())
                      + " does not suit this wear policy, so use auto or ga")
              : new NoWearAdvice(
                  Status.INFEASIBLE,
                  "no rule within the item's interval limits meets min_reliability");
      return advice.none(obstacle, optima);
    }

    Double interval = item.parameters().practice().currentIntervalH();
    // Today's threshold is not on record. Lending it the best one keeps the saving from being
    // flattered.
    Optional<SharedPlanner.AtFixedInterval> today =
        Optional.ofNullable(interval).flatMap(hours -> planner.every(hours, best, costs));
    double rate = answer.nearby() == null ? costs.downtimePerHour() : best.price().cost().rate();
    Recommendation.Economics economics =
        new Recommendation.Economics(
                rate,
                costs.downtimePerHour(),
                interval,
                today.map(SharedPlanner.AtFixedInterval::rate).orElse(null),
                null)
            .at(rate, item.profile().hoursPerYear());
    return answer.nearby() == null
        ? advice.leaveAlone(optima, economics)
        : advice.follow(
            best,
            answer.nearby(),
            planner.cycle(best),
            today.map(SharedPlanner.AtFixedInterval::cycle).orElse(null),
            optima,
            economics,
            search.goal());
  }
}
