package dev.mainstay.core.plan;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.PlannedWork;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import org.jspecify.annotations.Nullable;

/**
 * Lives an item's coming months many times over, from where it stands now. Work that is overdue is
 * done at once.
 *
 * @param unknownAge what is to be added to the standing's age; null if nothing is
 * @param ends the operating hours from now until the end of each month
 * @deprecated A run no longer uses it. It keeps working, on the simulator that a run uses.
 */
@Deprecated
public record MonthlySimulation(
    LifeModel model,
    RepairModel.Standing standing,
    @Nullable UnknownAge unknownAge,
    double[] ends,
    Seed seed) {

  /**
   * Returns the expected counts. An item with many events gets fewer paths, each of which says
   * more.
   *
   * @param practice null for no planned work
   * @param firstH the hours until the first planned job; null to go by the item's own clock
   */
  public MonthlyCounts under(@Nullable Practice practice, @Nullable Double firstH, int usualPaths) {
    return new Simulation(Simulation.Subject.of(model, standing, unknownAge), ends, seed)
        .under(PlannedWork.regular(practice), firstH, usualPaths);
  }
}
