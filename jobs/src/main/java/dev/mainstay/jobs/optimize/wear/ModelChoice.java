package dev.mainstay.jobs.optimize.wear;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.Candidate;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Recommendation.Due;
import dev.mainstay.jobs.optimize.advice.Recommendation.Outlook;
import dev.mainstay.jobs.optimize.advice.Recommendation.Verdict;
import dev.mainstay.jobs.optimize.advice.Status;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses between an item's life model and its wear model. Cost cannot decide it: one takes a
 * failure to be seen at once, and the other to stay hidden.
 */
final class ModelChoice {
  // Parts that fail in under this share of the life their wear allows are failing of something
  // else.
  private static final double EARLY = 0.75;
  private static final double LIKELY = 0.5;

  private ModelChoice() {}

  static ItemPlan withoutWear(ItemPlan plan) {
    if (!wantsWear(plan) || !verdict(plan).status().isInService()) {
      return plan;
    }
    String reason =
        "The policy asked for needs a wear model: give inspections and failure_level, or failure_level with wear_shape_per_h and wear_rate.";
    Recommendation row = plan.recommendation();
    Verdict verdict = new Verdict(Status.NEEDS_READINGS, null, false, false, false, false, reason);
    return new ItemPlan(plan.item(), row.with(verdict, row.outlook()), plan.candidates());
  }

  static ItemPlan between(ItemPlan plan, WearAdvice wear) {
    Status byLife = verdict(plan).status();
    boolean noLifeModel = plan.item().model() == null;
    if (wantsWear(plan)) {
      return useWear(plan, wear, noLifeModel ? null : "this policy was asked for");
    }
    if (wear.objection() != null) {
      boolean nothingElse =
          noLifeModel && wear.recommendation().verdict().status() != Status.NOT_APPLICABLE;
      return nothingElse ? useWear(plan, wear, null) : keepLife(plan, wear, wear.objection());
    }
    if (byLife != Status.OK) {
      return useWear(plan, wear, noLifeModel ? null : "that gives no advice");
    }
    if (Objects.requireNonNull(wear.recommendation().action()).policy() == PolicyName.ON_CONDITION
        && !failsEarly(plan, wear)) {
      return useWear(plan, wear, null);
    }
    if (!verdict(plan).thinData() && wear.recommendation().verdict().thinData()) {
      return keepLife(plan, wear, "there are few readings and enough failures");
    }
    if (!verdict(plan).thinData() && failsEarly(plan, wear)) {
      return keepLife(
          plan, wear, "parts fail in under three quarters of the time that wear alone would take");
    }
    if (Objects.requireNonNull(wear.recommendation().action()).policy()
        == PolicyName.RUN_TO_FAILURE) {
      return keepLife(plan, wear, "cost_downtime_per_h is too low for inspections to pay");
    }
    return useWear(plan, wear, "readings show each part's own state");
  }

  private static boolean failsEarly(ItemPlan plan, WearAdvice wear) {
    LifeModel model = plan.item().model();
    return model != null && wear.life() != null && model.estimate().mean() < EARLY * wear.life();
  }

  private static ItemPlan useWear(ItemPlan plan, WearAdvice wear, @Nullable String why) {
    Recommendation row = wear.recommendation();
    Verdict verdict =
        why == null || wear.objection() != null
            ? row.verdict()
            : row.verdict().adding("the wear model is used and not the life model, because " + why);
    return new ItemPlan(
        plan.item(),
        row.with(verdict, row.outlook()),
        merged(wear.candidates(), plan.candidates()),
        wear.terms());
  }

  private static ItemPlan keepLife(ItemPlan plan, WearAdvice wear, String why) {
    if (!wear.hasReadings() && wear.life() == null) {
      return plan;
    }
    Recommendation row = plan.recommendation();
    Outlook byLife = row.outlook();
    Outlook byWear = wear.recommendation().outlook();
    Verdict verdict = row.verdict().adding("the life model is used and not the wear model: " + why);
    Double risk = byLife.failureProbability90d();
    double riskByWear = Objects.requireNonNullElse(byWear.failureProbability90d(), 0.0);
    if (wear.wornOut() != null) {
      verdict = verdict.adding(Due.WORN_OUT);
    } else if (riskByWear > LIKELY) {
      verdict =
          verdict.adding("by its readings it will probably reach failure_level within 90 days");
    }
    if (riskByWear > LIKELY && (risk == null || risk < riskByWear)) {
      risk = riskByWear;
    }
    Outlook outlook =
        new Outlook(
            byLife.ageH(),
            byWear.cluster(),
            wear.wornOut() != null ? wear.wornOut() : byLife.due(),
            risk);
    return new ItemPlan(
        plan.item(), row.with(verdict, outlook), merged(plan.candidates(), wear.candidates()));
  }

  private static List<Candidate> merged(List<Candidate> used, List<Candidate> others) {
    Set<PolicyName> taken = used.stream().map(Candidate::policy).collect(Collectors.toSet());
    return Stream.concat(
            used.stream(),
            others.stream()
                .filter(other -> !taken.contains(other.policy()))
                .map(Candidate::notChosen))
        .toList();
  }

  private static boolean wantsWear(ItemPlan plan) {
    PolicyName asked = plan.item().parameters().choice().policy();
    return asked != null && asked.needsWearModel();
  }

  private static Verdict verdict(ItemPlan plan) {
    return plan.recommendation().verdict();
  }
}
