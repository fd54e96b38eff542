package dev.mainstay.core.condition;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.GeneticAlgorithm;
import dev.mainstay.core.search.LocalSearch;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Problem;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.Solution;
import dev.mainstay.core.search.SolverName;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds each wear policy's best decisions for one part, and chooses between the policies. */
public final class ConditionPlanner {
  // Cycles of more inspections than this are simulated in smaller numbers, to bound the work.
  private static final double USUAL_INSPECTIONS = 25;
  private static final int FEWEST_CYCLES = 20;
  private static final int SETTLING_FACTOR = 8;
  private static final double MOST_INSPECTIONS = 1e5;
  private static final double STANDARD_ERRORS = 2;
  // A more involved rule must earn its keep.
  private static final double LEAST_GAIN = 0.002;

  private final WearingPart part;
  private final Goal goal;
  private final Effort effort;
  private final Seed seed;
  private final MonteCarlo luck;

  public ConditionPlanner(WearingPart part, Goal goal, Effort effort, Seed seed) {
    this.part = part;
    this.goal = goal;
    this.effort = effort;
    this.seed = seed;
    this.luck = new MonteCarlo(seed.derive("cycles"));
  }

  /** Returns the policies that compete when none is asked for, the simplest first. */
  public List<PolicyName> contenders() {
    List<PolicyName> all =
        List.of(
            PolicyName.HIDDEN_BLOCK,
            PolicyName.INSPECT_PERIODIC,
            PolicyName.INSPECT_QUANTILE,
            PolicyName.INSPECT_BY_CLUSTER);
    return part.qualities().size() > 1 ? all : all.subList(0, 3);
  }

  /**
   * Returns a policy's optimum, or nothing if the solver does not suit it. {@code auto} takes
   * quadrature where there is one, and else the genetic algorithm on simulated costs.
   */
  public Optional<WearOptimum> optimise(PolicyName name, SolverName asked) {
    boolean integrable = name != PolicyName.INSPECT_BY_CLUSTER && name != PolicyName.INSPECT_HYBRID;
    SolverName solver =
        asked != SolverName.AUTO ? asked : integrable ? SolverName.EXACT : SolverName.GA;
    boolean byQuadrature =
        integrable && (solver == SolverName.EXACT || solver == SolverName.GOLDEN);
    if (!byQuadrature && solver != SolverName.GA) {
      return Optional.empty();
    }
    SearchSpace space = space(name);
    Solution best =
        switch (solver) {
          case EXACT -> GridSearch.minimise(new WearProblem(space, goal, this::integrate));
          case GOLDEN -> GridSearch.golden(new WearProblem(space, goal, this::integrate));
          default -> evolve(space, seed.derive(name.name()));
        };
    WearPolicy policy = space.policy().apply(best.point());
    Price price = byQuadrature ? price(policy) : simulateAfresh(policy);
    // The limit binds on the search's own grid or luck, so the final price may be a little past it.
    double allowed = 1 - goal.minReliability();
    boolean feasible = best.isFeasible() && price.failureShare() <= 1.25 * allowed;
    return Optional.of(new WearOptimum(policy, solver, price, feasible));
  }

  /** Returns the simplest feasible optimum that no later one clearly beats. */
  public Optional<WearOptimum> choose(List<WearOptimum> simplestFirst) {
    return simplestFirst.stream()
        .filter(WearOptimum::feasible)
        .reduce(
            (held, next) -> clearlyBeats(next.price().cost(), held.price().cost()) ? next : held);
  }

  /** Returns whether a rule's cycles are short enough to simulate. */
  public boolean canPrice(WearPolicy policy) {
    return inspections(policy) <= MOST_INSPECTIONS;
  }

  /** Prices a rule: by quadrature where it has one, and else on fresh random numbers. */
  public Price price(WearPolicy policy) {
    Price simulated = simulateAfresh(policy);
    return Quadrature.of(policy, part)
        .map(means -> Price.integrated(means, simulated.cost().spread()))
        .orElse(simulated);
  }

  private boolean clearlyBeats(CostEstimate next, CostEstimate held) {
    double doubt = STANDARD_ERRORS * Math.hypot(next.standardError(), held.standardError());
    double toBeat = held.withRisk(goal.riskWeight());
    return next.withRisk(goal.riskWeight()) < toBeat - Math.max(doubt, LEAST_GAIN * toBeat);
  }

  private SearchSpace space(PolicyName name) {
    Ranges ranges = new Ranges(part, goal);
    return switch (name) {
      case HIDDEN_BLOCK -> HiddenBlock.space(ranges);
      case INSPECT_PERIODIC -> InspectPeriodic.space(ranges);
      case INSPECT_QUANTILE -> InspectQuantile.space(ranges);
      case INSPECT_BY_CLUSTER -> InspectByCluster.space(ranges);
      case INSPECT_HYBRID -> InspectHybrid.space(ranges);
      default -> throw new IllegalArgumentException(name + " is no wear policy");
    };
  }

  /** Breeds on few cycles, then settles on many: polishing on the few would only fit their luck. */
  private Solution evolve(SearchSpace space, Seed breeding) {
    Problem rough = new WearProblem(space, goal, policy -> simulate(policy, 1)).fromValleys();
    Problem fine = new WearProblem(space, goal, policy -> simulate(policy, SETTLING_FACTOR));
    Solution bred =
        new GeneticAlgorithm(effort.population(), effort.generations(), 0).solve(rough, breeding);
    Solution finalist =
        Stream.concat(Stream.of(bred.point()), rough.startingPoints().stream())
            .map(point -> Solution.at(fine, point))
            .min(Comparator.naturalOrder())
            .orElseThrow();
    return LocalSearch.polish(fine, finalist, effort.polishing() / 2);
  }

  private Price integrate(WearPolicy policy) {
    double spread = goal.riskWeight() == 0 ? 0 : simulate(policy, 1).cost().spread();
    return Price.integrated(Quadrature.roughly(policy, part).orElseThrow(), spread);
  }

  private Price simulate(WearPolicy policy, int factor) {
    return Price.simulated(policy, part, luck, affordable(factor * effort.searchCycles(), policy));
  }

  private Price simulateAfresh(WearPolicy policy) {
    return Price.simulated(policy, part, luck.fresh(), affordable(effort.finalCycles(), policy));
  }

  private int affordable(int cycles, WearPolicy policy) {
    if (!canPrice(policy)) {
      throw new IllegalArgumentException(
          "a part would be inspected over 100,000 times in its life");
    }
    return (int)
        Math.max(FEWEST_CYCLES, cycles * Math.min(1, USUAL_INSPECTIONS / inspections(policy)));
  }

  private double inspections(WearPolicy policy) {
    double sum = 0;
    for (int quality = 0; quality < part.qualities().size(); quality++) {
      double threshold = policy.threshold(quality).orElse(0);
      double life = threshold / part.qualities().process(quality).wearPerHour();
      sum += part.qualities().share(quality) * life / policy.interval(quality, threshold / 2);
    }
    return sum;
  }
}
