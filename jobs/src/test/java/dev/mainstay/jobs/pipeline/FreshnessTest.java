package dev.mainstay.jobs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts from an output folder in which ingest and fit have run. */
class FreshnessTest {
  @TempDir static Path input;
  @TempDir static Path fitted;
  @TempDir Path out;

  @BeforeAll
  static void ingestAndFit() throws IOException {
    PathUtils.copyDirectory(Checkout.sample("compressor"), input);
    Cli.run("ingest", input, fitted).succeeded();
    Cli.run("fit", input, fitted).succeeded();
  }

  @BeforeEach
  void copy() throws IOException {
    PathUtils.copyDirectory(fitted, out);
  }

  @Test
  void namesATableWhoseStageHasNotRun(@TempDir Path empty) {
    assertThat(Cli.run("fit", input, empty).refusal(2))
        .contains("The table items is missing", "Run mainstay ingest");
    assertThat(refusalOf("publish")).contains("worn_items", "missing", "Run mainstay cluster");
    assertThat(out.resolve("current")).doesNotExist();
  }

  @Test
  void namesATableThatHasLostAFile() throws IOException {
    PathUtils.cleanDirectory(out.resolve(".mainstay/work/stage/items"));

    assertThat(refusalOf("fit")).contains("The table items is missing or damaged");
  }

  @Test
  void namesATableInAnotherReleasesFormat() throws IOException {
    Path record = out.resolve(".mainstay/work/receipts/ingest.json");
    Files.writeString(
        record, Files.readString(record).replaceAll("(\"format_version\" : )\\d+", "$10"));

    assertThat(refusalOf("fit")).contains("The table items is stale", "another release");
  }

  @Test
  void namesATableMadeWithOtherSettingsOrAnotherDate() {
    assertThat(refusalOf("optimize", "--set", "seed=2"))
        .contains("fitted_items is stale", "seed was 1 and is now 2", "Run mainstay fit");
    assertThat(refusalOf("fit", "--as-of", "2008-01-01"))
        .contains("items is stale", "is now 2008-01-01", "Run mainstay ingest");
  }

  @Test
  void namesATableMadeBeforeItsOwnSourceWasMadeAgain() {
    Cli.run("ingest", input, out).succeeded();

    assertThat(refusalOf("optimize")).contains("fitted_items is stale", "ingest has run again");
  }

  @Test
  void namesAnInputFileThatIsNew() throws IOException {
    Path added = Files.writeString(input.resolve("assets.csv"), "asset_id\ncompressor\n");
    try {
      assertThat(refusalOf("fit"))
          .contains("items is stale", "the input has changed", "assets.csv");
    } finally {
      Files.delete(added);
    }
  }

  @Test
  void makesAgainTheTablesThatAWholeRunDidNotKeep() {
    Cli.run("run", input, out, "--as-of", "2008-01-01", "--set", "publish.keep_stage_rows=0")
        .succeeded();
    assertThat(out.resolve(".mainstay/work/stage/items")).doesNotExist();

    assertThat(Cli.run("optimize", input, out).succeeded().err())
        .containsSubsequence("ingest: done", "fit: done", "optimize: done");
    assertThat(Cli.run("publish", input, out).succeeded().out()).contains("as of 2008-01-01");
  }

  @Test
  void addsTheTablesThatAnEarlierReleaseDidNotWrite() throws IOException {
    Cli.run("cluster", input, out).succeeded();
    Cli.run("optimize", input, out).succeeded();
    Path record = out.resolve(".mainstay/work/receipts/fit.json");
    Files.writeString(record, Files.readString(record).replace("forecast_checks", "unknown"));

    assertThat(Cli.run("publish", input, out).succeeded().err())
        .containsSubsequence("fit: done", "optimize: done")
        .doesNotContain("ingest:");
  }

  private String refusalOf(String stage, Object... more) {
    return Cli.run(stage, input, out, more).refusal(2);
  }
}
