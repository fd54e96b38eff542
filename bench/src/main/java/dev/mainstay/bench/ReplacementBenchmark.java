package dev.mainstay.bench;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.internal.budget.EconomicLife;
import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.spark.sql.Row;

/**
 * What a programme from fitted lives truly gains, over one from the true lives. The synthetic
 * assets fail at a power-law rate, and differ by a gamma multiplier.
 */
public final class ReplacementBenchmark {
  private static final int ASSETS = 1500;
  private static final int YEAR = 2026;
  private static final int RECORD_YEARS = 15;
  private static final int HORIZON = 10;
  private static final int LONGEST_LIFE = 50;
  private static final double SHAPE = 2;
  private static final double GAMMA_SHAPE = 2;
  private static final double DISCOUNT = 0.04;
  private static final double PRICE = 20_000;

  private record Asset(String id, int ageYears, double multiplier) {}

  /** A fleet whose average asset has had that many failures by the age of 20. */
  private record Fleet(List<Asset> assets, double failuresBy20) {
    double failures(double multiplier, double age) {
      return multiplier * failuresBy20 * Math.pow(age / 20, SHAPE);
    }

    double failureCost() {
      return PRICE / failuresBy20;
    }

    double scaleH(double multiplier) {
      return 20 * 8760 / Math.pow(multiplier * failuresBy20, 1 / SHAPE);
    }

    double gain(Asset asset, int year) {
      EconomicLife life =
          new EconomicLife(
              costs(asset.multiplier(), asset.ageYears()), costs(1, 0), PRICE, DISCOUNT);
      return life.gain(year, life.bestYear(HORIZON));
    }

    private double[] costs(double multiplier, int age) {
      return IntStream.range(age, age + LONGEST_LIFE)
          .mapToDouble(
              year -> failureCost() * (failures(multiplier, year + 1) - failures(multiplier, year)))
          .toArray();
    }
  }

  private ReplacementBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    for (double failuresBy20 : new double[] {1, 3, 10}) {
      UniformRandomProvider random = Seed.of(1).generator();
      ContinuousSampler multipliers =
          AhrensDieterMarsagliaTsangGammaSampler.of(random, GAMMA_SHAPE, 1 / GAMMA_SHAPE);
      Fleet fleet =
          new Fleet(
              IntStream.range(0, ASSETS)
                  .mapToObj(i -> new Asset("A" + i, random.nextInt(1, 41), multipliers.sample()))
                  .toList(),
              failuresBy20);
      List<String> orders = orders(fleet, random);
      double known = trueGain(fleet, "parameters.csv", lives(fleet, Asset::multiplier));
      System.out.printf(
          Locale.ROOT,
          "%.1f failures on record for each asset: the programme gains %.1f%% of what known lives would; the true posterior gains %.1f%%.%n",
          (orders.size() - 1.0) / ASSETS,
          100 * trueGain(fleet, "work_orders.csv", orders) / known,
          100
              * trueGain(fleet, "parameters.csv", lives(fleet, posteriorMean(fleet, orders)))
              / known);
    }
    InProcess.SPARK.stop();
  }

  private static List<String> orders(Fleet fleet, UniformRandomProvider random) {
    List<String> rows = new ArrayList<>(List.of("asset_id,type,start"));
    for (Asset asset : fleet.assets()) {
      double hazard =
          fleet.failures(asset.multiplier(), Math.max(0, asset.ageYears() - RECORD_YEARS))
              - Math.log(random.nextDouble());
      for (;
          hazard < fleet.failures(asset.multiplier(), asset.ageYears());
          hazard -= Math.log(random.nextDouble())) {
        double age = 20 * Math.pow(hazard / fleet.failures(asset.multiplier(), 20), 1 / SHAPE);
        rows.add(
            asset.id()
                + ",corrective,"
                + LocalDate.of(YEAR - asset.ageYears(), 1, 1)
                    .atStartOfDay()
                    .plusHours((long) (8760 * age)));
      }
    }
    return rows;
  }

  /** The most that the record can tell of an asset, to one who knows how the fleet was made. */
  private static ToDoubleFunction<Asset> posteriorMean(Fleet fleet, List<String> orders) {
    Map<String, Long> failures =
        orders.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.substring(0, row.indexOf(',')), Collectors.counting()));
    return asset ->
        (GAMMA_SHAPE + failures.getOrDefault(asset.id(), 0L))
            / (GAMMA_SHAPE
                + fleet.failures(1, asset.ageYears())
                - fleet.failures(1, Math.max(0, asset.ageYears() - RECORD_YEARS)));
  }

  private static List<String> lives(Fleet fleet, ToDoubleFunction<Asset> multiplier) {
    return Stream.concat(
            Stream.of(
                "asset_class,asset_id,repair,shape,scale_h,age_h",
                "main,,minimal," + SHAPE + "," + fleet.scaleH(1) + ","),
            fleet.assets().stream()
                .map(
                    asset ->
                        ","
                            + asset.id()
                            + ",,,"
                            + fleet.scaleH(multiplier.applyAsDouble(asset))
                            + ","
                            + 8760 * asset.ageYears()))
        .toList();
  }

  private static double trueGain(Fleet fleet, String file, List<String> rows) throws IOException {
    Path folder = Processes.SCRATCH.resolve("replacements");
    FileUtils.deleteDirectory(folder.toFile());
    Path input = Files.createDirectories(folder.resolve("in"));
    Files.write(input.resolve(file), rows);
    Files.write(
        input.resolve("assets.csv"),
        Stream.concat(
                Stream.of("asset_id,asset_class,installed"),
                fleet.assets().stream()
                    .map(asset -> asset.id() + ",main," + (YEAR - asset.ageYears()) + "-01-01"))
            .toList());
    InProcess.mainstay(
        "run",
        "--input",
        input,
        "--output",
        folder.resolve("out"),
        "--as-of",
        YEAR + "-01-01",
        "--set=report.detailed_items=1",
        "--set=defaults.cost_corrective=" + fleet.failureCost(),
        "--set=defaults.cost_replacement=" + PRICE,
        "--set=defaults.discount_per_year=" + DISCOUNT,
        "--set=plan.replacement_budget_per_year=" + (long) (0.03 * ASSETS * PRICE));
    Map<String, Asset> byId =
        fleet.assets().stream().collect(Collectors.toMap(Asset::id, asset -> asset));
    return InProcess.table(folder, "out/current/replacements")
        .where("year IS NOT NULL")
        .collectAsList()
        .stream()
        .mapToDouble(
            (Row row) ->
                fleet.gain(
                    requireNonNull(byId.get(row.<String>getAs("asset_id"))),
                    (int) (row.<Long>getAs("year") - YEAR)))
        .sum();
  }
}
