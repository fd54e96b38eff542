package dev.mainstay.jobs.optimize.wear;

import static dev.mainstay.jobs.optimize.wear.WearInput.number;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.plot.Trace;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Synthetic gauges with the faults that real ones have. */
class WearCasesTest {
  private static Published out;

  @BeforeAll
  static void run(@TempDir Path folder) throws IOException {
    WearInput input = new WearInput();
    Random random = new Random(1);
    for (int part = 0; part < 12; part++) {
      double pace = Math.exp(0.1 * random.nextGaussian());
      double[] ages = Trace.steps(0, part % 2 == 0 ? 2400 : 800, part % 2 == 0 ? 25 : 9);
      // Wear has a knee, and flattens again long after the failure at 0.5.
      double[] levels =
          Arrays.stream(ages)
              .map(
                  age ->
                      pace * age / 5000
                          + 1 / (1 + Math.exp((1700 - pace * age) / 150))
                          + 0.002 * random.nextGaussian())
              .toArray();
      int stop =
          1
              + (int)
                  Math.min(
                      ages.length - 1, Arrays.stream(levels).filter(level -> level < 0.5).count());
      input
          .readings("beyond", "B" + part, ages, levels)
          .readings("stopped", "S" + part, Arrays.copyOf(ages, stop), Arrays.copyOf(levels, stop));
    }
    for (int round = 0; round < 6; round++) {
      for (String wheel : List.of("FL", "FR")) {
        input.add(
            "inspections",
            "asset_class=van asset_id=V position=%s age_h=%s level=%s",
            wheel,
            1000 * round,
            8 - round * (wheel.equals("FL") ? 1.35 : 0.6) + 0.05 * random.nextGaussian());
      }
      for (double error : new double[] {-0.4, 0, 0.4}) {
        input.add(
            "inspections",
            "asset_class=pipe asset_id=W age_h=%s level=%s",
            1000 * round,
            10 - 0.8 * round + error);
      }
      input.add(
          "inspections",
          "asset_class=seen asset_id=E age_h=%s level=%s",
          500 * round,
          2.2 * round + 0.3 * (round % 2));
    }
    input
        .add("parameters", "asset_class=beyond failure_level=0.5")
        .add("parameters", "asset_class=stopped failure_level=0.5");
    input
        .add("parameters", "asset_class=van failure_level=1.6 " + WearInput.COSTS)
        .add("parameters", "asset_class=pipe initial_level=10 failure_level=5");
    input.add(
        "parameters",
        "asset_class=seen failure_level=30 failure_evident=true cost_preventive=50 cost_corrective=500 opportunity_gap_h=100");
    out = input.run(folder);
  }

  private static Map<String, Object> row(String table, String where) {
    return DuckDb.rows("FROM " + out.table(table) + " WHERE " + where).get(0);
  }

  @Test
  void readingsAfterFailureBendNoLaw() {
    assertThat(number(row("conditions", "asset_id = 'B1'"), "remaining_p50_h"))
        .isCloseTo(
            number(row("conditions", "asset_id = 'S1'"), "remaining_p50_h"), withinPercentage(3))
        .isBetween(450.0, 950.0);
  }

  @Test
  void eachPositionIsAnItem() {
    assertThat(row("recommendations", "component = 'whole @ FL'"))
        .containsEntry("next_action", "replace_worn");
    assertThat(row("recommendations", "component = 'whole @ FR'"))
        .containsEntry("next_action", "inspect");
  }

  @Test
  void readingsOfOneMomentAreAveraged() {
    assertThat(number(row("conditions", "asset_id = 'W'"), "level")).isCloseTo(6, within(1e-9));
  }

  @Test
  void aGaugeThatIsFreeToReadIsPlannedByRisk() {
    assertThat(row("tasks", "asset_id = 'E'"))
        .containsEntry("policy", "on_condition")
        .containsEntry("action", "replace");
    assertThat(number(row("tasks", "asset_id = 'E'"), "every_h")).isBetween(5000.0, 6900.0);
  }
}
