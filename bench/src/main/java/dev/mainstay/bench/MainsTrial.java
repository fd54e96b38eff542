package dev.mainstay.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Row;

/**
 * Chooses water mains to replace as of 2015 under five budgets, and counts the breaks that those
 * mains went on to have. It is part of the field trial.
 */
final class MainsTrial {
  private static final String CUT = "2015-01-01";
  private static final int[] KILOMETRES = {10, 20, 30, 40, 50};
  private static final double LEAST_BREAKS = 130;

  // The source has no costs. With these, more mains pay than the largest budget can buy.
  private static final int COST_A_METRE = 100;
  private static final String SETTINGS =
      """
      defaults { cost_corrective = 50000, cost_replacement = %s, successor_class = PVC }
      input.assets.columns.cost_units = length
      fit.factors = ["log(length)", "log(diameter)"]
      report.detailed_items = 1
      """
          .formatted(Integer.toString(COST_A_METRE));

  private MainsTrial() {}

  /** Prints the figures, and returns 1 if they miss their target. */
  static int run(Path data) throws IOException {
    Path input = data.resolve("fleets/water-mains");
    Path folder = Processes.SCRATCH.resolve("mains-trial");
    FileUtils.deleteDirectory(folder.toFile());
    Path settings =
        Files.writeString(Files.createDirectories(folder).resolve("mainstay.conf"), SETTINGS);
    List<Object> command =
        new ArrayList<>(
            List.of(
                "compare",
                "--input",
                input,
                "--output",
                folder.resolve("out"),
                "--config",
                settings,
                "--as-of",
                CUT,
                "--set=plan.replacement_budget_per_year=0"));
    for (int km : KILOMETRES) {
      command.addAll(
          List.of(
              "--scenario",
              Files.writeString(
                  folder.resolve(km + ".conf"),
                  "plan.replacement_budget_per_year { 2015 = "
                      + 1000L * km * COST_A_METRE
                      + " }")));
    }
    InProcess.mainstay(command.toArray());
    Map<String, Long> breaks =
        InProcess.table(folder, "out/compare/scenario_tasks")
            .where("replaced IS NOT NULL")
            .join(
                HabitBenchmark.csv(input.resolve("work_orders.csv"))
                    .where("start >= '" + CUT + "'"),
                "asset_id")
            .groupBy("scenario")
            .count()
            .collectAsList()
            .stream()
            .collect(Collectors.toMap((Row row) -> row.getString(0), row -> row.getLong(1)));
    List<Long> counts =
        Arrays.stream(KILOMETRES)
            .mapToObj(km -> breaks.getOrDefault(Integer.toString(km), 0L))
            .toList();
    double mean = counts.stream().mapToLong(count -> count).average().orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%nWater mains chosen in 2015 for %s km had %s later breaks: %.1f on average, target %.0f or more %s%n",
        Arrays.toString(KILOMETRES),
        counts,
        mean,
        LEAST_BREAKS,
        mean < LEAST_BREAKS ? "MISSED" : "");
    return mean < LEAST_BREAKS ? 1 : 0;
  }
}
