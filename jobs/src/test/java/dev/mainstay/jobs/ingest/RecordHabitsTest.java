package dev.mainstay.jobs.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.testing.OrderLog;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Records as plants keep them, read with default settings. */
class RecordHabitsTest {
  private static final LocalDate START = LocalDate.of(2015, 1, 1);
  private static final String HEADER = "asset_id,asset_class,site,component,type,start\n";

  @TempDir Path folder;

  /** Returns a seal's orders, every so many days between two days of the record. */
  private static String every(int days, String asset, String type, int from, int until) {
    return IntStream.iterate(from, day -> day < until, day -> day + days)
        .mapToObj(day -> order(asset, "seal", type, day))
        .collect(Collectors.joining());
  }

  // The asset's first letter is its site.
  private static String order(String asset, String component, String type, int day) {
    return String.join(
        ",", asset, "pump", asset.substring(0, 1), component, type, START.plusDays(day) + "\n");
  }

  private static String fleet(String site, int from, int until) {
    return IntStream.range(0, 6)
        .mapToObj(i -> every(40, site + i, "corrective", from + 7 * i, until))
        .collect(Collectors.joining());
  }

  private static double observedDays(IngestFixture.Result result, String item) {
    return result.item(item).timeline().observedHours() / 24;
  }

  private IngestFixture orders(String rows) {
    return new IngestFixture(folder).file("work_orders.csv", HEADER + rows);
  }

  @Test
  void strayOrdersAndAGapAreNoTimeWithoutFailure() {
    IngestFixture trial =
        orders(
            order("N0", "seal", "corrective", -4000)
                + fleet("N", 0, 700)
                + fleet("N", 1000, 1700)
                + order("N1", "seal", "inspection", 3000));
    IngestFixture.Result result = trial.read();

    assertThat(observedDays(result, "N2/seal")).isCloseTo(1400, within(15.0));
    assertThat(result.reasons()).isEqualTo(Map.of("outside_record", 1L, "after_as_of", 1L));
    assertThat(result.assumptions())
        .contains("The records stop on 2019-08", "before 2015-01-01 and from 2016-1");
    assertThat(
            observedDays(
                trial
                    .settings("history { find_record_period = false, presume_retired = false }")
                    .read(),
                "N2/seal"))
        .isCloseTo(7000, within(2.0));
  }

  @Test
  void aRenewalFromBeforeTheRecordsGivesThePartsAge() {
    IngestFixture.Result result =
        orders(
                fleet("N", 0, 1000)
                    + order("N7", "seal", "preventive", -900)
                    + order("N8", "seal", "corrective", 500))
            .read();

    assertThat(result.item("N7/seal").timeline().entryAge()).isCloseTo(900 * 24, within(24.0));
    assertThat(result.item("N7/seal").timeline().original()).isTrue();
    assertThat(observedDays(result, "N7/seal")).isCloseTo(1000, within(10.0));
    assertThat(result.item("N8/seal").timeline().original()).isFalse();
  }

  @Test
  void theQuietFirstYearsOfNewPartsAreNoHole() throws IOException {
    OrderLog log = new OrderLog();
    log.assets("pump", 150, 0, id -> log.parts(id, 0, Weibull.of(4, 1500), day -> 1e9));
    log.order("pump-0", "corrective", 40, 100);
    IngestFixture input = new IngestFixture(folder);
    log.writeTo(input.path(""), OrderLog.END);

    assertThat(input.read().assumptions()).doesNotContain("Hardly any orders");
  }

  @Test
  void aSiteOrASourceMayBeginLater() {
    IngestFixture.Result bySite =
        orders(fleet("N", 0, 2000) + fleet("S", 1200, 2000))
            .settings("history.presume_retired = false")
            .read();
    IngestFixture.Result bySource =
        orders(fleet("N", 0, 2000))
            .file("fans.csv", HEADER + fleet("NF", 1200, 2000).replace("pump", "fan"))
            .settings(
                "history.presume_retired = false, input.work_orders = [{ path = work_orders.csv }, { path = fans.csv }]")
            .read();

    assertThat(observedDays(bySite, "N3/seal")).isCloseTo(2000, within(10.0));
    assertThat(observedDays(bySite, "S3/seal")).isCloseTo(800, within(10.0));
    assertThat(observedDays(bySource, "N3/seal")).isCloseTo(2000, within(10.0));
    assertThat(observedDays(bySource, "NF3/seal")).isCloseTo(800, within(10.0));
  }

  @Test
  void anAsOfDateLongAfterTheExportAddsNoQuietTime() {
    IngestFixture.Result result =
        orders(fleet("N", 0, 700))
            .asOf("2020-01-01")
            .settings("history.records_from = 2015-03-02")
            .read();

    assertThat(observedDays(result, "N2/seal")).isCloseTo(640, within(10.0));
    assertThat(result.item("N2/seal").profile().retired()).isFalse();
    assertThat(result.assumptions()).contains("Hardly any orders were recorded after 2016-1");
  }

  @Test
  void linkedOrdersAreOneFailureWithAllTheirCosts() {
    IngestFixture.Result result =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                """
        WONUM,PARENT,ORIGRECORDID,ASSETNUM,SITEID,WORKTYPE,STATUS,ISTASK,ACTSTART,ACTLABCOST
        1,,,P1,N,CM,CLOSE,N,2022-01-15 08:00,100
        2,1,,P1,N,CM,CLOSE,N,2022-01-19 08:00,20
        3,,2,P1,N,CM,CLOSE,N,2022-01-25 08:00,3
        4,,,P1,N,INSP,CLOSE,N,2023-01-10 08:00,0
        5,,4,P1,N,CM,CLOSE,N,2023-01-15 08:00,0
        6,5,,P1,N,,CLOSE,Y,,5000
        7,1,,P1,N,CM,CLOSE,N,2024-06-01 08:00,40000
        """)
            .settings("input.work_orders.values.type { CM = corrective, INSP = inspection }")
            .read();

    assertThat(result.verdicts())
        .containsExactly("3 info follow_up", "4 info follow_up", "7 info task");
    assertThat(result.item("P1").orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(3L, 45123d);
  }

  @Test
  void followUpsAreLearntAndAnEarlyFailureOfANewPartStays() {
    StringBuilder rows =
        new StringBuilder(
            order("N0", "seal", "preventive", 100) + order("N0", "seal", "corrective", 101));
    for (int i = 0; i < 6; i++) {
      rows.append(every(400, "N" + i, "preventive", 30 * i + 300, 2000))
          .append(every(200, "N" + i, "corrective", 30 * i, 2000))
          .append(every(400, "N" + i, "corrective", 30 * i + 1 + i % 3, 2000));
    }
    IngestFixture.Result result = orders(rows.toString()).read();

    assertThat(result.reasons()).isEqualTo(Map.of("follow_up", 30L));
    assertThat(result.spells("N0/seal")).contains("24F");
    assertThat(result.assumptions()).contains("within 3 days of a failure");
  }

  @Test
  void anAssetWhoseRoundsStoppedHasLeftAndAQuietOneHasNot() {
    String rounds =
        IntStream.range(0, 5)
            .mapToObj(i -> every(30, "N" + i, "inspection", i, i == 0 ? 600 : 1500))
            .collect(Collectors.joining());
    IngestFixture trial = orders(rounds + order("N9", "seal", "corrective", 20));
    IngestFixture.Result result = trial.read();

    assertThat(result.item("N0/seal").profile().silentSince()).isEqualTo(START.plusDays(570));
    assertThat(observedDays(result, "N0/seal")).isBetween(570.0, 600.0);
    assertThat(result.items())
        .filteredOn(name -> result.item(name).profile().retired())
        .containsExactly("N0/seal");
    assertThat(
            trial
                .file("assets.csv", "asset_id,retired\nN0,2099-01-01\n")
                .read()
                .item("N0/seal")
                .profile()
                .retired())
        .isFalse();
  }

  @Test
  void anOverhaulRenewsEveryComponentButRoutineWorkDoesNot() {
    String failures =
        order("N0", "seal", "corrective", 0)
            + order("N0", "seal", "corrective", 500)
            + order("N1", "belt", "corrective", 600);
    String monthly = every(30, "N0", "preventive", 10, 600).replace("seal", "");

    IngestFixture.Result once = orders(failures + order("N0", "", "preventive", 200)).read();
    IngestFixture.Result routine =
        orders(failures + monthly + order("N0", "", "overhaul", 300)).read();

    assertThat(once.spells("N0/seal")).containsExactly("4800S", "7200F", "2424S");
    assertThat(once.spells("N0/belt")).containsExactly("9624S");
    assertThat(routine.spells("N0/seal")).containsExactly("7200S", "4800F", "2424S");
    assertThat(routine.assumptions()).contains("look like routine work");
  }
}
