package dev.mainstay.core.repair;

import dev.mainstay.core.life.Weibull;
import org.apache.commons.rng.UniformRandomProvider;

/** Draws an item's failures one after another, with no planned work between them. */
public final class FailurePath {
  private final Weibull life;
  private final RepairModel model;
  private final UniformRandomProvider random;
  private double age;
  private double elapsed;

  /** Starts from new. */
  public FailurePath(Weibull life, RepairModel model, UniformRandomProvider random) {
    this(life, model, 0, random);
  }

  public FailurePath(Weibull life, RepairModel model, double age, UniformRandomProvider random) {
    this.life = life;
    this.model = model;
    this.age = age;
    this.random = random;
  }

  /** Returns the time from the start to the next failure. */
  public double next() {
    double spell = life.sampleRemaining(age, random);
    age = model.afterRepair(age, spell);
    elapsed += spell;
    return elapsed;
  }
}
