package dev.mainstay.bench;

import dev.mainstay.bench.baseline.BareSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.FileUtils;

/**
 * A whole run on a large fleet, beside the floor: a bare Spark job that reads the same orders,
 * shuffles and sorts them by asset, and writes them. Takes the number of assets, 500,000 by
 * default.
 */
public final class ScaleBenchmark {
  private static final Path OUTPUT = Processes.SCRATCH.resolve("out");

  private ScaleBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int assets = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500_000;
    Path csv = Fleets.even(assets);
    Path parquet = Fleets.asParquet(csv);

    double even = run(csv);
    print("From CSV", even, "the floor", floor(csv.resolve("work_orders.csv")));
    print("From Parquet", run(parquet), "the floor", floor(parquet.resolve("work_orders.parquet")));
    print("From CSV", even, "a tenth of the fleet", run(Fleets.even(assets / 10)));
    print("Skewed", run(Fleets.skewed(assets)), "the even fleet", even);
  }

  private static double run(Path input) throws IOException {
    FileUtils.deleteDirectory(OUTPUT.toFile());
    return Processes.mainstay("run", "--input", input, "--output", OUTPUT, "--master", "local[2]")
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
