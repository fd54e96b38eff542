package dev.mainstay.jobs.fit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.IngestFixture;
import dev.mainstay.jobs.ingest.fleet.ItemBuilder;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.testing.TestSpark;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SelfCheckTest {
  @TempDir Path folder;

  /** Returns five years of failures at 0.6 a year for each of 60 assets, and more in the last. */
  private static String orders(String assetClass, double lastYearsFactor) {
    UniformRandomProvider random = Seed.of(3).generator();
    StringBuilder rows = new StringBuilder();
    for (int asset = 0; asset < 60; asset++) {
      for (int day = 0; day < 5 * 365; day++) {
        if (random.nextDouble() < 0.6 / 365 * (day < 4 * 365 ? 1 : lastYearsFactor)) {
          rows.append(
              "%s%s,%1$s,corrective,%s\n"
                  .formatted(assetClass, asset, LocalDate.of(2020, 1, 1).plusDays(day)));
        }
      }
    }
    return rows.toString();
  }

  /** Four years seldom show that repairs leave these assets older, and five often do. */
  @Test
  void aGroupIsCheckedUnderTheRepairModelThatItUses() {
    StringBuilder rows = new StringBuilder("asset_id,asset_class,type,start\n");
    StringBuilder register = new StringBuilder("asset_id,asset_class,installed\n");
    UniformRandomProvider random = Seed.of(5).generator();
    for (int asset = 0; asset < 60 * 20; asset++) {
      String id = "B%s,blower%s".formatted(asset, asset / 20);
      register.append(id).append(",2020-01-01\n");
      for (double hazard = -Math.log(random.nextDouble());
          hazard < 3;
          hazard -= Math.log(random.nextDouble())) {
        long day = (long) (5 * 365 * Math.pow(hazard / 3, 1 / 1.8));
        rows.append("%s,corrective,%s\n".formatted(id, LocalDate.of(2020, 1, 2).plusDays(day)));
      }
    }
    IngestFixture input =
        new IngestFixture(folder)
            .file("work_orders.csv", rows.toString())
            .file("assets.csv", register.toString());

    assertThat(checks(input).values())
        .hasSize(60)
        .filteredOn(check -> check.verdict().isFailure())
        .hasSizeLessThan(4);
  }

  private static Map<String, ForecastCheck> checks(IngestFixture input) {
    List<Item> items = input.read().members().stream().map(ItemBuilder.Member::item).toList();
    return FitStage.fit(
            Settings.defaults(),
            Records.of(TestSpark.session(), Item.class, items),
            ForecastCheck.class,
            FittedPart::checks,
            Records::collect)
        .stream()
        .collect(Collectors.toMap(ForecastCheck::assetClass, check -> check));
  }

  @Test
  void aGroupWhoseLastYearSurprisesFailsAndIsForecastFromItsNewRate() {
    IngestFixture input =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                "asset_id,asset_class,type,start\n" + orders("fan", 1) + orders("pump", 3));

    Map<String, ForecastCheck> checks = checks(input);

    assertThat(checks.get("fan").verdict()).isEqualTo(ForecastCheck.Verdict.HOLDS);
    assertThat(checks.get("fan").findings()).isEmpty();
    assertThat(checks.get("pump").verdict()).isEqualTo(ForecastCheck.Verdict.TOO_LOW);
    assertThat(checks.get("pump").change().rateRatio()).isBetween(2.2, 4.0);
  }
}
