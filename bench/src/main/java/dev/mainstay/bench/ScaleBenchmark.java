package dev.mainstay.bench;

import dev.mainstay.bench.baseline.BareSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/**
 * A whole run on a large fleet, beside the floor: a bare Spark job that reads the same orders,
 * shuffles and sorts them by asset, and writes them. Takes the number of assets, 500,000 by
 * default, and then any of unregistered (with budgets), laws, csv, parquet, failing, tenth and
 * skewed to run only those.
 */
public final class ScaleBenchmark {
  private static final Path OUTPUT = Processes.SCRATCH.resolve("out");

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int assets = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500_000;
    List<String> named = Stream.of(arguments).skip(1).toList();
    Predicate<String> wanted = name -> named.isEmpty() || named.contains(name);
    if (wanted.test("unregistered")) {
      Path fleet = Fleets.unregistered(assets);
      double plain = run(fleet);
      print(
          "No register, and lives that are no Weibull",
          plain,
          "the floor",
          floor(fleet.resolve("work_orders.csv")));
      if (wanted.test("budgets")) {
        print(
            "With both budgets",
            timed(
                "run",
                fleet,
                "--set=defaults.cost_replacement=20000",
                "--set=plan.replacement_budget_per_year=" + 400L * assets,
                "--set=plan.budget_per_year=" + 1000L * assets),
            "none",
            plain);
      }
    }
    if (wanted.test("laws")) {
      Path fleet = Fleets.unregistered(assets / 10);
      double usual = run(fleet);
      print(
          "A tenth of that fleet",
          usual,
          "the same with law = weibull",
          timed("run", fleet, "--set=defaults.law=weibull"));
      print("Its backtest", timed("backtest", fleet, "--as-of=2023-01-01"), "its run", usual);
      Path scenario =
          Files.writeString(
              Processes.SCRATCH.resolve("dearer.conf"), "plan.cost_scale.corrective = 2");
      Path other =
          Files.writeString(Processes.SCRATCH.resolve("busier.conf"), "plan.future_use = 1.3");
      print(
          "A further scenario",
          timed("compare", fleet, "--scenario=" + scenario, "--scenario=" + other)
              - timed("compare", fleet, "--scenario=" + scenario),
          "its run",
          usual);
    }
    if (wanted.test("failing")) {
      besideFloor("Failures and renewals, from shuffled Parquet", Fleets.failing(assets));
    }
    if (Stream.of("csv", "parquet", "tenth", "skewed").noneMatch(wanted)) {
      return;
    }
    Path csv = Fleets.even(assets);
    if (wanted.test("parquet")) {
      besideFloor("Mostly inspections, from Parquet", Fleets.asParquet(csv, BareSpark.Job.COPY));
    }
    if (Stream.of("csv", "tenth", "skewed").noneMatch(wanted)) {
      return;
    }
    double even = run(csv);
    if (wanted.test("csv")) {
      print(
          "Mostly inspections, from CSV", even, "the floor", floor(csv.resolve("work_orders.csv")));
    }
    if (wanted.test("tenth")) {
      print("The same", even, "a tenth of the fleet", run(Fleets.even(assets / 10)));
    }
    if (wanted.test("skewed")) {
      print("Skewed", run(Fleets.skewed(assets)), "the even fleet", even);
    }
  }

  private static void besideFloor(String what, Path parquet) throws IOException {
    print(what, run(parquet), "the floor", floor(parquet.resolve("work_orders.parquet")));
  }

  private static double run(Path input) throws IOException {
    return timed("run", input);
  }

  static double timed(String command, Path input, String... options) throws IOException {
    FileUtils.deleteDirectory(OUTPUT.toFile());
    return Processes.mainstay(
            Stream.concat(
                    Stream.of(
                        command, "--input", input, "--output", OUTPUT, "--master", "local[2]"),
                    Stream.of(options))
                .toArray())
        .seconds();
  }

  private static double floor(Path orders) {
    return Processes.tunedJava(
            BareSpark.class, BareSpark.Job.FLOOR, orders, Processes.SCRATCH.resolve("floor"))
        .seconds();
  }

  static void print(String what, double seconds, String beside, double baseline) {
    System.out.printf(
        Locale.ROOT,
        "%s: %.1f s, %.2f times %s (%.1f s)%n",
        what,
        seconds,
        seconds / baseline,
        beside,
        baseline);
  }
}
