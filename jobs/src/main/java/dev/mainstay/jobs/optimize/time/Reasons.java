package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.fit.Prior;
import dev.mainstay.core.life.Belief;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Explains an item's advice in a few sentences: the evidence, the action, and what to beware of.
 */
record Reasons(FittedItem item, Question question, Advice advice) {
  // With an upper bound under this, more data would hardly change the advice.
  private static final double MILD_SHAPE = 1.5;

  String text() {
    return PlainWords.sentences(Stream.concat(Stream.of(finding()), caveats().stream()).toList());
  }

  private String finding() {
    return switch (advice.verdict()) {
      case PLANNED_WORK_PAYS -> basis() + ": " + work() + gain();
      case PLANNED_WORK_REQUIRED ->
          basis()
              + ", but the limits forbid running to failure: "
              + work()
              + " meets them at the least cost";
      case KEEP_TODAYS_INTERVAL ->
          basis() + ": keep " + work() + ", since stopping is the greater risk";
      case RUN_TO_FAILURE_ASKED -> "Running to failure was asked for in the parameters";
      case FAILURE_IS_CHEAPER -> "A failure costs no more than preventing it, so run to failure";
      case SAVES_TOO_LITTLE ->
          basis()
              + ", but planned work would save under "
              + PlainWords.percent(question.minSaving())
              + " at these costs";
      default ->
          basis()
              + ": "
              + (renews() ? "replacing" : "overhauling")
              + " early "
              + (isUndecided() ? "cannot be justified yet" : "would not help");
    };
  }

  private String basis() {
    LifeModel model = model();
    String shape = " (" + LawWording.brief(model.estimate()) + ")";
    if (item.basis().method() == FitBasis.Method.GIVEN) {
      return "The given life " + (model.showsWearOut() ? "wears out" : "does not wear out") + shape;
    }
    if (item.parameters().model().shape() != null) {
      return "The given shape of "
          + PlainWords.number(model.life().shape())
          + " means "
          + (model.showsWearOut() ? "" : "no ")
          + "wear-out, with the scale from "
          + BasisWording.failures(item);
    }
    Prior prior = item.basis().prior();
    if (model.showsWearOut()
        && prior != null
        && (prior.source() != Prior.Source.MAKER || item.basis().isThin())) {
      return "Wear-out shows in "
          + (prior.source() == Prior.Source.MAKER ? "the maker's figures" : "other peer groups")
          + ", beside "
          + BasisWording.failures(item)
          + shape;
    }
    if (model.otherLaw() != null && !model.showsWearOut()) {
      return "No clear wear-out in " + BasisWording.failures(item) + shape;
    }
    if (model.showsWearOut()) {
      return (renews() ? "Wear-out shows in " : "Ageing despite repairs shows in ")
          + BasisWording.failures(item)
          + shape;
    }
    if (isUndecided()) {
      Bounds bounds = requireNonNull(model.belief()).shapeBounds();
      return "Wear-out is neither shown nor ruled out by "
          + BasisWording.failures(item)
          + " (shape "
          + PlainWords.number(bounds.low())
          + " to "
          + PlainWords.number(bounds.high())
          + ")";
    }
    return "No sign of wear-out in " + BasisWording.failures(item);
  }

  private boolean isUndecided() {
    Belief belief = model().belief();
    return model().otherLaw() != null
        || (belief != null
            && belief.shapeBounds().high()
                > (advice.verdict() == Advice.Verdict.NO_WEAR_OUT ? MILD_SHAPE : 1));
  }

  private String work() {
    Rule rule = requireNonNull(chosen().rule());
    return TimePolicy.named(chosen().policy())
        .orElseThrow()
        .describe(rule, hours -> PlainWords.span(hours, item.profile().clock()));
  }

  private String gain() {
    Double nothing = advice.runToFailureRate();
    double rate = requireNonNull(chosen().cost()).rate();
    if (question.situation().attitude().riskWeight() > 0) {
      return " gives the best balance of cost and risk";
    }
    return nothing == null
        ? " costs least"
        : " costs " + PlainWords.percent(1 - rate / nothing) + " less than running to failure";
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    Rule rule = chosen().rule();
    double oldest = item.basis().totals().oldest();
    boolean fitted = item.basis().method() != FitBasis.Method.GIVEN;
    if (rule != null) {
      Limits.Limit limit =
          IntervalRange.of(question.situation(), rule.periods()).binding(rule.interval());
      if (limit != null) {
        caveats.add(PlainWords.name(limit) + " sets the interval");
      }
    } else if (fitted
        && question.today() != null
        && advice.verdict() != Advice.Verdict.FAILURE_IS_CHEAPER
        && model().estimate().quantile(0.5) > oldest) {
      caveats.add(
          "no part has been seen past "
              + PlainWords.span(oldest, item.profile().clock())
              + ", so lengthen today's interval in steps");
    }
    caveats.addAll(DataCautions.about(item, rule == null ? null : rule.interval()));
    return caveats;
  }

  private boolean renews() {
    return model().repair() == Repair.REPLACE;
  }

  private LifeModel model() {
    return question.situation().model();
  }

  private Optimum chosen() {
    return requireNonNull(advice.chosen());
  }
}
