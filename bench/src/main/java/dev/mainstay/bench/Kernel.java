package dev.mainstay.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a piece of mathematics under JMH, and checks its answers against a baseline's. */
final class Kernel {
  private Kernel() {}

  /**
   * Prints the comparison.
   *
   * @param baseline its problems a second, then its answer to each
   */
  static void compare(
      Class<?> benchmark, IntFunction<double[]> answer, String rival, List<double[]> baseline)
      throws RunnerException {
    double difference = 0;
    for (int problem = 0; problem < baseline.size() - 1; problem++) {
      double[] ours = answer.apply(problem);
      for (int i = 0; i < ours.length; i++) {
        difference = Math.max(difference, Math.abs(ours[i] / baseline.get(problem + 1)[i] - 1));
      }
    }
    Result<?> speed =
        new Runner(
                new OptionsBuilder()
                    .include(benchmark.getName())
                    .forks(2)
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .verbosity(VerboseMode.SILENT)
                    .build())
            .runSingle()
            .getPrimaryResult();
    System.out.printf(
        Locale.ROOT,
        "Mainstay %,.0f +- %,.0f a second; %s %,.0f: %.1f times as fast.%nLargest relative difference in %d answers: %.1e%n",
        speed.getScore(),
        speed.getScoreError(),
        rival,
        baseline.get(0)[0],
        speed.getScore() / baseline.get(0)[0],
        baseline.size() - 1,
        difference);
  }
}
