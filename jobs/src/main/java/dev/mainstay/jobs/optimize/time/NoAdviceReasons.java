package dev.mainstay.jobs.optimize.time;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.IntervalRange;
import dev.mainstay.core.policy.Limits;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.jobs.fit.FitBasis;
import dev.mainstay.jobs.fit.FitStatus;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import dev.mainstay.jobs.optimize.advice.Status;

/** Explains in one sentence why an item has no advice, and what would give it some. */
final class NoAdviceReasons {
  private NoAdviceReasons() {}

  static String explain(FittedItem item, Status status) {
    return switch (status) {
      case RETIRED -> "The asset is retired. Its history still informs its peers.";
      case PRESUMED_RETIRED ->
          "Its orders and readings stopped on "
              + item.profile().silentSince()
              + ", so the asset is taken to have left service. If it has not, give it a retired date in the future.";
      case NOT_ESTIMABLE -> noModel(item);
      case FIT_FAILED ->
          "No model could be worked out from this history ("
              + item.basis().fault()
              + "): check its dates and hours for extreme values, or give shape and scale_h.";
      case NEEDS_COSTS -> noCosts(item);
      case NOT_APPLICABLE ->
          "The policy that was asked for needs wear readings or wear parameters, and the item has none.";
      default ->
          "The search for the best interval failed: check the item's parameters for extreme values.";
    };
  }

  static String explain(FittedItem item, Question question, Advice advice) {
    return switch (advice.verdict()) {
      case NEEDS_PREVENTIVE_COST -> noCosts(item);
      case INFEASIBLE -> infeasible(item, question);
      case SOLVER_DOES_NOT_APPLY ->
          "The solver "
              + PlainWords.name(question.solver())
              + " cannot optimise this item's policies: use auto, golden or ga.";
      default -> unsuited(question);
    };
  }

  private static String noModel(FittedItem item) {
    FitBasis basis = item.basis();
    long failures = basis.totals().failures();
    if (basis.status() == FitStatus.UNBOUNDED) {
      return "No failure-free period fits best for "
          + BasisWording.failures(item)
          + ": use fit_method mle or pooled.";
    }
    if (basis.status() == FitStatus.NOT_APPLICABLE) {
      return "fit_method "
          + PlainWords.name(basis.method())
          + " does not suit this item's history or parameters: use mle or pooled.";
    }
    if (item.parameters().model().repair() == Repair.PARTIAL) {
      return "Partial repair needs a repair factor, which "
          + PlainWords.count(failures, "failure")
          + " cannot give: set repair to replace or minimal.";
    }
    if (basis.totals().exposure() == 0) {
      return "No operating time of known age has been seen: give shape and scale_h, or an installed date.";
    }
    String seen =
        failures == 0
            ? "No failure in "
                + PlainWords.span(basis.totals().exposure(), item.profile().clock())
                + (BasisWording.isShared(item) ? " of " + BasisWording.peers(item) : "")
            : "No life model follows from " + BasisWording.failures(item);
    String cure =
        basis.method() == FitBasis.Method.POOLED
            ? "give shape and scale_h, or prior_mean_life_h and prior_shape,"
            : "use fit_method pooled";
    return seen + leastLife(item) + ": " + cure + " to get an interval.";
  }

  private static String leastLife(FittedItem item) {
    Double least = item.basis().leastScaleH();
    if (least == null) {
      return "";
    }
    return item.parameters().model().shape() == null
        ? ". At a constant failure rate the mean life is at least "
            + PlainWords.span(least, item.profile().clock())
            + " with 95% confidence"
        : ". At the given shape the scale is at least "
            + PlainWords.span(least, item.profile().clock())
            + " with 95% confidence";
  }

  private static String noCosts(FittedItem item) {
    Parameters.Costs costs = item.parameters().costs();
    String missing =
        costs.costCorrective() != null
            ? "cost_preventive"
            : costs.costPreventive() != null
                ? "cost_corrective"
                : "cost_preventive and cost_corrective";
    boolean wears = requireNonNull(item.model()).showsWearOut();
    String life =
        item.basis().method() == FitBasis.Method.GIVEN
            ? "The life is given"
            : (wears ? "Wear-out shows in " : "No clear wear-out in ")
                + BasisWording.failures(item);
    return life
        + ", but nothing can be priced without "
        + missing
        + " in the parameters or the work orders.";
  }

  private static String infeasible(FittedItem item, Question question) {
    if (question.policy() == PolicyName.RUN_TO_FAILURE) {
      return "Running to failure was asked for, but cannot meet max_interval_h or min_reliability.";
    }
    Limits limits = question.situation().limits();
    IntervalRange range = IntervalRange.of(question.situation(), 1);
    if (!range.isEmpty()) {
      range = IntervalRange.of(question.situation(), requireNonNullElse(limits.periods(), 1));
    }
    return "No interval meets the limits: "
        + PlainWords.name(requireNonNullElse(range.cap(), Limits.Limit.MIN_RELIABILITY))
        + " allows at most "
        + PlainWords.span(range.longest(), item.profile().clock())
        + (limits.minInterval() == null
            ? "."
            : ", and min_interval_h is "
                + PlainWords.span(range.shortest(), item.profile().clock())
                + ".");
  }

  private static String unsuited(Question question) {
    Situation situation = question.situation();
    String policy = "The policy " + PlainWords.name(question.policy());
    if (question.policy() == PolicyName.IMPERFECT && situation.model().repair() == Repair.MINIMAL) {
      return policy
          + (situation.costs().service() == null
              ? " needs cost_service."
              : " needs ageing, or services in the history to estimate it from.");
    }
    return policy
        + " does not suit an item whose repair is "
        + PlainWords.name(situation.model().repair())
        + ".";
  }
}
