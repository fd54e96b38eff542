package dev.mainstay.jobs.optimize.plan.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.internal.budget.Bid;
import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.testing.OrderLog;
import dev.mainstay.jobs.testing.Plant;
import dev.mainstay.jobs.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BudgetsTest {
  private static final String AS_OF = "2025-01-01";
  private static final String PARTS =
      IntStream.range(0, 12)
          .mapToObj(i -> "P" + i + ",2.5,8000,0,100," + 400 * (i + 1) + ",,\n")
          .collect(
              Collectors.joining(
                  "",
                  "asset_id,shape,scale_h,age_h,cost_preventive,cost_corrective,max_interval_h,criticality\nvalve,,,0,100,,8760,\nvital,2.5,8000,0,100,400,,critical\n",
                  ""));

  // Each fails at a power-law rate that makes 20 years its economic life.
  private static final String MAINS =
      """
      asset_id,asset_class,shape,scale_h,age_h,repair,cost_corrective,cost_replacement,successor_class
      ,iron,2,43800,,minimal,1000,160,
      ,plastic,1,876000,,minimal,1000,,
      old,iron,,,350400,,,,
      older,iron,,,438000,,,,
      middling,iron,,,131400,,,,
      young,iron,,,8760,,,,
      relaid,iron,,,87600,,,,plastic
      misspelt,iron,,,438000,,,,plastik
      """;

  @TempDir Path folder;

  private Plant mains() throws IOException {
    return new Plant(folder)
        .with("parameters.csv", MAINS)
        .with(
            "assets.csv",
            Stream.of("old", "older", "middling", "young", "relaid", "misspelt")
                .map(id -> id + ",iron,100\n")
                .collect(Collectors.joining("", "asset_id,asset_class,cost_units\n", "")));
  }

  @Test
  void eachAssetIsReplacedAtItsEconomicLifeAndTheForecastFollows() throws IOException {
    Plant plant = mains();
    assertThat(plant.run(AS_OF))
        .contains("successor_class of 1 asset, such as plastik", "No discount_per_year");
    assertThat(plant.output().resolve("current/report.html"))
        .content()
        .contains("Replace the asset in 2025");
    assertThat(
            plant.rows(
                "SELECT asset_id, year, economic_year, cost FROM @replacements ORDER BY rank"))
        .containsExactly(
            "older 2025 2025 16000.0",
            "old 2025 2025 16000.0",
            "relaid 2025 2025 16000.0",
            "middling 2030 2030 16000.0",
            "young null 2044 16000.0",
            "misspelt null null 16000.0");
    // Years 40 to 50 of a life bring 36 failures, and its first ten bring 4.
    assertThat(plant.number("SELECT failures_avoided FROM @replacements WHERE asset_id = 'old'"))
        .isCloseTo(32, within(1e-6));
    assertThat(
            plant.rows(
                "SELECT month, replacements, replacement_cost FROM @forecast WHERE scope = 'fleet' AND replacements > 0"))
        .containsExactly("2025-01-01 3 48000.0");
    assertThat(
            plant.number(
                "SELECT sum(current_failures - failures) FROM @forecast WHERE scope = 'fleet'"))
        .isCloseTo(6.4 + 8 + 1.74, withinPercentage(5));
  }

  @Test
  void aBudgetPutsTheBestFirstAndTheRestOff() throws IOException {
    Plant plant = mains();
    assertThat(plant.run(AS_OF, "plan.replacement_budget_per_year={ 2025 = 20000, 2027 = 16000 }"))
        .contains("the plan replaces 2 for 32,000", "no other choice gains more");
    assertThat(
            plant.rows(
                "SELECT asset_id, year FROM @replacements WHERE year IS NOT NULL ORDER BY rank"))
        .containsExactly("older 2025", "old 2027");
    assertThat(plant.run(AS_OF, "plan.replacement_budget_per_year=0"))
        .contains("is 0 in every year");
    assertThat(plant.number("SELECT count(year) FROM @replacements")).isZero();
  }

  @Test
  void aBadActorIsReplacedByAFreshDrawAndGetsNoOverhaulFirst() throws IOException {
    OrderLog log = new OrderLog();
    log.assets("pump", 40, 0, id -> log.atRandom(id, 0, day -> id.equals("pump-7") ? 0.03 : 0.002));
    Plant plant =
        new Plant(folder)
            .with(
                "parameters.csv",
                """
        asset_id,asset_class,shape,scale_h,age_h,repair,cost_preventive,cost_corrective,cost_replacement,successor_class
        ,pump,,,,,,1000,30000,
        ,modern,1,876000,,minimal,,1000,,
        press,old,3,8760,50000,minimal,5000,1000,20000,modern
        """);
    log.writeTo(plant.input(), OrderLog.END);
    plant.run(OrderLog.END, "defaults.discount_per_year=0.05");
    assertThat(
            plant.rows(
                "SELECT asset_id, year FROM @replacements WHERE year IS NOT NULL ORDER BY 1"))
        .containsExactly("press 2026", "pump-7 2026");
    assertThat(
            plant.rows(
                "SELECT 0 < gain_low AND gain_low < gain AND gain < gain_high AS bounded FROM @replacements WHERE asset_id = 'pump-7'"))
        .containsExactly("true");
    assertThat(
            plant.rows(
                "SELECT r.overdue, t.planned_date > '2026-06-01' AS later FROM @tasks t JOIN @recommendations r USING (asset_id)"))
        .containsExactly("true true");
  }

  @Test
  void theWorkThatLosesLeastIsCutAndProtectedWorkNever() throws IOException {
    Plant plant = new Plant(folder).with("parameters.csv", PARTS);
    String spent = "SELECT sum(100 * jobs_per_year) FROM @tasks";
    String spared =
        "SELECT every FROM @tasks WHERE asset_id IN ('valve', 'vital') ORDER BY asset_id";
    plant.run(AS_OF);
    double unlimited = plant.number(spent);
    List<String> kept = plant.rows(spared);

    plant.run(AS_OF, "plan.budget_per_year=2500");
    assertThat(unlimited).isGreaterThan(4000);
    assertThat(plant.number(spent))
        .isBetween(2450.0, 2500.0)
        .isCloseTo(plant.number("SELECT spent FROM @budgets"), within(1e-3));
    assertThat(plant.rows(spared)).hasSize(2).isEqualTo(kept);
    assertThat(
            plant.number(
                "SELECT corr(every_h, cost_corrective) FROM @tasks t JOIN @recommendations r USING (asset_id) WHERE asset_id LIKE 'P%'"))
        .isLessThan(-0.6);
    assertThat(plant.number("SELECT planned_cost_per_year FROM @budget_curve WHERE point = 0"))
        .isCloseTo(unlimited, within(1e-3));
    assertThat(
            plant.number(
                "SELECT corr(planned_cost_per_year, failures_per_year) FROM @budget_curve WHERE NOT today"))
        .isLessThan(-0.8);

    assertThat(plant.run(AS_OF, "plan.budget_per_year=50"))
        .contains("the work that cannot be cut costs");
    assertThat(plant.rows("SELECT every FROM @tasks ORDER BY asset_id")).isEqualTo(kept);
  }

  @Test
  void sharesComeNearTheirBoundAndKeepToTheBudget() {
    UniformRandomProvider random = Seed.of(1).generator();
    List<Allocation.Claim> claims =
        IntStream.range(0, 4000)
            .mapToObj(
                i -> {
                  double price = 1 + random.nextDouble();
                  double gain = price * random.nextDouble();
                  return new Allocation.Claim(
                      new ItemKey("A" + i, "whole"),
                      i % 2 == 0 ? "rich" : "poor",
                      new Bid(true, new double[] {price, price}, new double[] {gain, 0.6 * gain}));
                })
            .toList();
    TreeMap<String, double[]> limits =
        new TreeMap<>(Map.of("rich", new double[] {900, 900}, "poor", new double[] {8, 0}));
    Allocation allocation =
        Allocation.of(
            Records.of(TestSpark.session(), Allocation.Claim.class, claims).cached(), limits, 400);

    List<Allocation.Award> awards = allocation.awards().collect();
    assertThat(awards).extracting(award -> award.claim().key()).doesNotHaveDuplicates();
    limits.forEach(
        (holder, limit) -> {
          double[] left = limit.clone();
          awards.stream()
              .filter(award -> award.claim().holder().equals(holder))
              .forEach(award -> award.claim().bid().charge(award.option(), -1, left));
          assertThat(StatUtils.min(left)).isNotNegative();
          assertThat(allocation.of(holder, 2).gain())
              .isGreaterThan(
                  (holder.equals("rich") ? 0.999 : 0.99) * allocation.of(holder, 2).bound());
        });
  }
}
