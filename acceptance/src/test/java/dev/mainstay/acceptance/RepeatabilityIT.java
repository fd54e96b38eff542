package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatabilityIT {
  @TempDir Path temp;

  @Test
  void theGeneticAlgorithmGivesTheSameTablesWhateverTheCoresPartitionsLocaleAndZone() {
    Published one = plant("one", "local[1]", "-Duser.language=en -Duser.timezone=UTC");
    Published two =
        plant(
            "two",
            "local[2]",
            "-Duser.language=tr -Duser.country=TR -Duser.timezone=Pacific/Chatham"
                + " -Dspark.default.parallelism=5 -Dspark.sql.shuffle.partitions=7"
                + " -Dspark.mainstay.broadcastBytes=0 -XX:TieredStopAtLevel=4");

    assertThat(
            DuckDb.number("SELECT count(*) FROM " + one.table("policies") + " WHERE solver = 'ga'"))
        .isGreaterThan(10);
    one.assertSameTablesAs(two);
  }

  private Published plant(String name, String master, String javaOptions) {
    Archive.mainstay("run", Archive.PLANT, temp.resolve(name))
        .with("--master", master, "--set", "defaults.solver=ga")
        .env("MAINSTAY_JAVA_OPTS", javaOptions)
        .run()
        .succeeded();
    return Published.current(temp.resolve(name));
  }
}
