package dev.mainstay.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsTest {
  static final List<String> AWKWARD_IDS =
      List.of(
          "</script><b>x",
          "=1+1",
          "007",
          "@SUM(A1)",
          "<!--",
          "{{script}}",
          "$1\\",
          "a&amp;b",
          "1-2",
          "泵 😀");

  @TempDir static Path folder;
  private static ReportFixture awkward;

  static Stream<List<Object>> awkwardFleet() {
    return IntStream.range(0, AWKWARD_IDS.size())
        .mapToObj(i -> List.of(AWKWARD_IDS.get(i), i < 2 ? "<img src=x>" : "pump", 1400 - 100 * i));
  }

  @BeforeAll
  static void run() throws IOException {
    awkward = ReportFixture.ofFleet(folder.resolve("first"), awkwardFleet());
  }

  @Test
  void idsAreTextInTheWorkbook() throws IOException {
    List<Row> rows = awkward.sheet("Recommendations");

    assertThat(rows).extracting(row -> row.getCell(0).getRawValue()).isEqualTo(AWKWARD_IDS);
    assertThat(rows).extracting(row -> row.getCell(0).getType()).containsOnly(CellType.STRING);
  }

  @Test
  void idsNeverReachThePageAsMarkup() throws IOException {
    assertThat(awkward.lines().findValuesAsText("name"))
        .containsExactlyInAnyOrderElementsOf(AWKWARD_IDS);
    assertThat(Files.readString(awkward.page())).doesNotContain("<b>", "<img", "<!--");
  }

  @Test
  void theSameInputGivesTheSameBytesInAnyLocaleAndZone() throws IOException {
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("ar-EG"));
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Kiritimati"));
      ReportFixture again = ReportFixture.ofFleet(folder.resolve("second"), awkwardFleet());

      assertThat(again.page()).hasSameBinaryContentAs(awkward.page());
      assertThat(again.workbook()).hasSameBinaryContentAs(awkward.workbook());
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  @Test
  void pastTheirLimitsBothKeepTheMostUrgentAndSaySo() throws IOException {
    ReportFixture cut =
        ReportFixture.ofFleet(
            folder.resolve("cut"),
            IntStream.range(0, 80).mapToObj(i -> List.of("P" + i, "pump", 30 * i)),
            "--set=report.workbook_rows=3",
            "--set=report.listed_items=50",
            "--set=report.detailed_items=2");

    assertThat(cut.sheet("Recommendations"))
        .extracting(row -> row.getCell(0).asString())
        .containsExactly(
            "P79",
            "P78",
            "P77",
            "Only the 3 most urgent of 80 items fit on this sheet. The recommendations table has them all.");
    assertThat(cut.sheet("Due list")).hasSize(4).last().asString().contains("3 most urgent of 80");
    assertThat(
            ReportFixture.each(cut.lines()).filter(line -> !line.get("reason").asText().isEmpty()))
        .hasSize(50);
    assertThat(cut.lines().findValuesAsText("name"))
        .as("the jobs of the next 30 days")
        .hasSizeLessThan(80)
        .containsAll(
            DuckDb.column(
                    "SELECT asset_id FROM "
                        + Published.current(folder.resolve("cut/out")).table("tasks")
                        + " WHERE planned_date <= as_of + 30")
                .stream()
                .map(String::valueOf)
                .toList());
    assertThat(cut.section("list").toString())
        .contains(
            " of 80 items that matter most, with every job up to 31 Jan 2025",
            "foremost 2 have charts");
    assertThat(cut.tile("Intervals to change").get("value").asText()).isEqualTo("80");
  }

  @Test
  void withNoCostsTheSavingIsUnknownAndRejectsHaveExamples() throws IOException {
    Path input = Files.createDirectories(folder.resolve("bare"));
    Files.writeString(
        input.resolve("work_orders.csv"),
        IntStream.rangeClosed(1, 12)
            .mapToObj(day -> "A,corrective,2020-01-" + (day + 10) + "\n")
            .collect(Collectors.joining("", "asset_id,type,start\nA,corrective,someday\n", "")));
    Cli.run(
            "run",
            input,
            folder.resolve("bare-out"),
            "--as-of",
            "2021-01-01",
            "--set=defaults.current_interval_h=100",
            "--set=history.find_record_period=false")
        .succeeded();
    ReportFixture bare = ReportFixture.in(folder.resolve("bare-out"));

    assertThat(bare.tile("Expected saving a year").get("value").asText()).isEqualTo("Unknown");
    assertThat(bare.section("overview").toString()).contains("No item can be given advice yet");
    assertThat(bare.section("quality").toString()).contains("work_orders.csv, row 2: ", "someday");
    assertThat(bare.data().get("details").toString()).contains("give its retired date");
    assertThat(bare.sheet("Due list")).isEmpty();
  }

  @Test
  void aWrongSettingStopsTheRunBeforeItsStages() {
    Path output = folder.resolve("refused");

    CommandResult outcome =
        Cli.run("run", SamplePlant.INPUT, output, "--set=report.workbook_rows=2000000");

    assertThat(outcome.refusal(2)).contains("report.workbook_rows", "1048574");
    assertThat(outcome.err()).doesNotContain("ingest:");
  }
}
