package dev.mainstay.jobs.optimize.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WornSystemTest {
  @TempDir Path input;
  @TempDir Path output;

  @Test
  void aPartThatIsYoungButWornOutIsTheFirstToBeRenewed() throws IOException {
    Files.writeString(
        input.resolve("parameters.csv"),
        """
        asset_id,shape,scale_h,age_h,wear_shape_per_h,wear_rate,failure_level,cost_preventive,replace_working_h,cost_corrective
        old,3,10000,5000,,,,500,4,
        worn,3,50000,,0.002,1,10,500,4,
        spent,3,50000,100,0.002,1,10,500,4,9000
        unfitted,,,,0.002,1,10,500,4,
        """);
    Files.writeString(
        input.resolve("inspections.csv"),
        """
        asset_id,age_h,level
        worn,1000,2.1
        worn,4500,9.7
        unfitted,1000,2.1
        spent,100,10.2
        """);
    Files.writeString(
        input.resolve("systems.csv"),
        """
        system_id,structure,mission_h,stop_h,horizon_h,min_availability,cost_setup
        line,"series(old, worn, unfitted)",1000,4,10000,0.9,
        grouped,spent,,,,,1000
        """);

    Cli.run("run", input, output, "--set", "systems.effort=0.1").succeeded();

    Published tables = Published.current(output);
    assertThat(DuckDb.rows("FROM " + tables.table("rejects"))).isEmpty();
    assertThat(DuckDb.row("FROM " + tables.table("recommendations") + " WHERE asset_id = 'spent'"))
        .containsEntry("system_id", "grouped")
        .containsEntry("next_action", "replace_worn")
        .containsEntry("overdue", true);
    String plans = tables.table("stop_plans");
    Map<String, Object> replaced = DuckDb.row("FROM " + plans + " WHERE action = 'replace'");
    assertThat(replaced).containsEntry("asset_id", "worn").containsEntry("age_h", 4500.0);
    assertThat((String) replaced.get("reason")).contains("the wear of worn, unfitted");
    // In 1,000 h the wear grows by Gamma(2, 1), and 7.9 is left.
    double byWear = Gamma.regularizedGammaP(2, 7.9);
    assertThat(
            DuckDb.number("SELECT item_reliability FROM " + plans + " WHERE asset_id = 'unfitted'"))
        .isCloseTo(byWear, within(5e-5))
        .isLessThanOrEqualTo(byWear);
    Map<String, Object> scheduled =
        DuckDb.row("FROM " + tables.table("schedules") + " WHERE asset_id = 'worn'");
    assertThat((Double) scheduled.get("first_h")).isLessThan(100);
    assertThat((Double) scheduled.get("system_min_availability")).isGreaterThanOrEqualTo(0.9);
  }
}
