package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** The best replacement age, priced as the pipeline prices it, beside a SciPy root finder. */
@State(Scope.Thread)
public class AgeBenchmark {
  private static final TimePolicy AGE = TimePolicy.named(PolicyName.AGE).orElseThrow();
  private static final List<Situation> PROBLEMS =
      IntStream.range(0, 1000).mapToObj(AgeBenchmark::problem).toList();

  private int next;

  public static void main(String[] arguments) throws IOException, RunnerException {
    List<String> rows =
        PROBLEMS.stream()
            .map(
                each ->
                    each.model().life().shape()
                        + ","
                        + each.model().life().scale()
                        + ","
                        + each.costs().preventive()
                        + ","
                        + each.costs().corrective())
            .toList();
    Kernel.compare(
        AgeBenchmark.class,
        AgeBenchmark::answer,
        "SciPy",
        Processes.baseline("python3", "age_root.py", rows));
  }

  @Benchmark
  public double[] optimise() {
    next = (next + 1) % PROBLEMS.size();
    return answer(next);
  }

  private static double[] answer(int index) {
    return new double[] {
      requireNonNull(Optimum.of(PROBLEMS.get(index), AGE, SolverName.EXACT).rule()).interval()
    };
  }

  private static Situation problem(int index) {
    UniformRandomProvider random = Seed.of(index).generator();
    Weibull life = Weibull.of(random.nextDouble(1.5, 4), random.nextDouble(500, 50_000));
    return Situation.of(
        LifeModel.certain(life, RepairModel.RENEWAL), Costs.of(1, random.nextDouble(3, 20)));
  }
}
