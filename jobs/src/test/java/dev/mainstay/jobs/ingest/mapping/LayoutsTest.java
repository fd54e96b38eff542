package dev.mainstay.jobs.ingest.mapping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.history.PlantTime;
import dev.mainstay.jobs.ingest.IngestFixture;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reports and grouped lists are read, or named as what they are. */
class LayoutsTest {
  @TempDir Path folder;

  private IngestFixture table(String name, String rows) {
    return new IngestFixture(folder).file(name + ".csv", rows.replace(" / ", "\n"));
  }

  private static List<String> failures(IngestFixture input) {
    return input.rows().stream()
        .filter(
            row ->
                row.faults().isEmpty()
                    || !InputRows.LEFT_OUT.contains(row.faults().get(0).reason()))
        .map(
            row ->
                row.text("asset_id")
                    + " "
                    + (row.faults().isEmpty()
                        ? PlantTime.date(row.time("start")).getYear()
                        : row.faults()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Equipment,type,start / M0,, / M1,failure,2021-02-14 / ,failure,2022-07-19 / M2,failure,2023-04-17 / ,failure,2024-11-28",
        "site,Equipment,type,start / N,M1,failure,2021-02-14 / ,,failure,2022-07-19 / ,M2,failure,2023-04-17 / ,,failure,2024-11-28",
        "Equipment,type,start,cost / M1,,, / ,failure,2021-02-14,1 / ,failure,2022-07-19,1 / Total M1,,,2 / M2,,, / ,failure,2023-04-17,1 / ,failure,2024-11-28,1",
        "Repairs / Equipment,type,start / M1,failure,2021-02-14 / Page 1 of 2 / Repairs / Equipment,type,start / ,failure,2022-07-19 / M2,failure,2023-04-17 / ,failure,2024-11-28",
        "type,start / Equipment: M1 / failure,2021-02-14 / failure,2022-07-19 / Equipment: M2 / failure,2023-04-17 / failure,2024-11-28",
        "Equipment:,M1 / type,start,cost / failure,2021-02-14 / failure,2022-07-19 / Equipment:,M2 / type,start,cost / failure,2023-04-17 / failure,2024-11-28",
        "Equipment,type,start / M1,failure,2021-02-14 / M1,failure,2022-07-19 / Page 1 / M2,failure,2023-04-17 / M2,failure,2024-11-28 / (4 rows)"
      })
  void readsAReport(String rows) {
    assertThat(failures(table("work_orders", rows)))
        .containsExactly("M1 2021", "M1 2022", "M2 2023", "M2 2024");
  }

  @Test
  void fillsInTheLinesOfAnOrder() {
    IngestFixture input =
        table(
            "work_orders",
            "Work order,Asset,type,start,Line,cost / 1,M,failure,2023-02-14,Parts,6 / ,,,,Labour,4 / 2,M,failure,2024-02-14,Parts,5 / ,,,,Labour,5");

    assertThat(input.read().item("M").orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(2L, 20d);
  }

  @Test
  void takesNoFlatListWithGapsForAGroupedOne() {
    IngestFixture input =
        table(
            "work_orders",
            "asset_id,type,start / M1,failure,2021-02-14 / ,failure,2022-07-19 / M1,failure,2023-04-17 / ,failure,2024-11-28");

    assertThat(failures(input)).containsExactly("M1 2021", "null 2022", "M1 2023", "null 2024");
    assertThat(failures(input.settings("input.work_orders.layout = grouped")))
        .allMatch(row -> row.startsWith("M1"));
  }

  @Test
  void asksWhetherBareHeadingsAreAssets() {
    IngestFixture input =
        table(
            "work_orders", "type,start / Mixer / failure,2021-02-14 / Press / failure,2022-07-19");

    assertThat(input.refusal()).contains("grouped list", "input.work_orders.layout");
    assertThat(failures(input.settings("input.work_orders.layout = grouped")))
        .containsExactly("Mixer 2021", "Press 2022");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"time_h\"\t\"failed\" / \"3\"\t420\tTRUE / \"7\"\t930\tFALSE",
        "time_h,failed / 1,420,TRUE / 2,930,FALSE",
        "time_h,failed / \"420\",TRUE, / \"930\",FALSE,"
      })
  void passesOverTheRowNamesOfR(String rows) {
    assertThat(table("lifetimes", rows).cells()).containsExactly("420|true", "930|false");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Asset,Jan 2024,Feb 2024,Mar 2024 / M1,1,2,3 | cross table
      Asset,2024-01,2024-02,2024-03 / M1,1,2,3 | cross table
      Asset   Date        Hours / M1      2024-01-01  3 | spaces between
      """)
  void namesALayoutThatIsNotRead(String rows, String name) {
    assertThat(table("meter_readings", rows).refusal()).contains("meter_readings.csv", name);
  }

  @Test
  void refusesAWebPageThatIsCutShort() {
    String page = "<html><table><tr><td>time_h</td></tr><tr><td>420</td></tr><tr><td>93";

    assertThat(table("lifetimes", page).refusal()).contains("cut short");
    assertThat(table("lifetimes", page + "0</table>").cells()).containsExactly("420", "930");
  }
}
