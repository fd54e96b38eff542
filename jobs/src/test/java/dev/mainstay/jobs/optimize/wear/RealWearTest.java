package dev.mainstay.jobs.optimize.wear;

import static dev.mainstay.jobs.optimize.wear.WearInput.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.RateClusters;
import dev.mainstay.core.wear.WearClustering;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.ReferenceData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Meeker and Escobar's lasers, and Leadbetter's conveyor belt. */
class RealWearTest {
  private static List<WearPath> lasers;
  private static Published out;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    List<double[]> lines =
        Files.readAllLines(ReferenceData.file("lasers.txt")).stream()
            .filter(line -> !line.isBlank())
            .map(line -> Stream.of(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toList();
    lasers = lines.stream().skip(1).map(levels -> WearPath.of(lines.get(0), levels)).toList();
    WearInput input = new WearInput();
    for (int i = 0; i < lasers.size(); i++) {
      input.readings("laser", "L" + (i + 1), lines.get(0), lasers.get(i).wear());
      input.readings("laser_as_one", "O" + (i + 1), lines.get(0), lasers.get(i).wear());
    }
    for (String line :
        Files.readAllLines(ReferenceData.file("belt_wear.csv")).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      input.add(
          "inspections",
          "asset_class=belt asset_id=P%s age_h=%s level=%s",
          cells[1],
          cells[0],
          cells[2]);
    }
    input.add("parameters", "asset_class=laser failure_level=10 " + WearInput.COSTS);
    input.add("parameters", "asset_class=laser_as_one failure_level=10 clusters=1");
    input.add("parameters", "asset_class=belt failure_level=25 " + WearInput.COSTS);
    out = input.run(folder);
  }

  @Test
  void theLasersAsOneClusterGiveThePlainGammaFit() {
    Map<String, Object> row =
        DuckDb.row("FROM " + out.table("clusters") + " WHERE asset_class = 'laser_as_one'");

    assertThat(number(row, "wear_shape_per_h")).isCloseTo(0.0287535, within(5e-8));
    assertThat(number(row, "wear_rate")).isCloseTo(14.1145, within(5e-5));
  }

  @Test
  void kMeansPutsFourLasersInTheFastCluster() {
    List<List<WearPath>> clusters = RateClusters.split(lasers, 2, Seed.of(1));

    assertThat(clusters.get(1).stream().map(path -> lasers.indexOf(path) + 1))
        .containsExactly(1, 2, 6, 10);
    assertThat(fit(clusters.get(1)).shapePerHour()).isCloseTo(0.046716, within(5e-7));
    assertThat(fit(clusters.get(1)).rate()).isCloseTo(17.206, within(5e-4));
    assertThat(fit(clusters.get(0)).shapePerHour()).isCloseTo(0.035903, within(5e-7));
    assertThat(fit(clusters.get(0)).rate()).isCloseTo(20.050, within(5e-4));
  }

  private static GammaProcess fit(List<WearPath> paths) {
    return WearClustering.of(paths, Seed.of(1)).orElseThrow().into(1).model().mixture().process(0);
  }

  @Test
  void thePipelineFindsTheSameFastLasersAndCallsTheFailedOnesDue() {
    assertThat(
            DuckDb.column(
                "SELECT asset_id FROM "
                    + out.table("conditions")
                    + " WHERE asset_class = 'laser' AND cluster = 2"))
        .containsExactlyInAnyOrder("L1", "L2", "L6", "L10");
    assertThat(
            DuckDb.column(
                "SELECT asset_id FROM " + out.table("recommendations") + " WHERE next_due = as_of"))
        .contains("L1", "L6", "L10", "O1", "O6", "O10")
        .doesNotContain("L4");
  }

  @Test
  void theBeltLosesNoReadingToAStallOrAStepBack() {
    String belt = " WHERE asset_class = 'belt'";

    assertThat(DuckDb.rows("SELECT status, readings, units FROM " + out.table("conditions") + belt))
        .hasSize(20)
        .allSatisfy(row -> assertThat(row.values()).containsExactly("ok", 9L, 1L));
    assertThat(DuckDb.number("SELECT sum(readings) FROM " + out.table("clusters") + belt))
        .isEqualTo(180);
    assertThat(DuckDb.number("SELECT min(noise_sd) FROM " + out.table("clusters") + belt))
        .isBetween(0.2, 1.0);
    assertThat(DuckDb.column("SELECT DISTINCT status FROM " + out.table("recommendations") + belt))
        .containsExactly("ok");
    assertThat(DuckDb.read(out.folder().resolve("rejects"))).isEmpty();
  }
}
