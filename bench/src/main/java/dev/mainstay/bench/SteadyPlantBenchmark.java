package dev.mainstay.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Row;

/**
 * Plans a synthetic plant that does not change, month after month, starting from the last plan and
 * afresh. Takes the number of assets.
 */
public final class SteadyPlantBenchmark {
  private static final LocalDate LAST = LocalDate.of(2026, 1, 1);
  private static final int MONTHS = 6;

  private SteadyPlantBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path input = Processes.SCRATCH.resolve("steady");
    Path output = Processes.SCRATCH.resolve("steady-out");
    FileUtils.deleteDirectory(input.toFile());
    FileUtils.deleteDirectory(output.toFile());
    InProcess.mainstay(
        "generate", "--assets", arguments.length > 0 ? arguments[0] : 1000, "--output", input);
    for (int before = MONTHS; before >= 0; before--) {
      run(input, output, LAST.minusMonths(before), true);
      if (before < MONTHS) {
        long changes = InProcess.table(output, "current/changes").count();
        long tasks = InProcess.table(output, "current/tasks").count();
        System.out.printf(
            Locale.ROOT,
            "%s: %d of %d tasks changed, %.1f%%%n",
            LAST.minusMonths(before),
            changes,
            tasks,
            100.0 * (double) changes / (double) tasks);
      }
    }
    double held = regret(input, output);
    run(input, output, LAST, false);
    System.out.printf(
        Locale.ROOT,
        "Regret of the last plan: %.2f%%, and %.2f%% if it is made afresh.%n",
        100 * held,
        100 * regret(input, output));
    InProcess.SPARK.stop();
  }

  private static void run(Path input, Path output, LocalDate asOf, boolean fromLast) {
    InProcess.mainstay(
        "run",
        "--input",
        input,
        "--output",
        output,
        "--as-of",
        asOf,
        "--set=report.detailed_items=1",
        "--set=plan.start_from_last=" + fromLast);
  }

  private static double regret(Path input, Path output) {
    String[] key = {"asset_id", "component"};
    return HabitBenchmark.csv(input.resolve("truth.csv"))
        .where("repair = 'replace'")
        .join(
            InProcess.table(output, "current/recommendations")
                .where("status = 'ok'")
                .select("asset_id", "component"),
            key)
        .join(
            InProcess.table(output, "current/tasks").select("asset_id", "component", "every_h"),
            key,
            "left")
        .collectAsList()
        .stream()
        .mapToDouble((Row item) -> HabitBenchmark.regret(item, item.getAs("every_h")))
        .average()
        .orElseThrow();
  }
}
