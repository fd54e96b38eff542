package dev.mainstay.core.search;

import org.apache.commons.rng.UniformRandomProvider;

/** What one renewal cycle cost, and how long it took. */
public record Cycle(double cost, double length) {
  /** Simulates one cycle of a policy, drawing only from the generator it is given. */
  @FunctionalInterface
  public interface Simulation {
    Cycle run(UniformRandomProvider random);
  }
}
