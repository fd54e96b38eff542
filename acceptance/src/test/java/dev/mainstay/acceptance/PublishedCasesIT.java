package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples whose answers are known, through the launcher. */
class PublishedCasesIT {
  @TempDir Path out;

  @Test
  void theCompressorsHistory() {
    Published run = run("compressor", "--set", "defaults.fit_method=mle");

    assertThat(DuckDb.rows("FROM " + run.table("lifetimes") + " WHERE failed")).hasSize(30);
    assertThat(
            DuckDb.column(
                "SELECT printf('%.6f %.3f', shape, scale_h) FROM "
                    + run.table("fits")
                    + " WHERE used"))
        .containsExactly("3.895932 2083.390");
    assertThat(plans(run)).singleElement().asString().startsWith("age 1113.48 ");
  }

  @Test
  void theCompressorsOverhauls() {
    assertThat(plans(run("compressor-overhauls")))
        .containsExactly("imperfect 1807.64 1460.47", "imperfect 2835.43 1281.92");
  }

  @Test
  void theCrane() {
    assertThat(plans(run("crane")))
        .containsExactly("imperfect 1520.59 5791.72", "imperfect 1649.79 4478.41");
  }

  private Published run(String sample, Object... more) {
    Archive.mainstay("run", Archive.HOME.resolve("data-samples/" + sample), out, more)
        .run()
        .succeeded();
    return Published.current(out).assertWhole();
  }

  private static List<Object> plans(Published run) {
    return DuckDb.column(
        "SELECT printf('%s %.2f %.2f', policy, interval_h, cost_rate) FROM "
            + run.table("recommendations")
            + " ORDER BY asset_id, component");
  }
}
