package dev.mainstay.jobs.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.OrderLog;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One synthetic plant, in which each class has a habit of real fleets. */
class AwkwardRecordsTest {
  private static final Weibull WEARING = Weibull.of(3, 300);

  @TempDir static Path folder;
  private static Published out;

  @BeforeAll
  static void run() throws IOException {
    OrderLog log = new OrderLog();
    log.assets(
        "winter",
        60,
        0,
        id -> log.atRandom(id, 0, day -> (day + 31) % 365.25 < 90 ? 0.015 : 0.003));
    log.assets(
        "halved",
        20,
        0,
        id -> log.parts(id, 0, WEARING, day -> day < OrderLog.DAYS - 800 ? 240 : 120));
    log.assets(
        "irregular",
        40,
        0,
        id ->
            log.parts(
                id, 0, WEARING, day -> Weibull.of(1.3, 220).sampleRemaining(0, log.random())));
    log.assets(
        "young",
        120,
        OrderLog.DAYS - 120,
        id -> log.atRandom(id, OrderLog.DAYS - 65, day -> 0.004));
    log.assets(
        "newparts",
        40,
        OrderLog.DAYS - 330,
        id -> log.parts(id, OrderLog.DAYS - 330, WEARING, day -> 1e9));
    log.assets("typo", 10, 0, id -> log.parts(id, 0, WEARING, day -> 250));
    log.order("typo-0", "corrective", 100.5, 40_012_345);
    log.assets("rare", 10, 0, id -> log.parts(id, 0, WEARING, day -> 250));
    log.order("rare-0", "corrective", 100.5, 120_000);
    log.assets("cured", 30, 0, id -> log.parts(id, 0, WEARING, day -> 1e9));
    log.assets("overstated", 30, 0, id -> log.parts(id, 0, WEARING, day -> 100));
    log.assets("unseen", 2, OrderLog.DAYS - 200, id -> {});
    Path input = log.writeTo(folder.resolve("in"), OrderLog.END);
    Files.writeString(
        input.resolve("parameters.csv"),
        """
        asset_id,asset_class,cost_preventive,cost_corrective,prior_mean_life_h,prior_shape,shape,scale_h,current_interval_h
        ,winter,1000,5000,,,,,
        ,young,1000,5000,,,,,
        ,cured,1000,4000,,,,,
        ,overstated,1000,4000,,,,,720
        ,unseen,1000,9000,36000,3,,,
        free,,0,5000,,,2.5,9000,
        ageless,,1000,5000,,,2.5,9000000,
        """);
    Cli.run(
            "run",
            input,
            folder.resolve("out"),
            "--as-of",
            OrderLog.END,
            "--set=plan.horizon_months=12")
        .succeeded();
    out = Published.current(folder.resolve("out"));
  }

  private static Map<String, Object> advice(String asset) {
    return DuckDb.row("FROM " + out.table("recommendations") + " WHERE asset_id = '" + asset + "'");
  }

  private static String reason(String asset) {
    return (String) advice(asset).get("reason");
  }

  private static double forecast(String expression, String assetClass) {
    return DuckDb.number(
        "SELECT "
            + expression
            + " FROM "
            + out.table("forecast")
            + " WHERE scope = 'class' AND asset_class = '"
            + assetClass
            + "'");
  }

  private static double yearly(String type, String assetClass) {
    return DuckDb.number(
        "SELECT count(*) / 8 FROM "
            + DuckDb.literal(folder.resolve("in/work_orders.csv"))
            + " WHERE type = '"
            + type
            + "' AND asset_class = '"
            + assetClass
            + "'");
  }

  @Test
  void seasonsShowInTheForecastAndPassForNoWear() {
    assertThat(
            forecast(
                "avg(failures) FILTER (month(month) = 1) / avg(failures) FILTER (month(month) = 7)",
                "winter"))
        .isBetween(3.5, 6.5);
    assertThat(reason("winter-0")).doesNotContain("Wear-out shows", "installed");
  }

  @Test
  void todaysIntervalIsTheRecentOneAndChangingItFailsNoCheck() {
    assertThat(advice("halved-0")).containsEntry("failed_check", false);
    assertThat((Double) advice("halved-0").get("current_interval_h"))
        .isCloseTo(120 * 24, within(1.0));
  }

  @Test
  void irregularWorkIsForecastAsTheBooksShowIt() {
    assertThat(forecast("sum(current_failures)", "irregular"))
        .isCloseTo(yearly("corrective", "irregular"), withinPercentage(20));
    assertThat(forecast("sum(current_planned_jobs)", "irregular"))
        .isCloseTo(yearly("preventive", "irregular"), withinPercentage(15));
  }

  @Test
  void aClassWhoseRecordsBeginLateIsNotTakenToAge() {
    assertThat(forecast("sum(current_failures)", "young"))
        .isBetween(0.5 * 120 * 365 * 0.004, 2 * 120 * 365 * 0.004);
    assertThat(out.runJson().toString())
        .contains("recorded for class \\\"young\\\" before")
        .doesNotContain("newparts\\\" before");
  }

  @Test
  void aTypingSlipIsLeftOutAndARareCostCountsAndBothAreNamed() {
    assertThat(reason("typo-1")).contains("40,012,345 in row", "typing slip", "average 4,000");
    assertThat(reason("rare-1")).contains("120,000 in row", "true but rare");
  }

  /** The plan on paper is every 30 days, and the books show every 100. */
  @Test
  void noSavingExceedsWhatTheBooksShow() {
    double booked =
        1000 * yearly("preventive", "overstated") + 4000 * yearly("corrective", "overstated");
    Map<String, Object> totals =
        DuckDb.row(
            "SELECT sum(current_cost_per_year) today, sum(saving_per_year) saving FROM "
                + out.table("recommendations")
                + " WHERE asset_class = 'overstated' AND held_to_books");

    assertThat((Double) totals.get("today")).isCloseTo(booked, withinPercentage(15));
    assertThat((Double) totals.get("saving")).isBetween(0.0, booked);
    assertThat(reason("overstated-0")).contains("where the books show");
  }

  @Test
  void aFreeRenewalIsAMissingCost() {
    assertThat(advice("free")).containsEntry("status", "needs_costs");
  }

  @Test
  void workThatIsNeverDueIsNoPlan() {
    assertThat(advice("ageless"))
        .containsEntry("policy", "run_to_failure")
        .containsEntry("next_due", null);
  }

  @Test
  void adviceFromTheMakersFigureSaysSoAndIsUnproven() {
    assertThat(advice("unseen-0"))
        .containsEntry("policy", "age")
        .containsEntry("basis", "maker")
        .containsEntry("unproven", true)
        .containsEntry("saving_per_year", 0.0);
    assertThat(reason("unseen-0"))
        .contains("100% of the life rests on the maker's figures", "unchecked");
    assertThat(advice("cured-0"))
        .containsEntry("policy", "age")
        .containsEntry("unproven", false)
        .containsEntry("held_to_books", false);
  }

  @Test
  void everyVerdictAgreesWithItsBounds() {
    assertThat(
            DuckDb.column(
                "SELECT (verdict = 'holds') = (observed BETWEEN predicted_low AND predicted_high) FROM "
                    + out.table("forecast_checks")
                    + " WHERE verdict NOT IN ('not_run', 'too_few_failures')"))
        .hasSizeGreaterThan(5)
        .containsOnly(true);
  }
}
