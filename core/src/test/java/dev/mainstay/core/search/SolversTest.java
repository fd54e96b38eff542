package dev.mainstay.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SolversTest {
  private static final GeneticAlgorithm GENETIC = new GeneticAlgorithm(30, 60, 2000);

  private static final Problem BOWL =
      new Problem() {
        @Override
        public List<Variable> variables() {
          return List.of(Variable.logarithmic(0.01, 100), Variable.integer(1, 9));
        }

        @Override
        public double cost(double[] point) {
          return Math.pow(point[0] - point[1], 2) + Math.pow(point[1] - 6, 2);
        }

        @Override
        public double violation(double[] point) {
          return Math.max(0, point[0] - 4);
        }
      };

  static List<Solver> searches() {
    return List.of(Solver.goldenSection(), GENETIC);
  }

  @ParameterizedTest
  @MethodSource("searches")
  void findsAConstrainedOptimumOverARealAndAnInteger(Solver solver) {
    Solution best = solver.minimise(BOWL, Seed.of(1)).orElseThrow();
    assertThat(best.isFeasible()).isTrue();
    assertThat(best.point()).containsExactly(new double[] {4, 5}, within(1e-3));
  }

  @Test
  void aSolverThatDoesNotApplySaysSo() {
    Problem two = Problem.of(List.of(Variable.real(0, 1), Variable.real(0, 1)), point -> point[0]);
    assertThat(Solver.exact().minimise(two, Seed.of(1))).isEmpty();
    assertThat(Solver.goldenSection().minimise(two, Seed.of(1))).isEmpty();
  }

  @Test
  void theGeneticAlgorithmDependsOnItsSeedAndNotOnItsThread() {
    GeneticAlgorithm rough = new GeneticAlgorithm(10, 5, 0);
    IntFunction<Double> cost = seed -> rough.solve(BOWL, Seed.of(seed % 8)).cost();
    List<Double> serial = IntStream.range(0, 64).mapToObj(cost).toList();
    assertThat(IntStream.range(0, 64).parallel().mapToObj(cost).toList()).isEqualTo(serial);
    assertThat(Set.copyOf(serial)).hasSize(8);
  }

  @Test
  void candidatesMeetTheSameLuckHoweverManyNumbersTheyDraw() {
    MonteCarlo estimator = new MonteCarlo(Seed.of(1));
    Cycle.Simulation frugal = random -> new Cycle(random.nextDouble(), 1);
    Cycle.Simulation wasteful =
        random -> new Cycle(random.nextDouble(), random.nextInt(1, 2) + 0 * random.nextDouble());
    assertThat(estimator.estimate(wasteful, 100)).isEqualTo(estimator.estimate(frugal, 100));
    assertThat(estimator.fresh().estimate(frugal, 100))
        .isNotEqualTo(estimator.estimate(frugal, 100));
  }

  @Test
  void simulationStopsAtItsTargetPrecision() {
    CostEstimate estimate =
        new MonteCarlo(Seed.of(1))
            .estimateTo(random -> new Cycle(random.nextDouble(), 1), 0.002, 1_000_000);
    assertThat(estimate.standardError() / estimate.rate()).isBetween(0.0019, 0.002);
    assertThat(estimate.rate()).isCloseTo(0.5, within(4 * estimate.standardError()));
  }
}
