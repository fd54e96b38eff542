package dev.mainstay.jobs.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Plant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  @TempDir Path folder;

  private Plant plant() throws IOException {
    return new Plant(folder)
        .with(
            "parameters.csv",
            """
        asset_id,asset_class,shape,scale_h,age_h,cost_preventive,cost_corrective
        P1,pump,2.5,8000,0,100,1000
        F1,fan,1,500,0,100,10
        """);
  }

  private CommandResult compare(Plant plant, String... scenarios) throws IOException {
    List<Object> options = new ArrayList<>(List.of("--as-of=2025-01-01", "--scenario"));
    for (String scenario : scenarios) {
      options.add(
          Files.writeString(folder.resolve("s" + (options.size() - 1) + ".conf"), scenario));
    }
    return Cli.run("compare", plant.input(), plant.output(), options.toArray());
  }

  @Test
  void setsScenariosBesideThePlanAndLeavesThatAlone() throws IOException {
    Plant plant = plant();
    plant.run("2025-01-01");
    String published = Files.readString(plant.output().resolve("current/run.json"));
    compare(plant, "plan.future_use { fan = 1.3 }", "plan.cost_scale.corrective = 10").succeeded();

    String scenarios = DuckDb.table(plant.output().resolve("compare/scenarios"));
    double base = DuckDb.number("SELECT failures FROM " + scenarios + " WHERE scenario = 'base'");
    assertThat(base)
        .isCloseTo(
            plant.number("SELECT sum(failures) FROM @forecast WHERE scope = 'fleet'"),
            within(1e-6));
    assertThat(DuckDb.number("SELECT failures FROM " + scenarios + " WHERE scenario = 's1'") - base)
        .isCloseTo(0.3 * 2 * 8760 / 500, withinPercentage(3));
    assertThat(
            plant.rows(
                "SELECT scenario, asset_id, every_h < base_every_h AS sooner FROM "
                    + DuckDb.table(plant.output().resolve("compare/scenario_tasks"))))
        .containsExactly("s2 P1 true");
    assertThat(plant.output().resolve("compare/compare.html")).content().contains("s1", "s2");
    assertThat(plant.output().resolve("current/run.json")).hasContent(published);
    assertThat(plant.output().resolve("runs").toFile().list()).hasSize(1);
  }

  @Test
  void refusesAScenarioThatNeedsAnotherFitOrNamesNoClass() throws IOException {
    assertThat(compare(plant(), "defaults.cost_corrective = 5").refusal(2))
        .contains("s1.conf", "defaults.cost_corrective", "plan.cost_scale");
    assertThat(compare(plant(), "plan.future_use { fans = 2 }").refusal(2))
        .contains("fans", "no asset has that class or site");
  }
}
