package dev.mainstay.jobs.optimize.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.report.page.Labels;
import dev.mainstay.jobs.testing.Plant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Limits, criticality and decisions, on parts whose best interval is about 2,840 h. */
class DecisionsTest {
  private static final String DECISIONS =
      """
      asset_id,asset_class,component,decision,every_h,decided,until,by,why
      ,fan,,override,6000,2024-12-01,,,
      fan 2,,,override,4000,2024-11-01,,,
      overridden,,,override,1000,2024-06-01,,,
      overridden,,,override,5000,2024-12-20,2025-06-30,planning,Shutdowns only
      limited,,,override,9000,,,,
      limited and deferred,,,defer,,,2026-01-01,,
      deferred,,,defer,,,2025-04-01,,
      lapsed,,,override,5000,2023-01-01,2024-01-01,,
      released,,,accept,,,,,
      nobody,,,accept,,,,,
      ordinary,,,,,,,,
      """;

  @TempDir static Path folder;
  private static Plant plant;
  private static String printed;

  @BeforeAll
  static void run() throws IOException {
    plant =
        new Plant(folder)
            .with(
                "parameters.csv",
                """
        asset_id,asset_class,shape,scale_h,age_h,current_interval_h,max_interval_h,criticality,failure_evident,plan_id
        ordinary,pump,2.5,8000,4000,1000,,,,P1
        overridden,pump,2.5,8000,0,,,,,P2
        limited,pump,2.5,8000,0,,4380,,,
        limited and deferred,pump,2.5,8000,3660,,4380,,,
        deferred,pump,2.5,8000,4000,,,,,
        lapsed,pump,2.5,8000,0,,,,,
        critical,pump,2.5,8000,1100,1000,,A,,
        critical at random,pump,1,8000,0,4380,,high,,
        released,pump,1,8000,0,4380,,critical,,P3
        fan 1,fan,2.5,8000,0,,,,,
        fan 2,fan,2.5,8000,0,,,,,
        valve,relief,,,8544,,8760,,false,
        rope,hoist,,,,,8760,,,
        """)
            .with("decisions.csv", DECISIONS);
    printed =
        plant.run(
            "2025-01-01",
            "defaults.cost_preventive=100",
            "defaults.cost_corrective=1000",
            "defaults.labour_h=10",
            "plan.capacity_h_per_week=20",
            "plan.change_files=accepted");
  }

  private static List<String> task(String asset, String columns) {
    return plant.rows("SELECT " + columns + " FROM @tasks WHERE asset_id = '" + asset + "'");
  }

  @Test
  void aLimitNeedsNoModelAndNoKnownAge() {
    assertThat(task("valve", "action, every, basis, due_date"))
        .containsExactly("test 1 year limit 2025-01-10");
    assertThat(task("rope", "action, every, basis, due_date"))
        .containsExactly("replace 1 year limit 2025-01-01");
    assertThat(plant.number("SELECT sum(labour_h) FROM @forecast WHERE asset_class = 'relief'"))
        .isEqualTo(20);
  }

  @Test
  void criticalWorkIsNeitherStretchedNorStoppedUntilSomeoneAccepts() {
    assertThat(task("critical", "every_h, basis")).containsExactly("1000.0 critical");
    assertThat(task("critical at random", "every, basis")).containsExactly("6 months critical");
    assertThat(task("released", "every")).isEmpty();
  }

  @Test
  void criticalWorkGoesBeforeWorkThatCostsMoreToDelay() {
    assertThat(task("critical", "planned_date")).containsExactly("2025-01-01");
    assertThat(task("ordinary", "planned_date > due_date AS waits")).containsExactly("true");
  }

  @Test
  void theLatestOverrideIsObeyedAndPriced() {
    Weibull life = Weibull.of(2.5, 8000);
    double rate = (100 + 900 * life.failureProbability(5000)) / life.meanUpTo(5000);
    double best =
        plant.number("SELECT cost_rate FROM @recommendations WHERE asset_id = 'overridden'");
    assertThat(task("overridden", "every, basis")).containsExactly("5,000 h decision");
    assertThat(plant.number("SELECT extra_cost_per_year FROM @decisions WHERE \"by\" = 'planning'"))
        .isCloseTo(8760 * (rate - best), withinPercentage(0.01));
  }

  @Test
  void theReportsSavingIsThatOfTheOverride() throws IOException {
    double advised =
        plant.number("SELECT saving_per_year FROM @recommendations WHERE asset_id = 'overridden'");
    double givenUp =
        plant.number("SELECT extra_cost_per_year FROM @tasks WHERE asset_id = 'overridden'");
    assertThat(Files.readString(plant.output().resolve("current/report.html")))
        .contains(
            "\"" + Labels.money(advised - givenUp) + "\"",
            "The best interval would save " + Labels.money(givenUp) + " more.");
  }

  @Test
  void anAssetsDecisionWinsOverItsClasss() {
    assertThat(plant.rows("SELECT every_h FROM @tasks WHERE asset_class = 'fan' ORDER BY asset_id"))
        .containsExactly("6000.0", "4000.0");
  }

  @Test
  void aDeferralMovesTheJobButNoDecisionPassesALimit() {
    assertThat(task("deferred", "due_date, overdue")).containsExactly("2025-04-01 false");
    assertThat(task("limited and deferred", "due_date")).containsExactly("2025-01-31");
    assertThat(task("limited", "every_h, basis")).containsExactly("4380.0 limit");
  }

  @Test
  void everyDecisionIsAccountedFor() {
    assertThat(plant.rows("SELECT status FROM @decisions ORDER BY row"))
        .containsExactly(
            "in_force",
            "in_force",
            "not_applied",
            "in_force",
            "limited",
            "limited",
            "in_force",
            "expired",
            "in_force",
            "not_applied");
    assertThat(task("lapsed", "basis")).containsExactly("advice");
    assertThat(printed)
        .contains("No item follows 2 decisions", "stops short of 2 decisions", "0 rejected");
  }

  @Test
  void theChangeFilesCanWaitForAcceptance() throws IOException {
    assertThat(Files.readAllLines(plant.output().resolve("current/changes_sap.csv")))
        .map(line -> line.substring(0, 4))
        .containsExactly("WARP", "\"P2\"", "\"P3\"");
  }

  @Test
  void theWorkbookIsReadBackAsItIs(@TempDir Path other) throws IOException {
    Plant again =
        new Plant(other)
            .with("parameters.csv", Files.readString(plant.input().resolve("parameters.csv")));
    Files.copy(
        plant.output().resolve("current/plan.xlsx"), again.input().resolve("decisions.xlsx"));
    assertThat(
            again.run(
                "2025-01-01", "defaults.cost_preventive=100", "defaults.cost_corrective=1000"))
        .contains("0 rejected");
    String decided = "SELECT * EXCLUDE (file, row) FROM @decisions ORDER BY ALL";
    assertThat(again.rows(decided)).hasSize(10).isEqualTo(plant.rows(decided));
  }

  @Test
  void theWorkloadIsTheForecastsHoweverShortTheInterval(@TempDir Path other) throws IOException {
    Plant tools =
        new Plant(other)
            .with(
                "parameters.csv",
                "asset_id,shape,scale_h,age_h,cost_preventive,cost_corrective,labour_h\nT1,3,8,1,500,5000,0.5\nT2,3,300,1,500,1500,40\n");
    tools.run("2024-01-01", "plan.horizon_months=6", "plan.capacity_h_per_week=1000");
    double forecast = tools.number("SELECT sum(labour_h) FROM @forecast WHERE scope = 'fleet'");
    assertThat(tools.number("SELECT sum(labour_due_h) FROM @workload"))
        .isCloseTo(forecast, withinPercentage(2));
    assertThat(tools.number("SELECT sum(labour_h) FROM @workload"))
        .isCloseTo(forecast, withinPercentage(2));
  }
}
