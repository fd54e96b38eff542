package dev.mainstay.bench;

import static dev.mainstay.core.system.stop.StopProblem.NO_BUDGET;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.system.Diagram;
import dev.mainstay.core.system.Structure;
import dev.mainstay.core.system.stop.StopItem;
import dev.mainstay.core.system.stop.StopItem.Task;
import dev.mainstay.core.system.stop.StopOutcome;
import dev.mainstay.core.system.stop.StopPlan;
import dev.mainstay.core.system.stop.StopProblem;
import dev.mainstay.core.system.stop.StopSolver;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Times the three stop-plan solvers, from a cold start, on the 13 systems of Lust, Roux and Riane
 * and on systems of 500 items. Times are the solving thread's CPU time.
 */
public final class StopPlanBenchmark {
  private static final List<StopItem> E =
      List.of(
          new StopItem(Weibull.of(3, 120), 30, false, new Task(3, 0), new Task(1, 0)),
          new StopItem(Weibull.of(4, 150), 60, true, new Task(2, 0), new Task(4, 0)),
          new StopItem(Weibull.of(2.5, 130), 28, false, new Task(1, 0), new Task(2, 0)),
          new StopItem(Weibull.of(4, 180), 56, true, new Task(2, 0), new Task(6, 0)));

  private StopPlanBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println("| Systems | Solver | Mean reliability | Proven | Seconds |");
    System.out.println("|---|---|---|---|---|");
    report(
        "The 13 published, 4 to 28 items",
        Stream.of(
                "", "*", "+", "*+", "+*", "*+*", "+*+", "*+*+", "+*+*", "*+*+*", "+*+*+", "*+*+*+",
                "+*+*+*")
            .map(StopPlanBenchmark::nested)
            .toList());
    report("500 items, nested as the published ones", List.of(nested("*+".repeat(62))));
    report("500 synthetic items, hours to the minute", List.of(plant(NO_BUDGET)));
    report("The same with a budget", List.of(plant(300_000)));
  }

  private static void report(String name, List<StopProblem> problems) {
    for (StopSolver solver : StopSolver.values()) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      List<StopPlan> plans =
          problems.stream()
              .map(problem -> ((StopOutcome.Planned) solver.solve(problem, 1)).plan())
              .toList();
      System.out.printf(
          Locale.ROOT,
          "| %s | %s | %.6f | %d of %d | %.2f |%n",
          name,
          solver.name().toLowerCase(Locale.ROOT),
          plans.stream().mapToDouble(StopPlan::reliability).average().orElseThrow(),
          plans.stream().filter(StopPlan::optimal).count(),
          plans.size(),
          (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
    }
  }

  /** Each operator joins one more copy of E, in series or in parallel, to all that follows it. */
  private static StopProblem nested(String operators) {
    StringBuilder text = new StringBuilder();
    List<StopItem> items = new ArrayList<>();
    for (int copy = 0; copy <= operators.length(); copy++) {
      String e = "series(a#, parallel(b#, c#), d#)".replace("#", String.valueOf(copy));
      boolean last = copy == operators.length();
      text.append(last ? e : (operators.charAt(copy) == '*' ? "series(" : "parallel(") + e + ",");
      items.addAll(E);
    }
    Structure structure = Diagram.parse(text + ")".repeat(operators.length()), "").structure();
    return StopProblem.of(structure, items, 40, 6 * (operators.length() + 1), NO_BUDGET);
  }

  /** A hundred stages in series, each a redundant pair and then two out of three. */
  private static StopProblem plant(double budget) {
    List<String> stages =
        IntStream.range(0, 100)
            .mapToObj(
                i -> "parallel(a#, b#), k_of_n(2, c#, d#, e#)".replace("#", String.valueOf(i)))
            .toList();
    Structure structure = Diagram.parse("series(" + String.join(",", stages) + ")", "").structure();
    Random random = new Random(1);
    List<StopItem> items = Stream.generate(() -> randomItem(random)).limit(500).toList();
    return StopProblem.of(structure, items, 40, 600, budget);
  }

  private static StopItem randomItem(Random random) {
    return new StopItem(
        Weibull.of(random.nextDouble(1.5, 4), random.nextDouble(300, 900)),
        random.nextDouble(400),
        random.nextDouble() < 0.15,
        new Task(random.nextInt(30, 180) / 60.0, random.nextInt(100, 1_000)),
        new Task(random.nextInt(60, 360) / 60.0, random.nextInt(500, 5_000)));
  }
}
