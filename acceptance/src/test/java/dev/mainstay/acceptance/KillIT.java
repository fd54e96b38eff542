package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KillIT {
  private static final int KILLED = 128 + 9;

  @TempDir Path out;

  private LocalDate night = LocalDate.of(2030, 1, 1);

  @Test
  void currentStaysWholeWhereverARunIsKilledAndTheNextRunRecovers() {
    nextRun().run().succeeded();
    Path draft = out.resolve(".mainstay/draft");
    List<Consumer<Running>> moments =
        List.of(
            run ->
                run.await(
                    () ->
                        Files.exists(out.resolve(".mainstay/work/stage"))
                            && run.log().contains("ingest: running")),
            run -> run.awaitLog("optimize: running"),
            run -> run.await(() -> Files.exists(draft.resolve("recommendations"))),
            run -> run.await(() -> Files.exists(draft.resolve("run.json"))),
            run -> run.await(() -> Published.current(out).asOf().equals(night.toString())));

    int killed = 0;
    for (Consumer<Running> moment : moments) {
      String before = Published.current(out).asOf();
      Running run = nextRun().start();
      try (run) {
        moment.accept(run);
      }
      // The last moments are so brief that a run may end before the signal reaches it.
      assertThat(run.finish().exitCode()).as(run.log()).isIn(KILLED, 0);
      killed += run.finish().exitCode() == KILLED ? 1 : 0;
      assertThat(Published.current(out).assertWhole().asOf()).isIn(before, night.toString());
    }
    assertThat(killed).isGreaterThanOrEqualTo(3);

    LocalDate lastKilled = night;
    nextRun().run().succeeded();
    Published recovered = Published.current(out).assertWhole();
    assertThat(recovered.asOf()).isEqualTo(night.toString());
    assertThat(DuckDb.column("SELECT previous_as_of FROM " + recovered.table("recommendations")))
        .containsExactly(lastKilled);
    assertThat(out.resolve("runs").toFile().list()).hasSize(2);
  }

  @Test
  void aSecondRunExitsWithFourAndDoesNotDisturbTheFirst() {
    try (Running first = nextRun().start()) {
      first.awaitLog("start: running");
      first.whileFrozen(
          () ->
              assertThat(nextRun().run().refusal(4)).contains("Another run is writing to " + out));
      first.finish().succeeded();
    }
    assertThat(Published.current(out).assertWhole().asOf()).isEqualTo("2030-01-02");
  }

  private Command nextRun() {
    night = night.plusDays(1);
    return Archive.mainstay("run", Archive.COMPRESSOR, out, "--as-of", night);
  }
}
