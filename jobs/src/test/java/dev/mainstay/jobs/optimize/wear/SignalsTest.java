package dev.mainstay.jobs.optimize.wear;

import static dev.mainstay.jobs.optimize.wear.WearInput.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic fans with a daily reading of load, vibration and heat, run as a user would. */
class SignalsTest {
  private static final LocalDateTime END = LocalDateTime.of(2026, 1, 1, 0, 0);
  private static final String SETTINGS =
      "wear.duty_signals = [Load]\ndefaults { cost_preventive = 100, cost_corrective = 1000 }";

  @TempDir static Path folder;
  private static final List<String[]> READINGS = new ArrayList<>();
  private static final List<String> ORDERS =
      new ArrayList<>(List.of("asset_id,asset_class,type,start"));
  private static Published wide;

  @BeforeAll
  static void run() throws IOException {
    Random random = new Random(1);
    for (int fan = 0; fan < 8; fan++) {
      // Fan 0 has 3 days left, and fan 1 has 80.
      int left = fan == 0 ? 3 : fan == 1 ? 80 : 20 + random.nextInt(50);
      for (int part = 0, ends = -left; part < 4; part++) {
        int life = 100 + random.nextInt(80);
        for (int day = Math.max(1, ends); day < ends + life; day++) {
          double load = 50 + 40 * random.nextInt(2);
          double fault = Math.exp((ends - day) / 12.0);
          READINGS.add(
              new String[] {
                "F" + fan,
                END.minusDays(day).plusHours(6).toString(),
                "" + load,
                "" + Math.rint(10 * (load + 150 * fault + 10 * random.nextGaussian())),
                "" + Math.rint(3 * load + 5 * random.nextGaussian())
              });
        }
        if (ends > 0) {
          ORDERS.add("F" + fan + ",fan,corrective," + END.minusDays(ends).plusHours(9));
        }
        ends += life;
      }
    }
    wide =
        run(
            "wide",
            Stream.concat(
                Stream.of("asset_id,time,load,vibration,heat,remark"),
                READINGS.stream().map(row -> String.join(",", row) + ",fine")),
            ORDERS,
            SETTINGS);
  }

  private static Published run(
      String name, Stream<String> readings, List<String> orders, String settings)
      throws IOException {
    Path input = Files.createDirectories(folder.resolve(name));
    Files.write(input.resolve("inspections.csv"), readings.toList());
    Files.write(input.resolve("work_orders.csv"), orders);
    Files.writeString(
        input.resolve("mainstay.conf"),
        settings + "\ninput.inspections.constants.asset_class = fan");
    Cli.run("run", input, folder.resolve(name + "-out"), "--as-of", END.toLocalDate()).succeeded();
    return Published.current(folder.resolve(name + "-out"));
  }

  private static Map<String, Object> row(Published run, String table, String asset) {
    return DuckDb.rows("FROM " + run.table(table) + " WHERE asset_id = '" + asset + "'").get(0);
  }

  @Test
  void replacesThePartThatIsNearFailureAndLeavesTheSoundOne() {
    assertThat(row(wide, "tasks", "F0"))
        .containsEntry("policy", "on_condition")
        .containsEntry("action", "replace_worn");
    assertThat(row(wide, "conditions", "F0"))
        .containsEntry("moved_signals", "vibration")
        .containsEntry("units", 4L);
    assertThat(number(row(wide, "conditions", "F0"), "remaining_p50_h")).isBetween(24.0, 6 * 24.0);
    assertThat(row(wide, "tasks", "F1").get("due_date").toString()).isGreaterThan("2026-02-10");
    assertThat(
            DuckDb.column(
                "SELECT policy FROM "
                    + wide.table("policies")
                    + " WHERE asset_id = 'F1' AND policy <> 'block' ORDER BY cost_rate"))
        .containsExactly("on_condition", "age", "run_to_failure");
    assertThat(
            DuckDb.column(
                "SELECT signal FROM " + wide.table("signal_weights") + " WHERE share > 0.9"))
        .containsExactly("vibration");
    assertThat(DuckDb.column("SELECT regimes FROM " + wide.table("clusters"))).containsExactly(2L);
  }

  @Test
  void readsARowForEachSignalAsAColumnForEach() throws IOException {
    List<String> names = List.of("load", "vibration", "heat");
    Stream<String> rows =
        READINGS.stream()
            .flatMap(
                row ->
                    IntStream.range(0, 3)
                        .mapToObj(
                            i -> row[0] + "," + row[1] + "," + names.get(i) + "," + row[2 + i]));

    Published tall =
        run("tall", Stream.concat(Stream.of("asset_id,time,signal,level"), rows), ORDERS, SETTINGS);

    assertThat(row(tall, "conditions", "F0")).isEqualTo(row(wide, "conditions", "F0"));
  }

  private static String asOneGauge(String[] row) {
    return row[0]
        + ","
        + row[1]
        + ","
        + (Double.parseDouble(row[3]) - 10 * Double.parseDouble(row[2]));
  }

  @Test
  void learnsTheFailureLevelOfOneNoisyGaugeAndTakesNoNoiseForARenewal() throws IOException {
    Stream<String> rows = READINGS.stream().map(SignalsTest::asOneGauge);

    Map<String, Object> found =
        row(
            run("gauge", Stream.concat(Stream.of("asset_id,time,level"), rows), ORDERS, SETTINGS),
            "conditions",
            "F0");

    assertThat(found).containsEntry("status", "ok").containsEntry("units", 4L);
    assertThat(number(found, "failure_level")).isCloseTo(1500, withinPercentage(10));
  }

  @Test
  void claimsNoLifeWithoutFailures() throws IOException {
    Published few =
        run(
            "few",
            Stream.concat(
                Stream.of("asset_id,time,load,vibration,heat"),
                READINGS.stream()
                    .filter(row -> row[0].equals("F0"))
                    .map(row -> String.join(",", row))),
            ORDERS.subList(0, 4),
            SETTINGS);

    assertThat(row(few, "conditions", "F0"))
        .containsEntry("status", "needs_failures")
        .containsEntry("remaining_p50_h", null)
        .containsEntry("moved_signals", "vibration");
  }

  @Test
  void saysHowFarOneGaugeIsFromNormalWhereNothingShowsItsFailureLevel() throws IOException {
    Stream<String> rows =
        READINGS.stream().filter(row -> row[0].equals("F0")).map(SignalsTest::asOneGauge);

    Map<String, Object> found =
        row(
            run(
                "lone",
                Stream.concat(Stream.of("asset_id,time,level"), rows),
                ORDERS.subList(0, 4),
                SETTINGS),
            "conditions",
            "F0");

    assertThat(found).containsEntry("remaining_p50_h", null).containsEntry("units", 4L);
    assertThat(number(found, "distance_from_normal")).isGreaterThan(5);
  }

  @Test
  void twoMetersUnderOneNameAreNotTakenForOneInSilence() throws IOException {
    Stream<String> rows =
        READINGS.stream()
            .filter(row -> row[0].equals("F0"))
            .limit(300)
            .flatMap(
                row ->
                    Stream.of(0, 900)
                        .map(
                            offset ->
                                String.join(
                                    ",",
                                    row[0],
                                    row[1],
                                    row[2],
                                    row[3],
                                    "" + (Double.parseDouble(row[4]) + offset))));

    Published run =
        run(
            "meters",
            Stream.concat(Stream.of("asset_id,time,load,vibration,heat"), rows),
            ORDERS.subList(0, 4),
            SETTINGS);

    assertThat((String) row(run, "conditions", "F0").get("note")).contains("heat take turns");
    assertThat(row(wide, "conditions", "F0")).containsEntry("note", null);
  }

  @Test
  void backtestsOnTheFailuresAfterTheDate() {
    CommandResult result =
        Cli.run(
                "backtest",
                folder.resolve("wide"),
                folder.resolve("backtest"),
                "--as-of",
                "2025-08-01")
            .succeeded();

    assertThat(result.out()).containsPattern("fan/whole +runaway +after_as_of");
  }
}
