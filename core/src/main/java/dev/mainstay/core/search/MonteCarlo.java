package dev.mainstay.core.search;

import dev.mainstay.core.numeric.Require;

/**
 * Estimates a cost rate from simulated renewal cycles.
 *
 * <p>Cycle i always draws from the i-th child of the seed, so candidates priced by one instance
 * meet the same luck however many numbers each draws. A search picks the candidate that this luck
 * flatters most: price the winner again with {@link #fresh()}.
 */
public record MonteCarlo(Seed seed) {
  // Enough cycles that a rare, costly failure has shown itself in the standard error.
  private static final int BATCH = 2_000;

  /** Returns an estimator whose random numbers are independent of this one's. */
  public MonteCarlo fresh() {
    return new MonteCarlo(seed.derive("fresh"));
  }

  /** Prices a policy on a fixed number of cycles, as a search should. */
  public CostEstimate estimate(Cycle.Simulation simulation, int cycles) {
    CycleTally tally = new CycleTally();
    simulate(simulation, tally, cycles);
    return tally.estimate();
  }

  /** Prices a policy until its standard error is that share of the rate, or the cycles run out. */
  public CostEstimate estimateTo(Cycle.Simulation simulation, double relativeError, int maxCycles) {
    Require.positive("relativeError", relativeError);
    CycleTally tally = new CycleTally();
    CostEstimate estimate;
    do {
      simulate(simulation, tally, Math.min(maxCycles, tally.cycles() + BATCH));
      estimate = tally.estimate();
    } while (tally.cycles() < maxCycles
        && estimate.standardError() > relativeError * estimate.rate());
    return estimate;
  }

  private void simulate(Cycle.Simulation simulation, CycleTally tally, long untilCycle) {
    while (tally.cycles() < untilCycle) {
      Cycle cycle = simulation.run(seed.derive(tally.cycles()).generator());
      tally.add(cycle.cost(), cycle.length());
    }
  }
}
