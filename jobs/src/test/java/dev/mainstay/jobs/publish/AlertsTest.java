package dev.mainstay.jobs.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.IngestFixture;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.IngestSummary.Source;
import dev.mainstay.jobs.ingest.NewestOrder;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.TestSpark;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlertsTest {
  private final Alerts alerts = Alerts.of(Settings.defaults());

  @Test
  void aTableThatHalvesDoublesOrGoesIsNamedAndOrdinaryChangeIsNot() {
    List<Source> last =
        List.of(
            rows("work_orders", 600),
            rows("work_orders", 400),
            rows("assets", 50),
            rows("systems", 2),
            rows("parameters", 3),
            rows("inspections", 1000));
    List<Source> now =
        List.of(
            rows("work_orders", 500),
            rows("assets", 100),
            rows("parameters", 6),
            rows("inspections", 800),
            rows("suppliers", 9));

    assertThat(alerts.ofInput(last, now))
        .containsExactly(
            new Alert("input_grew", "The usable rows of assets went from 50 to 100."),
            new Alert("input_shrank", "The usable rows of systems went from 2 to 0."),
            new Alert("input_shrank", "The usable rows of work_orders went from 1,000 to 500."));
  }

  @Test
  void aSiteIsMissingIfItsAssetsOrItsFailuresAre() {
    Records<Row> last =
        values("('a', 40L), ('b', 30L), ('c', 30L), ('d', 2L), (NULL, 50L)", "site, failures");
    Records<Row> now = values("('b', 0L), ('c', 25L), ('d', 0L), ('new', 1L)", "site, failures");

    assertThat(alerts.ofSites(last, now))
        .contains(
            new Alert(
                "site_missing",
                "Site \"a\" is gone. The failures on record at site \"b\" went from 30 to 0."));
  }

  @Test
  void anItemHasChangedIfItsIntervalMovedFarOrItsPolicyIsAnother() {
    String columns = "asset_id, component, policy, interval_h";
    Records<Row> last =
        values(
            "('1', '', 'age', 100D), ('2', '', 'age', 100D), ('3', '', 'age', 100D), ('4', '', 'age', 100D), ('5', '', 'run', NULL), ('6', '', NULL, NULL), ('7', '', 'age', 100D)",
            columns);
    Records<Row> now =
        values(
            "('1', '', 'age', 119D), ('2', '', 'age', 79D), ('3', '', 'block', 100D), ('4', '', NULL, NULL), ('5', '', 'run', NULL), ('6', '', 'age', 100D), ('8', '', 'age', 100D)",
            columns);

    assertThat(alerts.ofIntervals(last, now).orElseThrow().message())
        .isEqualTo(
            "3 of the 5 items that had advice have changed since the last run: the interval moved by over 20% for 1; the policy is another for 1; the advice is lost for 1.");
  }

  @Test
  void anAlertIsRecordedAndWithholdsARunOnlyIfAsked(@TempDir Path out) {
    String refuse = "publish.refuse_on_alert = true";
    PublishFixture.of(out, "2025-01-01", refuse).publish(Map.of("P1", 100.0));
    assertThat(Published.current(out).runJson().get("alerts")).isEmpty();

    assertThatThrownBy(
            () -> PublishFixture.of(out, "2025-01-02", refuse).publish(Map.of("P1", 200.0)))
        .isInstanceOfSatisfying(UserError.class, error -> assertThat(error.exitCode()).isEqualTo(5))
        .hasMessageContaining("1 of the 1 items");
    assertThat(Published.current(out).assertWhole().asOf()).isEqualTo("2025-01-01");
    assertThat(out.resolve("history/2025-01-02")).doesNotExist();
    assertThat(new Published(out.resolve("withheld")).assertWhole().asOf()).isEqualTo("2025-01-02");

    assertThat(PublishFixture.of(out, "2024-06-01", refuse).publish(Map.of("P1", 900.0)).alerts())
        .as("a backfill's")
        .isEmpty();

    PublishFixture.of(out, "2025-01-02").publish(Map.of("P1", 200.0));
    assertThat(Published.current(out).runJson().at("/alerts/0/code").asText())
        .isEqualTo("intervals_changed");
    assertThat(out.resolve("withheld")).doesNotExist();
  }

  private static Source rows(String table, long used) {
    return new Source(table, "file", used, used, 0, 0);
  }

  private static Records<Row> values(String rows, String columns) {
    return Records.of(
        TestSpark.session(),
        Row.class,
        TestSpark.session()
            .sql("SELECT * FROM VALUES " + rows + " AS t(" + columns + ")")
            .javaRDD());
  }

  private static IngestSummary weekly(Path folder, String asOf) {
    String orders =
        IntStream.range(0, 30)
            .mapToObj(week -> "P,failure," + LocalDate.of(2024, 6, 30).minusWeeks(week))
            .collect(Collectors.joining("\n", "asset_id,type,start\n", ""));
    IngestFixture input = new IngestFixture(folder).file("work_orders.csv", orders);
    return (asOf.isEmpty() ? input : input.asOf(asOf)).read().summary();
  }

  private static RunRecord published(String newest, String day) {
    RunRecord.Inputs inputs =
        new RunRecord.Inputs(
            List.of(), List.of(), null, List.of(), new NewestOrder(newest, 7L, false));
    return new RunRecord(
        1, "run", day, day + "T02:00:00Z", null, Map.of(), inputs, null, List.of(), null, Map.of());
  }

  @Test
  void anExportIsStaleIfItsNewestOrderIsTooOldForItsRhythm(@TempDir Path folder) {
    LocalDate today = LocalDate.of(2025, 1, 1);
    IngestSummary late = weekly(folder, "2025-01-01");

    assertThat(alerts.ofAge(null, weekly(folder, "2024-07-10"), today)).isEmpty();
    assertThat(alerts.ofAge(null, late, today))
        .singleElement()
        .asString()
        .contains("export_stale", "2024-06-30, 185 days");
    assertThat(with("publish.alerts.quiet_days = 200").ofAge(null, late, today)).isEmpty();
  }

  @Test
  void withoutADateOnlyAScheduledRunIsHeldToTheCalendar(@TempDir Path folder) {
    LocalDate today = LocalDate.of(2025, 1, 1);
    IngestSummary input = weekly(folder, "");

    assertThat(alerts.ofAge(null, input, today)).isEmpty();
    assertThat(alerts.ofAge(published("2024-06-30", "2024-12-31"), input, today)).isEmpty();
    assertThat(with("publish.refuse_on_alert = true").ofAge(null, input, today))
        .extracting(Alert::code)
        .containsExactly("export_stale");
    assertThat(alerts.ofAge(published("2024-12-30", "2024-12-31"), input, today))
        .extracting(Alert::code)
        .containsExactly("export_stale", "export_older");
  }

  private static Alerts with(String settings) {
    return Alerts.of(Settings.of(ConfigFactory.parseString(settings)));
  }
}
