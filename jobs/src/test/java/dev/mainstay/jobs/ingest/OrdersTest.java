package dev.mainstay.jobs.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.core.history.Timeline;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which orders count, and that none counts twice. */
class OrdersTest {
  private static final String HEADER = "work_order_id,asset_id,type,start,end,cost,status\n";

  @TempDir Path folder;

  private IngestFixture trial() {
    return new IngestFixture(folder)
        .file("assets.csv", "asset_id,installed\nA,2024-01-01\n")
        .asOf("2024-01-31");
  }

  @Test
  void leavesOutCancelledAndOpenPlannedWorkButCountsAnOpenFailure() {
    IngestFixture.Result result =
        trial()
            .file(
                "work_orders.csv",
                HEADER
                    + """
                    1,A,corrective,2024-01-05,,,CAN
                    2,A,preventive,2024-01-08,,,REL
                    3,A,corrective,2024-01-21,,,INPRG
                    4,A,preventive,2031-01-01,,,
                    5,A,PM99,never,,,DLFL
                    6,A,corrective,2023-06-01,,,
                    """)
            .read();

    assertThat(result.spells("A")).containsExactly("480F", "240S");
    assertThat(result.item("A").down()).isTrue();
    assertThat(result.verdicts())
        .containsExactly(
            "2 info cancelled",
            "3 info open",
            "5 info after_as_of",
            "6 info cancelled",
            "7 info before_installation");
  }

  @Test
  void countsOverlappingExportsOnceAndBelievesTheLaterState() {
    String both = "1,A,corrective,2024-01-06,,100,TECO\n";
    IngestFixture.Result result =
        trial()
            .file(
                "work_orders/a.csv",
                HEADER
                    + both
                    + "2,A,corrective,2024-01-11,,5,REL\n3,A,corrective,2024-01-15,,,REL\n4,A,preventive,2024-01-18,,,REL\n")
            .file(
                "work_orders/b.csv",
                HEADER
                    + both
                    + "2,A,corrective,2024-01-11,,50,TECO\n3,A,corrective,2024-01-15,,,DLFL\n4,A,preventive,2024-01-21,,,TECO\n")
            .read();

    assertThat(result.spells("A")).containsExactly("120F", "120F", "240S", "240S");
    assertThat(result.item("A").orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(2L, 150d);
    assertThat(result.reasons()).isEqualTo(Map.of("duplicate", 4L, "cancelled", 1L));
  }

  @Test
  void countsOnceAFailureThatTwoLogsHoldEvenIfOneOnlyDatesIt() {
    IngestFixture.Result result =
        trial()
            .file("failures.csv", "work_order_id,asset_id,date\n1,A,2024-01-11\n2,A,2024-01-26\n")
            .file(
                "log.csv",
                HEADER
                    + "77,A,corrective,2024-01-11 06:00,2024-01-11 12:00,,\n2,A,preventive,2024-01-21,,,\n")
            .settings(
                "input.work_orders = [{ path = failures.csv, constants.type = corrective }, log.csv]")
            .read();

    assertThat(result.spells("A")).containsExactly("246F", "228S", "120F", "120S");
    assertThat(result.reasons()).isEqualTo(Map.of("merged", 1L));
  }

  @Test
  void mergesOrdersWithinTheGapThatTheSettingsGive() {
    IngestFixture.Result result =
        trial()
            .file(
                "work_orders.csv",
                HEADER
                    + "1,A,corrective,2024-01-11,,,\n2,A,corrective,2024-01-12,,,\n3,A,corrective,2024-01-14,,,\n")
            .settings("history.merge_within_h = 24")
            .read();

    assertThat(result.spells("A")).containsExactly("240F", "48F", "408S");
  }

  @Test
  void accountsForEveryRow() {
    IngestFixture.Result result =
        trial()
            .file(
                "work_orders.csv",
                HEADER
                    + """
                    1,A,corrective,2024-01-11,,Removed,
                    2,,corrective,2024-01-12,,,
                    3,A,PM07,2024-01-13,,,
                    4,A,corrective,2024-01-32,,,
                    5,A,corrective,2024-01-15,2024-01-14,,
                    6,A,corrective,,,,
                    7,A,corrective,2024-01-16,,1,234,DONE
                    8,A,corrective,2024-01-21,,,
                    8,A,corrective,2024-01-21,,,
                    Total,,,,,1234,
                    """)
            .read();

    assertThat(result.spells("A")).containsExactly("240F", "240F", "240S");
    assertThat(result.verdicts())
        .containsExactly(
            "2 warning bad_number",
            "3 error missing_value",
            "4 error unknown_type",
            "5 error bad_date",
            "6 error end_before_start",
            "7 error missing_value",
            "8 error extra_cells",
            "10 info duplicate",
            "11 info totals_row");
    assertThat(result.summary().sources().get(0))
        .isEqualTo(new IngestSummary.Source("work_orders", "work_orders.csv", 10, 2, 2, 6));
  }

  @Test
  void readsAnAssetWithAHundredThousandOrders() {
    StringBuilder file = new StringBuilder("work_order_id,type,start,meter_h\n");
    for (int order = 0; order < 100_000; order++) {
      file.append(
          order
              + ",corrective,"
              + PlantTime.dateTime(2L * order * PlantTime.HOUR)
              + ","
              + order
              + "\n");
    }

    Timeline timeline =
        new IngestFixture(folder)
            .file("work_orders.csv", file.toString())
            .read()
            .item("work_orders")
            .timeline();

    assertThat(timeline.count(Timeline.Mark.FAILURE)).isEqualTo(99_999);
    assertThat(Arrays.copyOf(timeline.hours(), 99_999)).containsOnly(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
    Line ; Parts,600 / Labour,200 / Hire,200 ; 1000
    Item ; 10,600 / 20,400 / 10,600 / 20,400 ; 1000
    Operation ; 10,1000 / 20,1000 ; 1000
    Updated ; 2024-01-12,600 / 2024-01-20,1000 ; 1000
    """)
  void addsUpTheLinesOfAnOrderButNotItsCopies(String header, String lines, double cost) {
    String order = "\n1,A,corrective,2024-01-11,";
    IngestFixture input =
        trial()
            .file(
                "work_orders.csv",
                "work_order_id,asset_id,type,start,"
                    + header
                    + ",cost"
                    + order
                    + lines.replace(" / ", order));

    assertThat(input.read().item("A").orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(1L, cost);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Overdue", "Awaiting permit", ""})
  void countsNoPlannedWorkThatWasNotDone(String status) {
    IngestFixture input =
        trial()
            .file(
                "work_orders.csv",
                "asset_id,type,status,Due,Completion\nA,preventive,Signed off,2024-01-10,2024-01-11\nA,preventive,"
                    + status
                    + ",2024-01-20,")
            .settings("input.work_orders.columns.start = \"Completion | Due\"");

    assertThat(input.read().spells("A")).containsExactly("240S", "480S");
  }
}
