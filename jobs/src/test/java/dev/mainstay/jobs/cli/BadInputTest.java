package dev.mainstay.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
  @TempDir Path input;
  @TempDir Path out;

  @Test
  void anEmptyFolderIsExitTwo() {
    assertThat(Cli.run("run", input, out).refusal(2)).contains(input.toString(), "work_orders");
  }

  @Test
  void aMissingFileIsExitTwo() {
    assertThat(Cli.run("run", input, out, "--set", "input.work_orders.path=gone.csv").refusal(2))
        .contains("gone.csv");
  }

  @Test
  void aMissingColumnIsExitTwo() throws IOException {
    orders("asset_id,type\nP1,corrective\n");

    assertThat(Cli.run("run", input, out).refusal(2)).contains("work_orders.csv", "start");
  }

  @Test
  void tooManyBadRowsAreExitThreeAndStayReadableUntilAnIngestSucceeds() throws IOException {
    orders(
        "asset_id,type,start\nP1,corrective,2024-01-05\nP1,corrective,soon\nP1,corrective,2024-03-09\n");

    assertThat(Cli.run("run", input, out).refusal(3))
        .contains("quality.max_rejected", out + "/rejects");
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', file, \"row\") FROM "
                    + DuckDb.table(out.resolve("rejects"))))
        .containsExactly("work_orders.csv 3");
    assertThat(out.resolve("current")).doesNotExist();

    Cli.run("ingest", input, out, "--set", "quality.max_rejected=0.5").succeeded();
    assertThat(out.resolve("rejects")).doesNotExist();
  }

  private void orders(String text) throws IOException {
    Files.writeString(input.resolve("work_orders.csv"), text);
  }
}
