package dev.mainstay.bench;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.system.Diagram;
import dev.mainstay.core.system.schedule.ScheduleItem;
import dev.mainstay.core.system.schedule.ScheduleProblem;
import dev.mainstay.core.system.schedule.ScheduleSolver;
import dev.mainstay.core.system.schedule.ScheduleSolver.Result;
import java.lang.management.ManagementFactory;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * Compares the three schedule searches over ten seeds, or as many as the first argument says. Costs
 * are given as a percentage above the best known from simulated annealing.
 */
public final class ScheduleBenchmark {
  /** After Bris, Châtelet and Yalaoui. Lives are exponential, with means in years. */
  private static final Plant TEST_SYSTEM =
      new Plant(
          "Test system",
          "series(parallel(1, 2, 3, 4, 5), 6, parallel(7, 8, 9), parallel(10, 11))",
          new double[] {
            12.059, 12.059, 12.2062, 2.014, 66.6667, 191.5197, 63.5146, 438.5965, 176.0426, 13.9802,
            167.484
          },
          new double[] {4.1, 4.1, 4.1, 5.5, 14.2, 19.0, 6.5, 6.2, 5.4, 14, 14});

  private static final Plant POWER_STATION =
      new Plant(
          "Power station",
          "series(1, parallel(2, 3), 4, parallel(5, 6), 7)",
          new double[] {37.849, 74.362, 73.958, 47.584, 50.610, 49.850, 32.317},
          new double[] {25105, 34650, 35512, 18648, 20569, 20437, 10572});

  private record Plant(String name, String structure, double[] lives, double[] costs) {}

  private record Case(Plant plant, int years, double floor, double bestKnown) {
    ScheduleProblem problem() {
      List<ScheduleItem> items =
          IntStream.range(0, plant.lives().length)
              .mapToObj(i -> ScheduleItem.asNew(Weibull.of(1, plant.lives()[i]), plant.costs()[i]))
              .toList();
      return new ScheduleProblem(
          Diagram.parse(plant.structure(), "").structure(), items, years, floor, 500);
    }

    double excess(double cost) {
      return 100 * (cost / bestKnown - 1);
    }
  }

  private ScheduleBenchmark() {}

  public static void main(String[] arguments) {
    int seeds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10;
    System.out.println(
        "| Case | Best known | Solver | Floor met | Mean before polish | Best | Mean | Worst"
            + " | CPU seconds each |\n|---|---|---|---|---|---|---|---|---|");
    for (Case each :
        List.of(
            new Case(TEST_SYSTEM, 50, 0.9, 166.3),
            new Case(TEST_SYSTEM, 50, 0.8, 79.8),
            new Case(TEST_SYSTEM, 25, 0.9, 63.4),
            new Case(POWER_STATION, 60, 0.9, 2_640_955))) {
      for (ScheduleSolver solver : ScheduleSolver.values()) {
        report(each, solver, seeds);
      }
    }
  }

  private static void report(Case given, ScheduleSolver solver, int seeds) {
    ScheduleProblem problem = given.problem();
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    List<Result> results =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(i -> solver.solve(problem, Seed.of(i), 1))
            .toList();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
    DoubleSummaryStatistics costs =
        results.stream().mapToDouble(result -> result.best().cost()).summaryStatistics();
    System.out.printf(
        Locale.ROOT,
        "| %s, %d years at %.1f | %.1f | %s | %d of %d | %+.1f%% | %+.1f%% | %+.1f%% | %+.1f%%"
            + " | %.2f |%n",
        given.plant().name(),
        given.years(),
        given.floor(),
        given.bestKnown(),
        solver.name().toLowerCase(Locale.ROOT),
        results.stream().filter(result -> problem.isMetBy(result.best())).count(),
        seeds,
        given.excess(
            results.stream().mapToDouble(each -> each.unpolished().cost()).average().orElseThrow()),
        given.excess(costs.getMin()),
        given.excess(costs.getAverage()),
        given.excess(costs.getMax()),
        seconds / seeds);
  }
}
