package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.mainstay.jobs.testing.Published;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FullDiskIT {
  // The small disk exists only for this script, so it copies out what the test is to read.
  private static final String SCRIPT =
      """
      set -eu
      mkdir disk && mount -t tmpfs -o size=16m tmpfs disk
      run() { "$LAUNCHER" run --input "$INPUT" --output disk/out --as-of "$1"; }
      run 2030-01-01
      for room in 8 200; do
        rm -rf disk/out/.mainstay/work disk/filler
        head -c 16m /dev/zero > disk/filler 2> /dev/null || truncate -s "-${room}k" disk/filler
        run 2030-01-02 2> "full-$room.log" || echo "exit $?" >> "full-$room.log"
        cp -rL disk/out/current "full-$room"
      done
      rm disk/filler
      run 2030-01-03
      cp -rL disk/out/current recovered
      """;

  @Test
  void theLastOutputStaysWholeAndTheNextRunRecovers(@TempDir Path temp) {
    assumeTrue(
        privately("mount -t tmpfs tmpfs .").in(temp).run().exitCode() == 0,
        "This test needs Linux with user namespaces, to make a small disk of its own.");

    privately(SCRIPT)
        .in(temp)
        .env("LAUNCHER", Archive.LAUNCHER)
        .env("INPUT", Archive.COMPRESSOR)
        .run()
        .succeeded();

    assertThat(temp.resolve("full-8.log")).content().contains("ingest: failed");
    assertThat(temp.resolve("full-200.log")).content().contains("publish: failed");
    for (String attempt : new String[] {"full-8", "full-200"}) {
      assertThat(temp.resolve(attempt + ".log"))
          .content()
          .contains("The disk is full", "exit 1")
          .doesNotContain("\tat ");
      assertThat(new Published(temp.resolve(attempt)).assertWhole().asOf()).isEqualTo("2030-01-01");
    }
    assertThat(new Published(temp.resolve("recovered")).assertWhole().asOf())
        .isEqualTo("2030-01-03");
  }

  private static Command privately(String script) {
    return Command.of("env", "unshare", "--map-root-user", "--mount", "bash", "-c", script);
  }
}
