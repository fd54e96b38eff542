package dev.mainstay.core.internal.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import org.junit.jupiter.api.Test;

class SimulationTest {
  private static double failures(
      Simulation.Subject item, double hours, PlannedWork work, int paths) {
    return new Simulation(item, new double[] {hours}, Seed.of(1))
        .on(paths, work, null)
        .failures()[0];
  }

  private static Simulation.Subject aged(
      double age, Weibull life, RepairModel repair, double mergedH, double oldest) {
    return new Simulation.Subject(
        LifeModel.certain(life, repair),
        new RepairModel.Standing(age, true, age, 0),
        null,
        mergedH,
        oldest);
  }

  @Test
  void aRareFailureIsCountedCloselyOnAFewPaths() {
    assertThat(failures(aged(0, Weibull.of(1, 1e7), RepairModel.RENEWAL, 0, 1e9), 8760, null, 12))
        .isCloseTo(8760 / 1e7, withinPercentage(0.1));
  }

  @Test
  void aFailureThatWouldPassForAFollowUpIsNotCounted() {
    assertThat(
            failures(aged(0, Weibull.of(1, 100), RepairModel.RENEWAL, 100, 1e9), 20_000, null, 300))
        .isCloseTo(100, withinPercentage(2));
  }

  @Test
  void aTrendLevelsOffPastTheOldestAgeSeen() {
    Weibull steep = Weibull.of(7, 3000);

    assertThat(failures(aged(3000, steep, RepairModel.MINIMAL, 0, 3000), 20_000, null, 500))
        .isCloseTo(1.5 * steep.hazard(3000) * 20_000, withinPercentage(5));
  }

  @Test
  void scatteredWorkCostsWhatItsSimulationDoes() {
    Simulation.Subject part = aged(0, Weibull.of(3, 3000), RepairModel.RENEWAL, 0, 1e9);
    PlannedWork work = new PlannedWork(new Practice(PolicyName.AGE, Rule.every(1800)), 1.5);
    Situation situation = Situation.of(part.model(), new Costs(5000, 1000.0, null));

    MonthlyCounts counts = new Simulation(part, new double[] {1e6}, Seed.of(1)).on(200, work, null);

    assertThat(work.costRate(situation))
        .isCloseTo(
            (5000 * counts.failures()[0] + 1000 * counts.renewals()[0]) / 1e6, withinPercentage(2))
        .isGreaterThan(1.15 * PlannedWork.regular(work.practice()).costRate(situation));
  }
}
