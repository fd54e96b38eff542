package dev.mainstay.core.fleet;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.life.Belief;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Bounds;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * What is believed of one item's life.
 *
 * @param life the best Weibull estimate
 * @param belief the doubt about it; null where it was given, or cannot be measured
 * @param averaged whether decisions average over that doubt, or only report it
 * @param otherLaw the lives that decisions rest on instead, where one Weibull does not do
 */
public record LifeModel(
    Weibull life,
    RepairModel repairModel,
    @Nullable Belief belief,
    boolean averaged,
    @Nullable OtherLaw otherLaw) {

  // The hazard of a fitted shape under this rises by less than a tenth as the age doubles.
  // Thousands of failures show that much from any flaw in a record.
  private static final double SLIGHT_SHAPE = 1.1;

  /** Lives that are not all Weibull, and whether the evidence shows them to wear out. */
  public record OtherLaw(Posterior posterior, boolean wearOutShown) {}

  public LifeModel(
      Weibull life, RepairModel repairModel, @Nullable Belief belief, boolean averaged) {
    this(life, repairModel, belief, averaged, null);
  }

  /**
   * Returns a life of any law that is taken as certain. Its Weibull is the line through its
   * quartiles.
   */
  public static LifeModel certain(Life life, RepairModel repair) {
    if (life instanceof Weibull weibull) {
      return certain(weibull, repair);
    }
    double high = life.quantile(0.75);
    double shape = Math.log(Math.log(0.25) / Math.log(0.75)) / Math.log(high / life.quantile(0.25));
    Weibull line = Weibull.of(shape, high / Math.pow(Math.log(4), 1 / shape));
    return new LifeModel(
        line,
        repair,
        null,
        false,
        new OtherLaw(Posterior.certain(life), life.wearsOutBy(Double.POSITIVE_INFINITY)));
  }

  /** Returns a life that is taken as certain. */
  public static LifeModel certain(Weibull life, RepairModel repair) {
    return new LifeModel(life, repair, null, false);
  }

  public static LifeModel averaging(Belief belief, RepairModel repair) {
    return new LifeModel(belief.median(), repair, belief, true);
  }

  public Repair repair() {
    return repairModel.repair();
  }

  /** Returns the single best estimate, of whatever law. */
  public Life estimate() {
    return otherLaw == null ? life : otherLaw.posterior().estimate();
  }

  /** Returns the weighted lives that decisions rest on. */
  public Posterior posterior() {
    if (otherLaw == null) {
      return Posterior.of(scenarios());
    }
    return averaged ? otherLaw.posterior() : Posterior.certain(estimate());
  }

  /** Returns whether the doubt about the life has been measured. */
  public boolean hasBounds() {
    return otherLaw == null ? belief != null : otherLaw.posterior().lives().size() > 1;
  }

  /**
   * Returns 90% bounds on an age that grows with the scale; open if there is no measure of doubt.
   */
  public Bounds boundsOn(ToDoubleFunction<Life> age) {
    if (!hasBounds()) {
      return Bounds.OPEN;
    }
    return otherLaw != null
        ? otherLaw.posterior().boundsOn(age)
        : requireNonNull(belief).boundsOn(age::applyAsDouble);
  }

  /** Returns the weighted lives of the Weibull fit. {@link #posterior} serves every law. */
  public List<Belief.Scenario> scenarios() {
    return averaged && belief != null ? belief.scenarios() : List.of(new Belief.Scenario(life, 1));
  }

  /** Returns the mean of a quantity over the Weibull scenarios. */
  public double mean(ToDoubleFunction<Weibull> quantity) {
    double sum = 0;
    for (Belief.Scenario scenario : scenarios()) {
      sum += scenario.weight() * quantity.applyAsDouble(scenario.life());
    }
    return sum;
  }

  /** Draws one of the Weibull scenarios. */
  public Weibull sample(UniformRandomProvider random) {
    List<Belief.Scenario> scenarios = scenarios();
    return scenarios.get(Belief.Scenario.draw(scenarios, random)).life();
  }

  /** Returns whether the hazard rises with age, with confidence where there is doubt. */
  public boolean showsWearOut() {
    if (otherLaw != null) {
      return otherLaw.wearOutShown();
    }
    return life.location() > 0
        || (belief == null
            ? life.shape() > 1
            : belief.shapeBounds().low() > 1
                && (life.shape() > SLIGHT_SHAPE || belief.shapeBounds().low() == life.shape()));
  }

  /** Returns the chance of a failure within a span, at an age and after that many services. */
  public double failureProbability(double age, int services, double span) {
    return posterior().mean(each -> -Math.expm1(-hazardAhead(each, age, services, span)));
  }

  /** Returns the failures expected within a span if none of them is allowed to change the age. */
  public double failuresAhead(double age, int services, double span) {
    return posterior().mean(each -> hazardAhead(each, age, services, span));
  }

  private double hazardAhead(Life each, double age, int services, double span) {
    double end = each.cumulativeHazard(age + span);
    return Double.isInfinite(end)
        ? end
        : Math.exp(repairModel.logFactor(services)) * (end - each.cumulativeHazard(age));
  }
}
