package dev.mainstay.core.policy;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.search.Seed;

/** All that a policy's cost depends on. Equal situations have equal answers. */
public record Situation(LifeModel model, Costs costs, Limits limits, Attitude attitude, Seed seed) {
  public static Situation of(LifeModel model, Costs costs) {
    return new Situation(model, costs, Limits.NONE, Attitude.NEUTRAL, Seed.of(1));
  }

  public Situation with(LifeModel other) {
    return new Situation(other, costs, limits, attitude, seed);
  }

  public Situation with(Costs other) {
    return new Situation(model, other, limits, attitude, seed);
  }

  public Situation with(Limits other) {
    return new Situation(model, costs, other, attitude, seed);
  }

  public Situation with(Attitude other) {
    return new Situation(model, costs, limits, other, seed);
  }

  /** Returns the random stream of one policy's search in this situation. */
  Seed stream(PolicyName policy) {
    return seed.derive(policy.name())
        .derive(Double.doubleToLongBits(model.life().shape()))
        .derive(Double.doubleToLongBits(model.life().scale()))
        .derive(Double.doubleToLongBits(costs.corrective()));
  }
}
