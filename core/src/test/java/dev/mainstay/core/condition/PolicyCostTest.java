package dev.mainstay.core.condition;

import static dev.mainstay.core.condition.Examples.ERRATIC;
import static dev.mainstay.core.condition.Examples.MIXED;
import static dev.mainstay.core.condition.Examples.POSITIONS;
import static dev.mainstay.core.condition.Examples.TWO_QUALITIES;
import static dev.mainstay.core.condition.Examples.integrated;
import static dev.mainstay.core.condition.Examples.simulated;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.WearMixture;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PolicyCostTest {
  static Stream<Arguments> references() {
    return Stream.of(
        arguments(new HiddenBlock(16), 5.147, 5.83),
        arguments(new HiddenBlock(9.8), 6.043, 4.25),
        arguments(new InspectPeriodic(5.6, 16.6), 4.108, 5.21),
        arguments(new InspectPeriodic(8.3, 4.9), 5.042, 4.66),
        arguments(InspectQuantile.of(ERRATIC, 0.95, 15.7), 4.032, 5.19));
  }

  @ParameterizedTest
  @MethodSource("references")
  void quadratureAndSimulationBothGiveTheReference(WearPolicy policy, double rate, double spread) {
    CostEstimate simulated = simulated(policy, ERRATIC).cost();

    assertThat(integrated(policy, ERRATIC)).isCloseTo(rate, within(0.001));
    assertThat(simulated.rate()).isCloseTo(rate, withinPercentage(0.5));
    assertThat(simulated.spread()).isCloseTo(spread, withinPercentage(2));
  }

  @ParameterizedTest
  @CsvSource({"0.005, 0.01", "0.1, 0.1", "3, 3", "200, 200"})
  void theyAgreeFromJumpyToSteadyWear(double shape, double rate) {
    WearingPart part =
        new WearingPart(WearMixture.of(GammaProcess.of(shape, rate)), 30, ERRATIC.costs());
    for (WearPolicy policy :
        List.of(
            new HiddenBlock(29),
            new InspectPeriodic(7.4, 22.5),
            InspectQuantile.of(part, 0.9, 26))) {
      Price simulated = Price.simulated(policy, part, new MonteCarlo(Seed.of(1)), 50_000);
      CycleMeans means = Quadrature.of(policy, part).orElseThrow();

      assertThat(simulated.cost().rate())
          .isCloseTo(means.rate(), within(4 * simulated.cost().standardError()));
      assertThat(simulated.failureShare()).isCloseTo(means.failures(), within(0.009));
    }
  }

  @ParameterizedTest
  @CsvSource({"5.4, 17, 83.55", "5.16, 17.96, 83.22"})
  void oneRuleForTwoQualities(double interval, double threshold, double rate) {
    WearPolicy policy = new InspectPeriodic(interval, threshold);

    assertThat(POSITIONS * integrated(policy, MIXED)).isCloseTo(rate, within(0.02));
    assertThat(POSITIONS * simulated(policy, MIXED).cost().rate())
        .isCloseTo(rate, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource({"14.6, 83.5", "1e9, 80.7"})
  void assigningOnceWithAndWithoutTheExtraInspection(double learningAge, double rate) {
    WearPolicy policy = new InspectHybrid(learningAge, rules(5.2, 19.7, 16.5));

    assertThat(POSITIONS * simulated(policy, MIXED).cost().rate())
        .isCloseTo(rate, withinPercentage(0.5));
  }

  @Test
  void assigningAtEveryInspection() {
    WearPolicy policy = new InspectByCluster(rules(5.54, 20.6, 14.8));

    assertThat(POSITIONS * simulated(policy, MIXED).cost().rate())
        .isCloseTo(78.1, withinPercentage(0.5));
  }

  @Test
  void equalRulesForAllClustersAreThePeriodicPolicy() {
    CostEstimate byCluster = simulated(new InspectByCluster(rules(5.4, 17, 17)), MIXED).cost();

    assertThat(byCluster).isEqualTo(simulated(new InspectPeriodic(5.4, 17), MIXED).cost());
  }

  private static ClusterRules rules(double interval, double... thresholds) {
    return new ClusterRules(TWO_QUALITIES, new double[] {interval, interval}, thresholds);
  }
}
