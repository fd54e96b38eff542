package dev.mainstay.bench;

import static dev.mainstay.bench.InProcess.SPARK;
import static dev.mainstay.bench.InProcess.mainstay;
import static dev.mainstay.bench.InProcess.table;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/**
 * Regret on synthetic fleets whose records have the habits of real ones. Each goes through the
 * command line with default settings, since nobody tells it of the habit. Arguments choose the
 * rows.
 */
public final class HabitBenchmark {
  private static final int ASSETS = 4000;
  private static final int FLEETS = Integer.getInteger("fleets", 3);
  private static final String ROW = "%-14s %14s %14s %14s %14s %14s%n";
  private static final String COMMON =
      "minimal_repair_share=0 late_record_share=0 planned_share=0 inspections_per_asset=20";
  private static final Map<String, String> HABITS = new LinkedHashMap<>();

  static {
    HABITS.put("clean", "");
    HABITS.put("late", "late_record_share=1");
    HABITS.put("strays", "late_record_share=1 stray_orders=40");
    HABITS.put("gap", "gap_days=240");
    HABITS.put("follow-ups", "follow_ups_per_failure=0.5");
    HABITS.put("silent", "silent_retirement_share=0.3");
    HABITS.put("planned", "planned_share=1");
    HABITS.put("overhauls", "planned_share=1 whole_overhauls=true");
    HABITS.put("drift", "earlier_use=1.6");
    HABITS.put(
        "all",
        "late_record_share=1 stray_orders=40 gap_days=240 follow_ups_per_failure=0.5 silent_retirement_share=0.3 planned_share=0.35 whole_overhauls=true earlier_use=1.6");
  }

  /** Shares: of cost, of the assets that left, of those that stayed, and twice of peer groups. */
  private record Outcome(
      double regret, double goneFound, double wronglyGone, double failedChecks, double covered) {}

  private HabitBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.printf(
        Locale.ROOT,
        ROW,
        "records",
        "regret",
        "gone found",
        "wrongly gone",
        "fail check",
        "bounds hold");
    for (String name : arguments.length == 0 ? HABITS.keySet() : List.of(arguments)) {
      List<Outcome> fleets = new ArrayList<>();
      for (int seed = 1; seed <= FLEETS; seed++) {
        fleets.add(trial(COMMON + " " + HABITS.get(name), seed));
      }
      System.out.printf(
          Locale.ROOT,
          ROW,
          name,
          range(fleets, Outcome::regret),
          range(fleets, Outcome::goneFound),
          range(fleets, Outcome::wronglyGone),
          range(fleets, Outcome::failedChecks),
          range(fleets, Outcome::covered));
    }
    SPARK.stop();
  }

  private static String range(List<Outcome> fleets, ToDoubleFunction<Outcome> share) {
    DoubleSummaryStatistics shares = fleets.stream().mapToDouble(share).summaryStatistics();
    return Double.isNaN(shares.getMin())
        ? ""
        : String.format(Locale.ROOT, "%.1f-%.1f%%", 100 * shares.getMin(), 100 * shares.getMax());
  }

  private static Outcome trial(String settings, int seed) throws IOException {
    Path input = Processes.SCRATCH.resolve("habits");
    Path output = Processes.SCRATCH.resolve("habits-out");
    FileUtils.deleteDirectory(input.toFile());
    FileUtils.deleteDirectory(output.toFile());
    Stream<String> options =
        Stream.of(settings.strip().split(" ", -1)).map(each -> "--set=generate." + each);
    mainstay(
        Stream.concat(
                Stream.of("generate", "--assets", ASSETS, "--seed", seed, "--output", input),
                options)
            .toArray());
    for (String unused : List.of("inspections", "systems", "suppliers")) {
      Files.delete(input.resolve(unused + ".csv"));
    }
    mainstay("run", "--input", input, "--output", output, "--set=report.detailed_items=1");
    mainstay("backtest", "--input", input, "--output", output, "--as-of", "2025-01-01");

    Path retirements = input.resolve("true_retirements.csv");
    Set<String> gone =
        Files.exists(retirements)
            ? Set.copyOf(csv(retirements).select("asset_id").as(Encoders.STRING()).collectAsList())
            : Set.of();
    List<Row> items =
        csv(input.resolve("truth.csv"))
            .join(table(output, "current/recommendations"), new String[] {"asset_id", "component"})
            .collectAsList();
    List<Row> stayed =
        items.stream().filter(item -> !gone.contains(item.<String>getAs("asset_id"))).toList();
    List<Row> left =
        items.stream().filter(item -> gone.contains(item.<String>getAs("asset_id"))).toList();
    ToDoubleFunction<Row> presumed =
        item -> item.getAs("status").equals("presumed_retired") ? 1 : 0;
    return new Outcome(
        mean(
            stayed.stream().filter(item -> !item.getAs("status").equals("needs_costs")).toList(),
            HabitBenchmark::regret),
        mean(left, presumed),
        mean(stayed, presumed),
        share(
            table(output, "current/forecast_checks").where("observed > 0"),
            "verdict IN ('too_high', 'too_low', 'unsteady')"),
        share(
            table(output, "backtest/backtest").where("grouping = 'class' AND predicted > 0"),
            "observed BETWEEN predicted_low AND predicted_high"));
  }

  private static double regret(Row item) {
    return regret(item, item.getAs("interval_h"));
  }

  /** Takes a row of truth.csv for a part that is replaced, and its interval; null for none. */
  static double regret(Row item, @Nullable Double interval) {
    ToDoubleFunction<String> truth = column -> Double.parseDouble(item.getAs(column));
    TrueClass type =
        new TrueClass(
            Weibull.of(truth.applyAsDouble("shape"), truth.applyAsDouble("scale_h")),
            0,
            RepairModel.RENEWAL,
            Costs.of(
                truth.applyAsDouble("cost_preventive"), truth.applyAsDouble("cost_corrective")),
            1,
            null,
            false);

    return new TrueCost(new TrueAsset(type, type.life(), FleetDesign.Lives.WEIBULL, 0, Seed.of(0)))
        .regret(requireNonNullElse(interval, Double.POSITIVE_INFINITY));
  }

  private static double mean(List<Row> items, ToDoubleFunction<Row> value) {
    return items.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  private static double share(Dataset<Row> rows, String condition) {
    return (double) rows.where(condition).count() / (double) rows.count();
  }

  static Dataset<Row> csv(Path file) {
    return SPARK.read().option("header", true).csv(file.toString());
  }
}
