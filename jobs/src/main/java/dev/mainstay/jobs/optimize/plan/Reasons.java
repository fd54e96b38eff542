package dev.mainstay.jobs.optimize.plan;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Belief;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.jobs.fit.Evidence;
import dev.mainstay.jobs.fit.FittedItem;
import java.util.ArrayList;
import java.util.List;

/** Explains an item's advice in one sentence: the evidence, the action, and what to beware of. */
record Reasons(FittedItem item, Question question, Advice advice) {
  // With an upper bound under this, more data would hardly change the advice.
  private static final double MILD_SHAPE = 1.5;

  String sentence() {
    StringBuilder sentence = new StringBuilder(finding());
    caveats().forEach(caveat -> sentence.append("; ").append(caveat));
    return sentence.append('.').toString();
  }

  private String finding() {
    return switch (advice.verdict()) {
      case PLANNED_WORK_PAYS -> evidence() + ": " + work() + gain();
      case PLANNED_WORK_REQUIRED ->
          evidence()
              + ", but the limits forbid running to failure: "
              + work()
              + " meets them at the least cost";
      case KEEP_TODAYS_INTERVAL ->
          evidence() + ": keep " + work() + ", since stopping is the worse bet";
      case RUN_TO_FAILURE_ASKED -> "Running to failure was asked for in the parameters";
      case FAILURE_IS_CHEAPER -> "A failure costs no more than preventing it, so run to failure";
      case SAVES_TOO_LITTLE ->
          evidence()
              + ", but planned work would save under "
              + Words.percent(question.minSaving())
              + " at these costs";
      default ->
          evidence()
              + ": "
              + (renews() ? "replacing" : "overhauling")
              + " early "
              + (isUndecided() ? "cannot be justified yet" : "would not help");
    };
  }

  private String evidence() {
    LifeModel model = model();
    String shape = " (shape " + Words.number(model.life().shape()) + ")";
    if (item.evidence().method() == Evidence.Method.GIVEN) {
      return "The given life " + (model.showsWearOut() ? "wears out" : "does not wear out") + shape;
    }
    if (item.parameters().model().shape() != null) {
      return "The given shape of "
          + Words.number(model.life().shape())
          + " means "
          + (model.showsWearOut() ? "" : "no ")
          + "wear-out, with the scale from "
          + Sources.failures(item);
    }
    if (model.showsWearOut()) {
      return (renews() ? "Wear-out shows in " : "Ageing despite repairs shows in ")
          + Sources.failures(item)
          + shape;
    }
    if (isUndecided()) {
      Bounds bounds = requireNonNull(model.belief()).shapeBounds();
      return "Wear-out is neither shown nor ruled out by "
          + Sources.failures(item)
          + " (shape "
          + Words.number(bounds.low())
          + " to "
          + Words.number(bounds.high())
          + ")";
    }
    return "No sign of wear-out in " + Sources.failures(item);
  }

  private boolean isUndecided() {
    Belief belief = model().belief();
    return belief != null
        && belief.shapeBounds().high()
            > (advice.verdict() == Advice.Verdict.NO_WEAR_OUT ? MILD_SHAPE : 1);
  }

  private String work() {
    Rule rule = requireNonNull(chosen().rule());
    String hours = Words.hours(rule.interval());
    return switch (chosen().policy()) {
      case AGE -> "replacing at " + hours + " of age";
      case BLOCK -> "replacing every " + hours;
      case IMPERFECT ->
          rule.periods() == 1
              ? "overhauling every " + hours
              : "servicing every "
                  + hours
                  + " and overhauling every "
                  + Words.hours(rule.periods() * rule.interval());
      default -> "overhauling every " + hours;
    };
  }

  private String gain() {
    Double nothing = advice.runToFailureRate();
    double rate = requireNonNull(chosen().cost()).rate();
    if (question.situation().attitude().riskWeight() > 0) {
      return " gives the best balance of cost and risk";
    }
    return nothing == null
        ? " costs least"
        : " costs " + Words.percent(1 - rate / nothing) + " less than running to failure";
  }

  private List<String> caveats() {
    List<String> caveats = new ArrayList<>();
    Rule rule = chosen().rule();
    double oldest = item.evidence().totals().oldest();
    boolean fitted = item.evidence().method() != Evidence.Method.GIVEN;
    if (rule != null) {
      Limits.Limit limit =
          IntervalRange.of(question.situation(), rule.periods()).binding(rule.interval());
      if (limit != null) {
        caveats.add(Words.name(limit) + " sets the interval");
      }
    } else if (fitted
        && question.today() != null
        && advice.verdict() != Advice.Verdict.FAILURE_IS_CHEAPER
        && model().life().quantile(0.5) > oldest) {
      caveats.add(
          "no part has been seen past "
              + Words.hours(oldest)
              + ", so lengthen today's interval in steps");
    }
    caveats.addAll(Doubts.about(item, rule == null ? null : rule.interval()));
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
