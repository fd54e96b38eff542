package dev.mainstay.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.optimize.advice.PlainWords;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFleetReportIT {
  private static final int ASSETS = 60_000;

  @TempDir Path folder;

  @Test
  void longNamesAndTheLargestSettingsStillFitInAMail() throws IOException {
    // Each "<" takes six bytes in the page.
    String padding = "<".repeat(100);

    ReportFixture large =
        ReportFixture.ofFleet(
            folder,
            IntStream.range(0, ASSETS)
                .mapToObj(i -> List.of(i + padding, i % 200 + padding, i * 7919L % 3000)),
            "--set=report.workbook_rows=1048574",
            "--set=report.listed_items=20000",
            "--set=report.detailed_items=2000");

    assertThat(Files.size(large.page())).isBetween(5_000_000L, 10_000_000L);
    assertThat(large.lines().size()).isLessThan(20_000);
    assertThat(large.section("list").toString())
        .contains(
            "the " + PlainWords.whole(large.lines().size()) + " of 60,000 items that matter most");
    assertThat(large.section("groups").toString()).contains("the fleet has more");
    assertThat(large.tile("Intervals to change").get("value").asText()).isEqualTo("60,000");
    List<Row> due = large.sheet("Due list");
    assertThat(due.stream().map(row -> row.getCell(2).asString()).distinct().count())
        .isEqualTo(ASSETS);
    assertThat(due.stream().map(row -> row.getCell(0).asDate()).toList()).isSorted();
  }
}
