package dev.mainstay.core.fleet;

import dev.mainstay.core.life.Belief;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * What is believed of one item's life.
 *
 * @param life the single best estimate
 * @param belief the doubt about it; null where it was given, or cannot be measured
 * @param averaged whether decisions average over that doubt, or only report it
 */
public record LifeModel(
    Weibull life, RepairModel repairModel, @Nullable Belief belief, boolean averaged) {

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

  /** Returns the weighted lives that decisions rest on. */
  public List<Belief.Scenario> scenarios() {
    return averaged && belief != null ? belief.scenarios() : List.of(new Belief.Scenario(life, 1));
  }

  /** Returns the mean of a quantity over the scenarios. */
  public double mean(ToDoubleFunction<Weibull> quantity) {
    double sum = 0;
    for (Belief.Scenario scenario : scenarios()) {
      sum += scenario.weight() * quantity.applyAsDouble(scenario.life());
    }
    return sum;
  }

  /** Draws one of the scenarios. */
  public Weibull sample(UniformRandomProvider random) {
    List<Belief.Scenario> scenarios = scenarios();
    return scenarios.get(Belief.Scenario.draw(scenarios, random)).life();
  }

  /** Returns whether the hazard rises with age, with 95% confidence where there is doubt. */
  public boolean showsWearOut() {
    return life.location() > 0 || (belief == null ? life.shape() : belief.shapeBounds().low()) > 1;
  }

  /** Returns the chance of a failure within a span, at an age and after that many services. */
  public double failureProbability(double age, int services, double span) {
    return mean(each -> -Math.expm1(-hazardAhead(each, age, services, span)));
  }

  /** Returns the failures expected within a span if none of them is allowed to change the age. */
  public double failuresAhead(double age, int services, double span) {
    return mean(each -> hazardAhead(each, age, services, span));
  }

  private double hazardAhead(Weibull each, double age, int services, double span) {
    double end = each.cumulativeHazard(age + span);
    return Double.isInfinite(end)
        ? end
        : Math.exp(repairModel.logFactor(services)) * (end - each.cumulativeHazard(age));
  }
}
