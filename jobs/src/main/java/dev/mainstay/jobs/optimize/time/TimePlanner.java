package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FitStatus;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.ItemProfile;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Action;
import dev.mainstay.jobs.optimize.advice.Status;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a fitted item into a question for the optimiser, and the answer into the item's rows. */
public record TimePlanner(LocalDate asOf, Seed seed, double minSaving) implements Serializable {

  // Transformers and mains are planned for some 60 to 80 years, and nothing for longer.
  private static final int LONGEST_YEARS = 100;

  /** Answers a question; null if the search failed. */
  @FunctionalInterface
  public interface AdviceSource {
    @Nullable Advice answer(Question question);
  }

  /**
   * Returns nothing for an item that is retired, has no model or costs, or asks for a wear policy.
   */
  public Optional<Question> question(FittedItem item) {
    Parameters.Choice choice = item.parameters().choice();
    PolicyName policy = requireNonNullElse(choice.policy(), PolicyName.AUTO);
    SolverName solver = requireNonNullElse(choice.solver(), SolverName.AUTO);
    return PolicyInputs.of(item, seed)
        .filter(situation -> !item.profile().retired() && !policy.needsWearModel())
        .map(
            situation ->
                new Question(
                    situation, policy, solver, minSaving, PolicyInputs.today(item, situation)));
  }

  public ItemPlan plan(FittedItem item, AdviceSource answers) {
    Question question = question(item).orElse(null);
    if (question == null) {
      Status status = obstacle(item);
      return new ItemPlan(
          item, without(item, status, NoAdviceReasons.explain(item, status)), List.of());
    }
    Advice advice = answers.answer(question);
    if (advice == null) {
      Status failed = Status.SEARCH_FAILED;
      return new ItemPlan(
          item, without(item, failed, NoAdviceReasons.explain(item, failed)), List.of());
    }
    List<Candidate> candidates = candidates(item, advice);
    if (advice.chosen() == null) {
      String reason = NoAdviceReasons.explain(item, question, advice);
      return new ItemPlan(item, without(item, status(advice.verdict()), reason), candidates);
    }
    String reason = new Reasons(item, question, advice).text();
    if (isNeverDue(item, question, advice)) {
      advice =
          new Question(
                  question.situation(),
                  PolicyName.RUN_TO_FAILURE,
                  question.solver(),
                  minSaving,
                  question.today())
              .answer();
      candidates = candidates(item, advice);
      reason =
          PlainWords.sentences(
              Stream.concat(
                      Stream.of(
                          "No planned work would fall due for over "
                              + LONGEST_YEARS
                              + " years, so run to failure"),
                      DataCautions.about(item, null).stream())
                  .toList());
    }
    Action action = action(question.situation(), requireNonNull(advice.chosen()), advice.bounds());
    Recommendation.Verdict verdict = verdict(item, Status.OK, reason);
    Savings savings = Savings.of(item, question, advice);
    if (savings.capped()) {
      verdict =
          verdict.adding(
              "the saving counts only what today's work costs, and not any early failures that it may cause");
    }
    Recommendation recommendation =
        new Recommendation(
            subject(item),
            verdict,
            action,
            DueDates.of(item, action, asOf),
            savings.economics(),
            null);
    return new ItemPlan(item, recommendation, candidates);
  }

  private static List<Candidate> candidates(FittedItem item, Advice advice) {
    return advice.candidates().stream()
        .map(each -> Candidates.of(item.profile().key(), each, advice))
        .toList();
  }

  private static boolean isNeverDue(FittedItem item, Question question, Advice advice) {
    Rule rule = requireNonNull(advice.chosen()).rule();
    return rule != null
        && question.policy() == PolicyName.AUTO
        && !question.situation().limits().forbidRunningToFailure()
        && rule.interval() - item.state().leastAgeH()
            > LONGEST_YEARS * question.situation().attitude().hoursPerYear();
  }

  private static Status obstacle(FittedItem item) {
    if (item.profile().retired()) {
      return item.profile().silentSince() == null ? Status.RETIRED : Status.PRESUMED_RETIRED;
    }
    if (requireNonNullElse(item.parameters().choice().policy(), PolicyName.AUTO).needsWearModel()) {
      return Status.NOT_APPLICABLE;
    }
    return item.model() != null
        ? Status.NEEDS_COSTS
        : item.basis().status() == FitStatus.FIT_FAILED ? Status.FIT_FAILED : Status.NOT_ESTIMABLE;
  }

  private static Status status(Advice.Verdict verdict) {
    return switch (verdict) {
      case NEEDS_PREVENTIVE_COST -> Status.NEEDS_COSTS;
      case INFEASIBLE -> Status.INFEASIBLE;
      default -> Status.NOT_APPLICABLE;
    };
  }

  private static Action action(Situation situation, Optimum chosen, @Nullable Bounds bounds) {
    Rule rule = chosen.rule();
    if (rule == null) {
      return new Action(chosen.policy(), null, null, null, null, null);
    }
    Limits.Limit binding = IntervalRange.of(situation, rule.periods()).binding(rule.interval());
    return new Action(
        chosen.policy(),
        new Recommendation.Interval(
            rule.interval(),
            bounds == null || bounds.low() == 0 ? null : bounds.low(),
            bounds == null || Double.isInfinite(bounds.high()) ? null : bounds.high()),
        Candidates.periods(chosen),
        null,
        binding == null ? null : PlainWords.name(binding),
        null);
  }

  private Recommendation without(FittedItem item, Status status, String reason) {
    return new Recommendation(
        subject(item),
        verdict(item, status, reason),
        null,
        DueDates.of(item, null, asOf),
        null,
        null);
  }

  private static Recommendation.Subject subject(FittedItem item) {
    ItemProfile profile = item.profile();
    return new Recommendation.Subject(profile.key(), profile.assetClass(), profile.site());
  }

  private static Recommendation.Verdict verdict(FittedItem item, Status status, String reason) {
    FitBasis fit = item.basis();
    Prior prior = fit.prior();
    Recommendation.Basis basis =
        switch (fit.method()) {
          case GIVEN -> Recommendation.Basis.GIVEN;
          case POOLED ->
              prior != null
                  ? (prior.source() == Prior.Source.MAKER
                      ? Recommendation.Basis.MAKER
                      : Recommendation.Basis.BORROWED)
                  : item.profile().assetClass() == null
                      ? Recommendation.Basis.OWN
                      : Recommendation.Basis.POOLED;
          case MLE, MLE3, RANK_REGRESSION -> Recommendation.Basis.OWN;
        };
    return new Recommendation.Verdict(
        status,
        item.model() == null ? null : basis,
        fit.isThin(),
        item.costsEstimated(),
        !item.oddities().equals(FittedItem.Oddities.NONE),
        item.failedCheck(),
        reason);
  }
}
