package dev.mainstay.core.internal.fit;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.internal.numeric.GammaVariable;
import dev.mainstay.core.internal.numeric.LogWeights;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Belief;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.repair.AgeWalk;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * Gives each member of a peer group its life: the group's, moved by its factors and its own record.
 * For one thread.
 */
public final class MemberLives {
  // The extended Pearson-Tukey rule, as in Belief.
  private static final double[] DEVIATES = {-Bounds.NORMAL_95, 0, Bounds.NORMAL_95};
  private static final double[] WEIGHTS = {0.185, 0.63, 0.185};

  // With so many failures the doubt about a law is small beside that about any one item.
  private static final int AMPLE_FAILURES = 1000;

  // The log of a gamma variable has a long lower tail.
  private static final int POINTS = 17;
  private static final int POINTS_BELOW = 11;
  private static final double STEP_IN_SDS = 0.7;

  private final GroupFit group;
  private final MonthlyWeights weights;
  private final IdentityHashMap<Estimate, ItemLikelihood> likelihoods = new IdentityHashMap<>();

  /**
   * One member.
   *
   * @param model null if its group has no life
   * @param end where its timeline leaves it
   * @param totals what it adds to the group's evidence
   */
  public record MemberFit(@Nullable LifeModel model, AgeWalk.End end, Spells.Totals totals) {}

  /** An item's log hazard under one estimate: the log of its mean, and its gamma variance. */
  private record Hazard(double logMean, double variance) {}

  /** A member's factors from now on, and its spells with those that they had. */
  private record Evidence(FactorDesign.Row row, List<ItemSpells> spells) {}

  public MemberLives(GroupFit group) {
    this.group = group;
    this.weights = new MonthlyWeights(group.evidence().months(), group.calendar(), group.fading());
  }

  /** Takes a member, whose history may be empty. */
  public MemberFit of(Member member) {
    Recipe recipe = group.specification().recipe();
    ObservedItem item =
        new ObservedItem(
            member,
            requireNonNullElse(group.repair(), RepairModel.RENEWAL),
            group.reading().past(),
            recipe.repair() == Repair.AUTO);
    LifeModel model =
        group.laws().isEmpty()
            ? null
            : model(
                new Evidence(
                    group.reading().design().row(member.traits().factors()),
                    item.spells(group.reading().modes(), weights, recipe.location())));
    return new MemberFit(model, item.end, ObservedItem.totals(List.of(item)));
  }

  private LifeModel model(Evidence item) {
    RepairModel repair = requireNonNull(group.repair());
    Belief belief = group.weibull().map(weibull -> belief(weibull, item)).orElse(null);
    if (belief != null && group.chosen().law() == Law.WEIBULL && group.plausible().isEmpty()) {
      return LifeModel.averaging(belief, repair);
    }
    Life estimate = null;
    List<Posterior.Weighted> lives = new ArrayList<>();
    for (GroupFit.WeightedLaw law : group.laws()) {
      if (law.weight() > 0) {
        Posterior own =
            law.fit().law() == Law.WEIBULL
                ? Posterior.of(requireNonNull(belief).scenarios())
                : posterior(law.fit(), item);
        estimate = requireNonNullElse(estimate, own.estimate());
        own.lives()
            .forEach(
                each ->
                    lives.add(new Posterior.Weighted(each.life(), law.weight() * each.weight())));
      }
    }
    return new LifeModel(
        belief != null
            ? belief.median()
            : LifeModel.certain(requireNonNull(estimate), repair).life(),
        repair,
        belief,
        true,
        new LifeModel.OtherLaw(
            new Posterior(requireNonNull(estimate), lives), group.showsWearOut()));
  }

  private Belief belief(LawFit fit, Evidence item) {
    List<Estimate> byShape = List.of(fit.draws().get(0), fit.best(), fit.draws().get(1));
    double[] shapes = new double[3];
    double[] scales = new double[9];
    for (int i = 0; i < 3; i++) {
      Estimate estimate = byShape.get(i);
      Hazard hazard = hazard(fit, estimate, item);
      double[] logs = logMultipliers(hazard.variance(), DEVIATES, WEIGHTS);
      shapes[i] = estimate.exponent();
      for (int side = 0; side < 3; side++) {
        scales[3 * i + side] = estimate.life(hazard.logMean() + logs[2 - side]).scale();
      }
    }
    return new Belief(shapes, scales, group.specification().recipe().location());
  }

  private Posterior posterior(LawFit fit, Evidence item) {
    Hazard matched = hazard(fit, fit.best(), item);
    Hazard best = integrated(fit.best(), item, matched);
    boolean ample =
        group.evidence().totals().failures() >= AMPLE_FAILURES
            && group.evidence().items() > 1
            && best.variance() > 0;
    int count = ample ? DEVIATES.length : fit.draws().size();
    double[] shares =
        ample ? WEIGHTS : DoubleStream.generate(() -> 1.0 / count).limit(count).toArray();
    double[] logs =
        logMultipliers(
            best.variance(),
            ample ? DEVIATES : BalancedDraws.spare(fit.point().length - fit.effectSds().length),
            shares);
    List<Posterior.Weighted> lives = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Estimate draw = ample ? fit.best() : fit.draws().get(i);
      lives.add(
          new Posterior.Weighted(
              draw.life(
                  (ample ? matched : hazard(fit, draw, item)).logMean()
                      + best.logMean()
                      - matched.logMean()
                      + logs[i]),
              shares[i]));
    }
    return new Posterior(
        fit.best().life(best.logMean() + Math.log(GammaVariable.quantile(best.variance(), 0))),
        lives);
  }

  /**
   * Corrects a hazard by quadrature. An early failure may be a weak part or a frail item, and no
   * gamma has both peaks.
   */
  private Hazard integrated(Estimate estimate, Evidence item, Hazard matched) {
    double spread = estimate.spread() * group.fading().spreadRatio();
    if (spread == 0 || item.spells().size() != 1) {
      return matched;
    }
    ItemLikelihood likelihood = requireNonNull(likelihoods.get(estimate));
    double level = estimate.level(item.row());
    double step = Math.sqrt(Math.log1p(matched.variance())) * STEP_IN_SDS;
    double[] logs = new double[POINTS];
    double[] multipliers = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      double log = matched.logMean() - level + step * (i - POINTS_BELOW);
      multipliers[i] = Math.exp(log);
      logs[i] = (log - multipliers[i]) / spread + likelihood.at(item.spells().get(0), level + log);
    }
    double[] shares = LogWeights.shares(logs);
    double mean = MathArrays.linearCombination(shares, multipliers);
    double variance =
        MathArrays.linearCombination(shares, MathArrays.ebeMultiply(multipliers, multipliers))
                / (mean * mean)
            - 1;
    return variance > 0 ? new Hazard(level + Math.log(mean), variance) : matched;
  }

  /** Returns the logs of some quantiles of a gamma variable, scaled so that they keep its mean. */
  private static double[] logMultipliers(double variance, double[] deviates, double[] shares) {
    double[] logs = new double[deviates.length];
    double mean = 0;
    for (int i = 0; i < logs.length; i++) {
      logs[i] = GammaVariable.quantile(variance, deviates[i]);
      mean += shares[i] * logs[i];
    }
    for (int i = 0; i < logs.length; i++) {
      logs[i] = Math.log(logs[i] / mean);
    }
    return logs;
  }

  // The more an item's own spells say, the less the doubt about its group's level matters.
  private Hazard hazard(LawFit fit, Estimate estimate, Evidence item) {
    double level = estimate.level(item.row());
    double spread = estimate.spread() * group.fading().spreadRatio();
    double shared = fit.restVariance(item.row());
    if (spread == 0) {
      return new Hazard(level, shared);
    }
    ItemLikelihood likelihood =
        likelihoods.computeIfAbsent(
            estimate, each -> each.likelihood(3.0 * group.evidence().items()));
    PoissonKernel all = null;
    for (ItemSpells spells : item.spells()) {
      double then = estimate.level(group.reading().design().row(spells.factors()));
      PoissonKernel kernel =
          likelihood.adapt(spells, null, null, then, spread).kernel().moved(level - then);
      all = all == null ? kernel : all.plus(kernel);
    }
    PoissonKernel.Multiplier own =
        all == null ? new PoissonKernel.Multiplier(1, spread) : all.multiplier(level, spread);
    double unlearnt = Math.min(1, own.mean() * own.variance() / spread);
    return new Hazard(level + Math.log(own.mean()), own.variance() + unlearnt * unlearnt * shared);
  }
}
