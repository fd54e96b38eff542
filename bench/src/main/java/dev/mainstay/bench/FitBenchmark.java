package dev.mainstay.bench;

import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.MaximumLikelihood;
import dev.mainstay.core.life.Spells;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A censored Weibull fit of 30 lives with its covariance, beside R's survreg. */
@State(Scope.Thread)
public class FitBenchmark {
  private static final List<List<Lifetime>> SAMPLES =
      IntStream.range(0, 500).mapToObj(FitBenchmark::sample).toList();

  private int next;

  public static void main(String[] arguments) throws IOException, RunnerException {
    List<String> rows = new ArrayList<>();
    for (int index = 0; index < SAMPLES.size(); index++) {
      for (Lifetime life : SAMPLES.get(index)) {
        rows.add(index + "," + life.time() + "," + (life.failed() ? 1 : 0));
      }
    }
    Kernel.compare(
        FitBenchmark.class,
        FitBenchmark::answer,
        "survreg",
        Processes.baseline("Rscript", "survreg.R", rows));
  }

  @Benchmark
  public double[] fit() {
    next = (next + 1) % SAMPLES.size();
    return answer(next);
  }

  private static double[] answer(int index) {
    MaximumLikelihood fit = MaximumLikelihood.of(Spells.of(SAMPLES.get(index))).orElseThrow();
    Weibull life = fit.life();
    MaximumLikelihood.Covariance covariance = fit.covariance();
    return new double[] {
      life.shape(), life.scale(), covariance.logShape(), covariance.logScale(), covariance.between()
    };
  }

  private static List<Lifetime> sample(int index) {
    UniformRandomProvider random = Seed.of(index).generator();
    Weibull truth = Weibull.of(random.nextDouble(0.8, 4), 1000);
    List<Lifetime> lives = new ArrayList<>();
    while (lives.size() < 30) {
      double failure = truth.sampleRemaining(0, random);
      double end = random.nextDouble(100, 3000);
      lives.add(failure < end ? Lifetime.failedAt(failure) : Lifetime.survivedTo(end));
    }
    return lives;
  }
}
