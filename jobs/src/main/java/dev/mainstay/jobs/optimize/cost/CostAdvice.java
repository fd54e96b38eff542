package dev.mainstay.jobs.optimize.cost;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.plan.CostSensitivity;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.fit.FittedItem;
import dev.mainstay.jobs.optimize.advice.ItemPlan;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.proof.HiddenItem;
import dev.mainstay.jobs.optimize.time.TimeBasedPlan;
import dev.mainstay.jobs.optimize.time.UnprovenAdvice;
import dev.mainstay.jobs.stage.Run;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Says how an item's advice depends on the cost of a failure, whether or not that is known. */
public record CostAdvice(Seed seed, double minSaving) implements Serializable {
  private static final double[] RATIOS = {3, 10, 30};

  /**
   * An item's row, appraised.
   *
   * @param jobsAtStake what knowing the cost of its failure is worth, in planned jobs a year; null
   *     if it is known
   */
  public record Appraised(Recommendation row, @Nullable Double jobsAtStake) {}

  public static CostAdvice of(Run run) {
    return new CostAdvice(run.seed(), run.settings().number("optimize.min_saving", 0, 1));
  }

  /** Returns nothing where no cost would make the life model call for planned work. */
  public Optional<CostSensitivity> sensitivity(FittedItem item, Recommendation row) {
    LifeModel model = item.model();
    PolicyName asked = requireNonNullElse(item.parameters().choice().policy(), PolicyName.AUTO);
    boolean byWear =
        asked.needsWearModel() || (row.action() != null && row.action().policy().needsWearModel());
    if (model == null
        || byWear
        || item.profile().retired()
        || HiddenItem.is(item)
        || row.verdict().status() == Status.INFEASIBLE
        || (asked == PolicyName.AUTO && model.averaged() && !model.showsWearOut())) {
      return Optional.empty();
    }
    Situation situation = TimeBasedPlan.unpriced(item, seed);
    Integer periods = row.action() == null ? null : row.action().periodsPerOverhaul();
    return Stream.concat(
            TimePolicy.named(periods == null ? asked : PolicyName.IMPERFECT).stream(),
            TimePolicy.all().stream())
        .filter(policy -> policy.suits(situation))
        .findFirst()
        .map(
            policy ->
                new CostSensitivity(
                    situation,
                    policy,
                    policy.name() == PolicyName.IMPERFECT ? requireNonNullElse(periods, 1) : 1,
                    minSaving));
  }

  public Appraised appraise(ItemPlan plan) {
    FittedItem item = plan.item();
    Recommendation row = plan.recommendation();
    Double today = row.economics() == null ? null : row.economics().currentCostRate();
    Double yearly = today == null ? null : today * item.profile().hoursPerYear();
    Recommendation.Sensitivity found = null;
    Double stake = null;
    CostSensitivity curves = sensitivity(item, row).orElse(null);
    double ratio = curves == null ? Double.POSITIVE_INFINITY : curves.breakEvenRatio();
    if (curves != null && Double.isFinite(ratio)) {
      Double job = item.parameters().costs().costPreventive();
      Double cost = job == null ? null : ratio * job;
      found = new Recommendation.Sensitivity(ratio, cost, null, null, null);
      if (row.verdict().status() == Status.NEEDS_COSTS || item.costsEstimated()) {
        List<CostSensitivity.Point> best = Arrays.stream(RATIOS).mapToObj(curves::at).toList();
        found =
            new Recommendation.Sensitivity(
                ratio,
                cost,
                best.get(0).interval(),
                best.get(1).interval(),
                best.get(2).interval());
        stake = valueOfKnowing(curves, best) * item.profile().hoursPerYear();
        Double spent = Reconciliation.spent(item);
        stake = spent == null || job == null ? stake : Math.min(stake, spent / job);
      }
    }
    Recommendation.Action action = row.action();
    boolean unproven =
        action != null
            && !action.policy().needsWearModel()
            && action.policy() != PolicyName.FAILURE_FINDING
            && !UnprovenAdvice.doubts(
                    item, action.interval() == null ? null : action.interval().intervalH())
                .isEmpty();
    return new Appraised(
        row.with(
            new Recommendation.Appraisal(
                row.appraisal().unavailability(),
                yearly,
                unproven,
                false,
                found,
                new Recommendation.Inputs(
                    item.parameters().costs().costCorrective(),
                    item.parameters().costs().costPreventive(),
                    item.basis().totals().failures()))),
        stake);
  }

  // The expected value of perfect information, with the ratios equally likely. Cost is linear in
  // the ratio, so the best plan in ignorance is the one for their mean.
  private static double valueOfKnowing(CostSensitivity curves, List<CostSensitivity.Point> best) {
    double knowing = best.stream().mapToDouble(CostSensitivity.Point::rate).average().orElseThrow();
    double gain = curves.at(Arrays.stream(RATIOS).average().orElseThrow()).rate() - knowing;
    return gain > 0 && Double.isFinite(gain) ? gain : 0;
  }
}
