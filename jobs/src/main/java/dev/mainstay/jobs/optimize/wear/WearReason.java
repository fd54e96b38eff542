package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.condition.HiddenBlock;
import dev.mainstay.core.condition.InspectByCluster;
import dev.mainstay.core.condition.InspectHybrid;
import dev.mainstay.core.condition.InspectQuantile;
import dev.mainstay.core.condition.WearOptimum;
import dev.mainstay.core.condition.WearPolicy;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.cluster.WearEstimate;
import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sentences that go with advice from wear. */
public final class WearReason {

  private WearReason() {}

  static String of(WearCase item, AppliedRule rule, @Nullable String bindingLimit) {
    WearEstimate.WearBasis basis = rule.estimate().basis();
    List<String> clauses = new ArrayList<>();
    String held = bindingLimit == null ? "" : " within " + bindingLimit;

    clauses.add(
        urgency(rule)
            + instruction(rule)
            + ", which costs least"
            + held
            + " "
            + grounds(rule.estimate()));
    int clusters = rule.estimate().qualities().size();
    if (!basis.given() && clusters > 1 && rule.estimate().currentPart() != null) {
      clauses.add(
          "this part is most likely in cluster "
              + (rule.estimate().quality() + 1)
              + " of "
              + clusters);
    }
    if (rule.isAheadOfItsAge() && !rule.isWornOut()) {
      clauses.add("the part in place is due by its last reading, not by its age");
    }
    if (rule.wasReadEarly()) {
      clauses.add(
          "the part in place is under half worn, so the threshold waits for its first inspection");
    }
    if (basis.isThin()) {
      clauses.add(
          "the advice errs on the safe side, as "
              + PlainWords.count(basis.steps(), "step")
              + " between readings leave the wear uncertain");
    }
    clauses.addAll(rule.estimate().cautions());
    if (rule.optimum().price().isRough()) {
      clauses.add(
          "failures so rare and costly are hard to simulate, so this may not be the best rule: raise wear.search_cycles and wear.final_cycles, or use policy and solver auto");
    }
    if (Objects.requireNonNullElse(item.parameters().choice().discountPerYear(), 0.0) > 0) {
      clauses.add("wear policies are not discounted");
    }
    if (item.parameters().practice().opportunityGapH() != null) {
      clauses.add(
          "if you must wait for a spare or for a chance to inspect, follow the stocks table");
    }
    return PlainWords.sentences(clauses);
  }

  static String notWorthIt(double downtimePerHour) {
    return "No inspection or replacement pays, because a failed part costs only "
        + PlainWords.money(downtimePerHour)
        + " an hour: check cost_downtime_per_h.";
  }

  /**
   * Returns what a reader of {@code policies} needs besides the item's own interval and threshold.
   */
  static String note(AppliedRule rule) {
    WearOptimum optimum = rule.optimum();
    WearPolicy policy = optimum.policy();
    List<String> clauses = new ArrayList<>();
    if (policy instanceof InspectByCluster || policy instanceof InspectHybrid) {
      clauses.add(
          "the first inspection is at " + PlainWords.span(policy.firstInterval(), rule.clock()));
      for (int quality = 0; quality < rule.estimate().qualities().size(); quality++) {
        clauses.add(
            "inspect cluster "
                + (quality + 1)
                + " every "
                + PlainWords.span(policy.interval(quality, 0), rule.clock())
                + ", replacing at "
                + rule.level(policy.threshold(quality).orElseThrow()));
      }
    } else if (policy instanceof InspectQuantile quantile) {
      clauses.add(
          "the wait falls from "
              + PlainWords.span(quantile.firstInterval(), rule.clock())
              + " for a new part to "
              + PlainWords.span(quantile.interval(0, quantile.threshold()), rule.clock())
              + " at the threshold");
    }
    clauses.add(
        PlainWords.percent(optimum.price().failureShare())
            + " of parts fail first, unseen until the next action");
    if (!optimum.feasible()) {
      clauses.add("that breaks min_reliability");
    }
    return PlainWords.sentences(clauses);
  }

  /** Words the level at that wear, to three digits of a life's wear wherever the scale starts. */
  public static String level(WearScale scale, double limit, double wear) {
    int decimals = 2 - (int) Math.floor(Math.log10(limit));
    return BigDecimal.valueOf(scale.levelAt(wear))
        .setScale(decimals, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }

  private static String urgency(AppliedRule rule) {
    if (rule.isWornOut()) {
      String passed = rule.policy() instanceof HiddenBlock ? "failure level" : "threshold";
      return "replace it now, as it is past its " + passed + ". Then ";
    }
    if (rule.needsReadingAgain()) {
      return "read it again now. Then ";
    }
    Double risk = rule.estimate().failureProbability(0);
    return risk != null && risk > 0.5
        ? "see to it now, as it has probably reached failure_level unseen. Then "
        : "";
  }

  private static String instruction(AppliedRule rule) {
    WearPolicy policy = rule.policy();
    String hours = PlainWords.span(rule.interval(), rule.clock());
    if (policy instanceof HiddenBlock) {
      return "replace every " + hours + " without inspecting";
    }
    String replace =
        " and replace at a level of "
            + rule.level(policy.threshold(rule.estimate().quality()).orElseThrow());
    if (policy instanceof InspectQuantile) {
      return "inspect "
          + hours
          + " after the last reading or renewal, sooner as the part wears,"
          + replace;
    }
    String extra =
        policy instanceof InspectHybrid hybrid
            ? " and once more at an age of "
                + PlainWords.span(hybrid.learningAge(), rule.clock())
                + ","
            : "";
    return "inspect every " + hours + extra + replace;
  }

  private static String grounds(WearEstimate estimate) {
    WearEstimate.WearBasis basis = estimate.basis();
    if (basis.given()) {
      return "for the wear parameters given";
    }

    String law =
        switch (estimate.qualities().wear(0).law()) {
          case LINEAR -> "";
          case AGE -> ", whose rate changes with age";
          case LEVEL -> ", whose rate changes with the level";
          case AGE_AND_LEVEL, RUNAWAY -> ", whose rate changes with age and level";
        };
    return "for the wear measured on " + PlainWords.count(basis.units(), "part") + law;
  }
}
