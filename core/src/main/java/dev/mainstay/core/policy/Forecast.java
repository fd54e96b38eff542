package dev.mainstay.core.policy;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import org.jspecify.annotations.Nullable;

/**
 * The failures that an item is expected to have from now on.
 *
 * @param practice the planned work that goes on meanwhile; null for none
 * @param unknownAge what is to be added to the standing's age; null if nothing is
 * @param mergedH for how long after a failure another would be taken for its follow-up
 * @deprecated A run no longer uses it. It keeps working, on the simulator that a run uses.
 */
@Deprecated
public record Forecast(
    LifeModel model,
    RepairModel.Standing standing,
    @Nullable Practice practice,
    @Nullable UnknownAge unknownAge,
    double mergedH) {
  private static final int PATHS = 400;

  /**
   * A forecast number of failures.
   *
   * @param byShape how far a shape that is one standard error steeper moves the mean. Peers share
   *     that doubt.
   */
  public record Count(double mean, double variance, double byShape) {}

  public Forecast(LifeModel model, RepairModel.Standing standing, @Nullable Practice practice) {
    this(model, standing, practice, null, 0);
  }

  /** Returns the expected failures within that many operating hours. */
  public double failuresWithin(double span, Seed seed) {
    if (practice == null && model.repair() == Repair.MINIMAL && mergedH == 0) {
      return model.failuresAhead(standing.age(), standing.services(), span);
    }
    return count(span, PATHS, seed).mean();
  }

  /** Simulates the failures within that many operating hours, on two paths or more. */
  public Count count(double span, int paths, Seed seed) {
    MonthlyCounts counts =
        new Simulation(
                new Simulation.Subject(
                    model, standing, unknownAge, mergedH, Double.POSITIVE_INFINITY),
                new double[] {span},
                seed)
            .on(paths, PlannedWork.regular(practice), nextTurn());
    return new Count(counts.failures()[0], counts.variance()[0], counts.byShape()[0]);
  }

  // Work that is already late has evidently been skipped, so it waits for its next turn.
  private @Nullable Double nextTurn() {
    PlannedWork work = PlannedWork.regular(practice);
    if (work == null || (unknownAge != null && work.goesByAge())) {
      return null;
    }
    double interval = work.practice().rule().interval();
    return interval - (work.goesByAge() ? standing.age() : standing.sinceRenewal()) % interval;
  }
}
