package dev.mainstay.core.condition;

import static dev.mainstay.core.condition.Examples.ERRATIC;
import static dev.mainstay.core.condition.Examples.MIXED;
import static dev.mainstay.core.condition.Examples.POSITIONS;
import static dev.mainstay.core.condition.Examples.integrated;
import static dev.mainstay.core.condition.Examples.simulated;
import static dev.mainstay.core.policy.PolicyName.HIDDEN_BLOCK;
import static dev.mainstay.core.policy.PolicyName.INSPECT_BY_CLUSTER;
import static dev.mainstay.core.policy.PolicyName.INSPECT_HYBRID;
import static dev.mainstay.core.policy.PolicyName.INSPECT_PERIODIC;
import static dev.mainstay.core.policy.PolicyName.INSPECT_QUANTILE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.WearMixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ConditionPlannerTest {
  private static final Effort EFFORT = new Effort(20, 20, 4_000, 50_000);
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private static ConditionPlanner planner(WearingPart part, Goal goal) {
    return new ConditionPlanner(part, goal, EFFORT, Seed.of(1));
  }

  private static WearOptimum best(WearingPart part, Goal goal, PolicyName policy) {
    return planner(part, goal).optimise(policy, SolverName.AUTO).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "HIDDEN_BLOCK, EXACT, 5.144, 0.02", "HIDDEN_BLOCK, GOLDEN, 5.144, 0.02",
        "HIDDEN_BLOCK, GA, 5.144, 0.5",
    "INSPECT_PERIODIC, EXACT, 4.092, 0.02", "INSPECT_PERIODIC, GOLDEN, 4.092, 0.02",
        "INSPECT_PERIODIC, GA, 4.092, 0.5",
    "INSPECT_QUANTILE, EXACT, 4.025, 0.02", "INSPECT_QUANTILE, GA, 4.025, 0.5"
  })
  void everySolverReachesTheOptimum(
      PolicyName policy, SolverName solver, double rate, double percent) {
    WearOptimum found = planner(ERRATIC, Goal.CHEAPEST).optimise(policy, solver).orElseThrow();

    assertThat(integrated(found.policy(), ERRATIC)).isCloseTo(rate, withinPercentage(percent));
    assertThat(found.price().cost().standardError() > 0).isEqualTo(solver == SolverName.GA);
  }

  @Test
  void theOptimaLieWhereTheReferenceHasThem() {
    HiddenBlock block = (HiddenBlock) best(ERRATIC, Goal.CHEAPEST, HIDDEN_BLOCK).policy();
    InspectPeriodic periodic =
        (InspectPeriodic) best(ERRATIC, Goal.CHEAPEST, INSPECT_PERIODIC).policy();
    InspectQuantile quantile =
        (InspectQuantile) best(ERRATIC, Goal.CHEAPEST, INSPECT_QUANTILE).policy();

    assertThat(block.interval()).isCloseTo(15.6, within(0.05));
    assertThat(periodic.interval()).isCloseTo(6.37, within(0.02));
    assertThat(periodic.threshold()).isCloseTo(15.4, within(0.05));
    assertThat(quantile.reliabilityTarget()).isCloseTo(0.953, within(0.001));
    assertThat(quantile.threshold()).isCloseTo(16.5, within(0.2));
  }

  @Test
  void oneRuleForTwoQualitiesHasADeeperValleyThanTheOneAt5Hours() {
    WearPolicy policy = best(MIXED, Goal.CHEAPEST, INSPECT_PERIODIC).policy();

    assertThat(policy.firstInterval()).isCloseTo(10.9, within(0.1));
    assertThat(POSITIONS * integrated(policy, MIXED)).isCloseTo(82.24, within(0.02));
    assertThat(POSITIONS * simulated(policy, MIXED).cost().rate())
        .isCloseTo(82.24, withinPercentage(0.5));
  }

  @Test
  void knowingEachPartsQualityBoundsWhatAssigningCanSave() {
    CycleMeans known = CycleMeans.NONE;
    for (int quality = 0; quality < 2; quality++) {
      WearingPart part =
          new WearingPart(WearMixture.of(MIXED.qualities().process(quality)), 30, MIXED.costs());
      known =
          known.plus(
              0.5,
              Quadrature.of(best(part, Goal.CHEAPEST, INSPECT_PERIODIC).policy(), part)
                  .orElseThrow());
    }
    WearPolicy byCluster = best(MIXED, Goal.CHEAPEST, INSPECT_BY_CLUSTER).policy();

    assertThat(POSITIONS * known.rate()).isCloseTo(76.18, withinPercentage(0.5));
    assertThat(POSITIONS * simulated(byCluster, MIXED).cost().rate()).isBetween(76.18, 78.5);
  }

  @Test
  void theHybridSearchBeatsTheReferenceRuleWithOneInterval() {
    WearPolicy policy = best(MIXED, new Goal(0, 0, UNLIMITED, 0, true), INSPECT_HYBRID).policy();

    assertThat(policy.interval(0, 0)).isEqualTo(policy.interval(1, 0));
    assertThat(POSITIONS * simulated(policy, MIXED).cost().rate()).isLessThan(83.5);
  }

  @ParameterizedTest
  @EnumSource(
      value = PolicyName.class,
      mode = EnumSource.Mode.MATCH_ALL,
      names = "(HIDDEN|INSPECT)_.*")
  void aRiskWeightBuysASteadierCost(PolicyName policy) {
    Effort light = new Effort(10, 6, 2_000, 30_000);
    CostEstimate[] costs =
        Stream.of(Goal.CHEAPEST, Goal.CHEAPEST.withRiskWeight(2))
            .map(
                goal ->
                    new ConditionPlanner(MIXED, goal, light, Seed.of(1))
                        .optimise(policy, SolverName.AUTO))
            .map(found -> found.orElseThrow().price().cost())
            .toArray(CostEstimate[]::new);

    assertThat(costs[1].spread()).isLessThan(0.9 * costs[0].spread());
    assertThat(costs[1].withRisk(2)).isLessThan(costs[0].withRisk(2));
  }

  @Test
  void limitsHold() {
    assertThat(
            best(ERRATIC, new Goal(0, 0, 4, 0, false), INSPECT_QUANTILE).policy().firstInterval())
        .isEqualTo(4);
    assertThat(
            best(ERRATIC, new Goal(0, 9, 20, 0, false), INSPECT_PERIODIC).policy().firstInterval())
        .isEqualTo(9);
    assertThat(
            best(ERRATIC, new Goal(0, 0, UNLIMITED, 0.95, false), INSPECT_PERIODIC)
                .price()
                .failureShare())
        .isBetween(0.045, 0.0505);
    assertThat(best(ERRATIC, new Goal(0, 30, UNLIMITED, 0.95, false), INSPECT_PERIODIC).feasible())
        .isFalse();
  }

  @Test
  void theCheapestPolicyIsChosenUnlessInspectingIsTooDear() {
    WearingPart dear = new WearingPart(ERRATIC.qualities(), 30, new WearCosts(60, 50, 100, 35, 15));

    assertThat(chosen(ERRATIC)).isEqualTo(INSPECT_QUANTILE);
    assertThat(chosen(dear)).isEqualTo(HIDDEN_BLOCK);
  }

  private static PolicyName chosen(WearingPart part) {
    ConditionPlanner planner = planner(part, Goal.CHEAPEST);
    List<WearOptimum> optima =
        planner.contenders().stream().map(policy -> best(part, Goal.CHEAPEST, policy)).toList();
    return planner.choose(optima).orElseThrow().policy().name();
  }

  @Test
  void failuresTooRareToSimulateFallBackOnOneExactRuleForAllClusters() {
    WearingPart critical =
        new WearingPart(MIXED.qualities(), 30, new WearCosts(4, 50, 1e7, 35, 30));

    WearOptimum found = best(critical, Goal.CHEAPEST, INSPECT_BY_CLUSTER);

    assertThat(found.policy().name()).isEqualTo(INSPECT_BY_CLUSTER);
    assertThat(found.price()).isEqualTo(best(critical, Goal.CHEAPEST, INSPECT_PERIODIC).price());
  }

  @Test
  void aThresholdThatNoInspectionMeetsStillLeavesRoomForOneMoreInterval() {
    WearingPart steady =
        new WearingPart(WearMixture.of(GammaProcess.of(100, 100)), 30, MIXED.costs());

    for (int seed = 1; seed <= 5; seed++) {
      WearPolicy policy =
          new ConditionPlanner(steady, Goal.CHEAPEST, new Effort(10, 6, 200, 200), Seed.of(seed))
              .optimise(INSPECT_PERIODIC, SolverName.GA)
              .orElseThrow()
              .policy();

      assertThat(policy.threshold(0).orElseThrow() + policy.firstInterval())
          .isCloseTo(30, within(3.0));
    }
  }

  @Test
  void quadratureDoesNotSuitAClusterPolicy() {
    assertThat(planner(MIXED, Goal.CHEAPEST).optimise(INSPECT_BY_CLUSTER, SolverName.EXACT))
        .isEmpty();
  }
}
