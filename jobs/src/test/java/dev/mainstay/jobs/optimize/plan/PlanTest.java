package dev.mainstay.jobs.optimize.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One run over a made-up fleet of known lives, read as its planner would read it. */
class PlanTest {
  private static final LocalDate AS_OF = LocalDate.of(2025, 1, 1);
  private static final int MOTORS = 60;
  private static final int CAPACITY_H = 120;
  private static final String OTHERS =
      """
      capped,other,2.5,8000,100,1000,0,,,3000,,,,
      steady,other,2.5,8000,100,1000,0,2900,,,KEPT,,,
      late,other,2.5,8000,100,1000,0,8760,,,=1+1,,,
      random,other,1,8000,100,1000,0,4380,,,007,,,
      twin a,twin,2.5,8000,100,1000,0,8760,,,TWINS,,,
      twin b,twin,2.5,2000,100,1000,0,8760,,,TWINS,,,
      unpriced,bare,2.5,1000,,,0,,,,,,,
      at 10,ratio,2.5,1000,1,10,0,,,,,,,
      valve,relief,1,50000,,,0,,,,,false,0.01,
      belt,line,2.5,2000,300,6000,900,,8,,,,,
      knife,line,3,2600,400,6500,700,,8,,,,,
      burner,kiln,4.5,9000,800,900000,1200,,8,,,,,
      seal,kiln,5,8500,1100,1200000,400,,8,,,,,
      tyre,kiln,4,30000,9000,1500000,2000,,8,,,,,
      """;

  @TempDir static Path folder;
  private static Published out;

  private static double scaleOf(int motor) {
    return 8000 + 50 * motor;
  }

  private static double ageOf(int motor) {
    return 130 * motor;
  }

  @BeforeAll
  static void run() throws IOException {
    Path input = Files.createDirectory(folder.resolve("in"));
    StringBuilder parameters =
        new StringBuilder(
            "asset_id,asset_class,shape,scale_h,cost_preventive,cost_corrective,age_h,current_interval_h,labour_h,max_interval_h,plan_id,failure_evident,max_unavailability,policy\n"
                + OTHERS);
    StringBuilder assets =
        new StringBuilder(
            "asset_id,asset_class,site,retired\ngone,motor,north,2024-01-01\nbelt,line,south,\nknife,line,south,\n");
    parameters.append("gone,motor,2.5,8000,100,1000,9000,,6,,GONE,,,age\n");
    for (int motor = 0; motor < MOTORS; motor++) {
      parameters.append(
          "M"
              + motor
              + ",motor,2.5,"
              + scaleOf(motor)
              + ",100,1000,"
              + ageOf(motor)
              + ",,6,,,,,age\n");
      assets.append("M" + motor + ",motor,north,\n");
    }
    Files.writeString(input.resolve("parameters.csv"), parameters);
    Files.writeString(input.resolve("assets.csv"), assets);
    Files.writeString(
        input.resolve("suppliers.csv"),
        "asset_class,component,supplier,lead_time_h\nother,whole,far,4000\n");
    Files.writeString(
        input.resolve("systems.csv"),
        "system_id,structure,cost_setup\npacker,\"series(belt, knife)\",2500\nkiln,\"series(burner, seal, tyre)\",4000\n");
    Cli.run(
            "run",
            input,
            folder.resolve("out"),
            "--as-of",
            AS_OF,
            "--set=plan.capacity_h_per_week.north=" + CAPACITY_H,
            "--set=plan.capacity_h_per_week.south=1")
        .succeeded();
    out = Published.current(folder.resolve("out"));
  }

  private static Map<String, Object> row(String table, String asset) {
    return DuckDb.row("FROM " + out.table(table) + " WHERE asset_id = " + DuckDb.literal(asset));
  }

  private static double number(String table, String asset, String column) {
    return (Double) row(table, asset).get(column);
  }

  private static List<Map<String, Object>> motorTasks() {
    return DuckDb.rows("FROM " + out.table("tasks") + " WHERE asset_class = 'motor'");
  }

  private static int motorOf(Map<String, Object> task) {
    return Integer.parseInt(task.get("asset_id").toString().substring(1));
  }

  @Test
  void aPeerGroupSharesFewIntervalsThatEachCostLittleMore() {
    assertThat(motorTasks().stream().map(task -> task.get("every")).distinct())
        .containsOnly("4 months", "5 months");
    assertThat(motorTasks())
        .hasSize(MOTORS)
        .allSatisfy(
            task -> {
              Weibull life = Weibull.of(2.5, scaleOf(motorOf(task)));
              double every = (Double) task.get("every_h");
              double rate = (1000 - 900 * life.reliability(every)) / life.meanUpTo(every);
              assertThat((Double) task.get("extra_cost_share"))
                  .isBetween(0.0, 0.03)
                  .isCloseTo(
                      rate / number("recommendations", (String) task.get("asset_id"), "cost_rate")
                          - 1,
                      within(1e-6));
            });
  }

  @Test
  void limitsHoldAndTodaysIntervalStays() {
    assertThat(number("tasks", "capped", "every_h")).isLessThanOrEqualTo(3000);
    assertThat(row("tasks", "steady"))
        .containsEntry("every", "2,900 h")
        .containsEntry("changed", false);
  }

  @Test
  void noWeekIsOverfilledAndTheOldestOverdueGoFirst() {
    assertThat(
            DuckDb.number(
                "SELECT max(hours) FROM (SELECT sum(labour_h) AS hours FROM "
                    + out.table("tasks")
                    + " WHERE site = 'north' GROUP BY date_trunc('week', planned_date))"))
        .isEqualTo(CAPACITY_H);
    assertThat(row("tasks", "M59")).containsEntry("planned_date", AS_OF);
    assertThat(row("tasks", "M30"))
        .containsEntry("due_date", AS_OF)
        .containsEntry("planned_date", LocalDate.of(2025, 1, 6));
    assertThat(
            DuckDb.number(
                "SELECT sum(backlog_cost) FROM " + out.table("workload") + " WHERE site = 'north'"))
        .isPositive();
  }

  @Test
  void aSystemsStopsStayTogetherAndAnImpossiblePlanIsCalledSo() {
    assertThat(row("tasks", "belt"))
        .containsEntry("system_id", "packer")
        .containsEntry("planned_date", row("tasks", "knife").get("planned_date"));
    assertThat(
            DuckDb.column(
                "SELECT DISTINCT site FROM " + out.table("workload") + " WHERE never_met"))
        .containsExactly("south");
    assertThat(out.folder().resolve("report.html"))
        .content()
        .contains("Capacity can never meet the plan at south");
  }

  @Test
  void aSharedCalendarGetsOneStandardIntervalAndItsMultiples() {
    assertThat(
            DuckDb.column(
                "SELECT DISTINCT strategy FROM "
                    + out.table("groups")
                    + " WHERE chosen ORDER BY ALL"))
        .containsExactly("multiples", "opportunistic");
    double base = number("tasks", "burner", "every_h");
    assertThat(number("tasks", "seal", "every_h")).isEqualTo(base);
    assertThat(number("tasks", "tyre", "every_h") % base).isZero();
    assertThat(row("tasks", "burner")).containsEntry("on_ladder", true);
  }

  @Test
  void theForecastMatchesAnIndependentSimulation() {
    List<Map<String, Object>> months =
        DuckDb.rows(
            "FROM " + out.table("forecast") + " WHERE asset_class = 'motor' ORDER BY month");
    int runs = 4000;
    int[][] failures = new int[runs][months.size()];
    int[][] asNow = new int[runs][months.size()];
    Random random = new Random(3);
    double jobs = 0;
    for (Map<String, Object> task : motorTasks()) {
      double first = 24.0 * ChronoUnit.DAYS.between(AS_OF, (LocalDate) task.get("planned_date"));
      for (int run = 0; run < runs; run++) {
        jobs +=
            live(motorOf(task), first, (Double) task.get("every_h"), failures[run], random) / runs;
        live(motorOf(task), Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, asNow[run], random);
      }
    }

    assertThat(months)
        .hasSize(24)
        .allSatisfy(month -> assertThat(month).containsEntry("items", (long) MOTORS));
    double failed = matching(months, "failures", failures);
    double failedAsNow = matching(months, "current_failures", asNow);
    assertThat(total(months, "planned_jobs")).isCloseTo(jobs, withinPercentage(1));
    assertThat(total(months, "labour_h")).isCloseTo(6 * jobs, withinPercentage(1));
    assertThat(total(months, "parts")).isCloseTo(jobs + failed, withinPercentage(1));
    assertThat(total(months, "cost")).isCloseTo(100 * jobs + 1000 * failed, withinPercentage(1));
    assertThat(total(months, "current_cost")).isCloseTo(1000 * failedAsNow, withinPercentage(1));
  }

  /** Adds one motor's failures to their months, and returns its planned jobs. */
  private static double live(
      int motor, double firstJob, double every, int[] failures, Random random) {
    double jobs = 0;
    double now = 0;
    double age = ageOf(motor);
    for (double due = firstJob; ; due = now + every) {
      double scale = scaleOf(motor);
      double failure =
          now
              - age
              + scale
                  * Math.pow(Math.pow(age / scale, 2.5) - Math.log(random.nextDouble()), 1 / 2.5);
      now = Math.min(failure, due);
      age = 0;
      int month = (int) ChronoUnit.MONTHS.between(AS_OF, AS_OF.plusDays((long) (now / 24)));
      if (month >= failures.length) {
        return jobs;
      } else if (failure < due) {
        failures[month]++;
      } else {
        jobs++;
      }
    }
  }

  /** Checks each month's mean and bounds, and returns the simulated total. */
  private static double matching(List<Map<String, Object>> months, String column, int[][] runs) {
    double total = 0;
    for (int i = 0; i < months.size(); i++) {
      int month = i;
      int[] counts = Stream.of(runs).mapToInt(run -> run[month]).sorted().toArray();
      double mean = IntStream.of(counts).average().orElseThrow();
      assertThat((Double) months.get(i).get(column))
          .isCloseTo(mean, within(4 * Math.sqrt(mean / runs.length) + 0.02));
      assertThat((Long) months.get(i).get(column + "_low"))
          .isCloseTo(counts[runs.length / 20], within(1L));
      assertThat((Long) months.get(i).get(column + "_high"))
          .isCloseTo(counts[runs.length * 19 / 20], within(1L));
      total += mean;
    }
    return total;
  }

  private static double total(List<Map<String, Object>> months, String column) {
    return months.stream().mapToDouble(month -> (Double) month.get(column)).sum();
  }

  @Test
  void everyScopeAddsUpToTheSameFleet() {
    assertThat(
            DuckDb.column(
                "SELECT round(sum(failures), 4) FROM " + out.table("forecast") + " GROUP BY scope"))
        .hasSize(3)
        .allMatch(
            DuckDb.column(
                        "SELECT round(sum(failures), 4) FROM "
                            + out.table("forecast")
                            + " WHERE scope = 'fleet'")
                    .get(0)
                ::equals);
  }

  @Test
  void aReorderPointCoversTheFailuresOfALeadTime() {
    Map<String, Object> spare = DuckDb.row("FROM " + out.table("spares"));
    double demand = (Double) spare.get("lead_time_failures");

    // One part fails at random every 8,000 h, and three are replaced in time but for about 8% of
    // their lives.
    assertThat(demand).isCloseTo(4000 * (1 / 8000.0 + 3 * 0.077 / 2850), withinPercentage(12));
    assertThat(spare)
        .containsEntry(
            "reorder_point",
            (long) new PoissonDistribution(demand).inverseCumulativeProbability(0.95));
  }

  @Test
  void withNoCostsThereAreIntervalsAtThreeRatiosAndACostToFindOut() {
    assertThat(row("recommendations", "unpriced")).containsEntry("status", "needs_costs");
    assertThat(number("recommendations", "unpriced", "interval_at_ratio_10_h"))
        .isCloseTo(number("recommendations", "at 10", "interval_h"), withinPercentage(0.5));
    assertThat(DuckDb.column("SELECT asset_class FROM " + out.table("missing_costs")))
        .containsExactly("bare");
  }

  @Test
  void plannedWorkStartsToPayAtTheBreakEvenCost() {
    Weibull life = Weibull.of(2.5, 8000);
    DoubleUnaryOperator bestSaving =
        failure ->
            1
                - IntStream.range(1, 400)
                        .mapToDouble(
                            i ->
                                (failure - (failure - 100) * life.reliability(50 * i))
                                    / life.meanUpTo(50 * i))
                        .min()
                        .orElseThrow()
                    / (failure / life.mean());
    double breakEven = number("recommendations", "late", "break_even_cost_corrective");

    assertThat(bestSaving.applyAsDouble(0.99 * breakEven)).isLessThan(0.01);
    assertThat(bestSaving.applyAsDouble(1.01 * breakEven)).isGreaterThan(0.01);
    assertThat(row("recommendations", "random")).containsEntry("break_even_cost_corrective", null);
    assertThat(out.folder().resolve("report.html"))
        .content()
        .contains(
            "\"value\":\"2,900 h\",\"remark\":\"As today.",
            "Interval against the cost of a failure",
            "Saving against the cost of a failure");
  }

  @Test
  void aReliefValveIsTestedAsOftenAsItsLimitAsks() {
    assertThat(row("recommendations", "valve"))
        .containsEntry("policy", "failure_finding")
        .containsEntry("binding_limit", "max_unavailability");
    assertThat(number("recommendations", "valve", "interval_h")).isCloseTo(1006.7, within(0.05));
    assertThat(row("tasks", "valve"))
        .containsEntry("action", "test")
        .containsEntry("every", "1,000 h");
  }

  @Test
  void changeFilesHoldWhatChangedInEachSystemsFields() throws IOException {
    assertThat(Files.readAllLines(out.folder().resolve("changes_sap.csv")))
        .satisfiesExactly(
            line -> assertThat(line).startsWith("WARPL,ZYKL1,ZEIEH,OLD_ZYKL1,OLD_ZEIEH,ACTION"),
            line -> assertThat(line).startsWith("\"007\",,,4380,H,stop,"),
            line -> assertThat(line).startsWith("\"'=1+1\",4,MON,12,MON,change,"),
            line -> assertThat(line).startsWith("\"TWINS\",,,12,MON,split,"));
    assertThat(out.folder().resolve("changes_maximo.csv"))
        .content()
        .contains("\"'=1+1\",,4,MONTHS,2025-05-02,,12,MONTHS,change,");
  }

  @Test
  void theWorkbookHoldsTheTasksAndTheForecast() throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(out.folder().resolve("plan.xlsx").toFile())) {
      assertThat(book.findSheet("Tasks").orElseThrow().read())
          .hasSize(1 + (int) DuckDb.number("SELECT count(*) FROM " + out.table("tasks")));
      assertThat(book.findSheet("Forecast").orElseThrow().read().get(1).getCellText(0))
          .isEqualToIgnoringCase("fleet");
    }
  }
}
