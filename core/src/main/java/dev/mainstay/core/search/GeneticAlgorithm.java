package dev.mainstay.core.search;

import dev.mainstay.core.numeric.Require;
import io.jenetics.DoubleChromosome;
import io.jenetics.DoubleGene;
import io.jenetics.EliteSelector;
import io.jenetics.GaussianMutator;
import io.jenetics.Genotype;
import io.jenetics.MeanAlterer;
import io.jenetics.Optimize;
import io.jenetics.TournamentSelector;
import io.jenetics.UniformCrossover;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.engine.Limits;
import io.jenetics.util.RandomRegistry;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.IntStream;

/**
 * A genetic algorithm over real and integer variables, whose winner is then polished locally. A
 * feasible point always beats an infeasible one. It runs on the calling thread alone.
 *
 * @param population candidates in each generation
 * @param generations the most generations; it stops after a third as many without progress
 * @param polishing the most cost evaluations to spend on polishing; 0 for none
 */
public record GeneticAlgorithm(int population, int generations, int polishing) implements Solver {
  static {
    // Jenetics cannot load without its default generator, though that is never used here. Some Java
    // runtimes leave it out, and the class loader of a Spark 4 executor hides it.
    if (RandomGeneratorFactory.all().noneMatch(each -> each.name().equals("L64X256MixRandom"))) {
      System.getProperties().putIfAbsent("io.jenetics.util.defaultRandomGenerator", "Random");
    }
  }

  public GeneticAlgorithm {
    Require.positive("population - 3", population - 3);
    Require.positive("generations", generations);
    Require.nonNegative("polishing", polishing);
  }

  @Override
  public Optional<Solution> minimise(Problem problem, Seed seed) {
    return Optional.of(solve(problem, seed));
  }

  /** Returns the best solution found. This solver applies to every problem. */
  public Solution solve(Problem problem, Seed seed) {
    Solution evolved =
        RandomRegistry.with(new SplittableRandom(seed.value()), random -> evolve(problem));
    return LocalSearch.polish(problem, evolved, polishing);
  }

  private Solution evolve(Problem problem) {
    List<Variable> variables = problem.variables();
    Engine<DoubleGene, Solution> engine =
        Engine.builder(
                (Genotype<DoubleGene> genes) -> price(problem, genes),
                Genotype.of(DoubleChromosome.of(0, 1, variables.size())))
            .optimize(Optimize.MINIMUM)
            .populationSize(population)
            .maximalPhenotypeAge(generations + 1L)
            .executor(Runnable::run)
            .offspringFraction(0.75)
            .survivorsSelector(
                new EliteSelector<>(1, new TournamentSelector<DoubleGene, Solution>(2)))
            .offspringSelector(new TournamentSelector<>(2))
            .alterers(
                new UniformCrossover<>(0.3, 0.5),
                new MeanAlterer<>(0.4),
                new GaussianMutator<>(Math.min(0.25, 1.0 / variables.size())))
            .build();
    List<Genotype<DoubleGene>> starts =
        problem.startingPoints().stream().map(point -> encode(variables, point)).toList();
    return engine.stream(starts)
        .limit(Limits.bySteadyFitness(Math.max(3, generations / 3)))
        .limit(generations)
        .collect(EvolutionResult.toBestPhenotype())
        .fitness();
  }

  private static Solution price(Problem problem, Genotype<DoubleGene> genes) {
    return Solution.atPositions(problem, genes.chromosome().as(DoubleChromosome.class).toArray());
  }

  private static Genotype<DoubleGene> encode(List<Variable> variables, double[] point) {
    // A gene's upper bound is exclusive.
    return Genotype.of(
        DoubleChromosome.of(
            IntStream.range(0, point.length)
                .mapToDouble(
                    i -> Math.min(variables.get(i).positionOf(point[i]), Math.nextDown(1.0)))
                .mapToObj(position -> DoubleGene.of(position, 0, 1))
                .toList()));
  }
}
