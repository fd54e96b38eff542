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
      mainstay() { "$LAUNCHER" "$1" --input "$INPUT" --output disk/out --as-of "$2"; }
      with_a_full_disk() {
        head -c 16m /dev/zero > disk/filler 2> /dev/null || truncate -s -4k disk/filler
        mainstay "$@" 2> "$1.log" || echo "exit $?" >> "$1.log"
        cp -rL disk/out/current "after-$1"
        rm disk/filler
      }
      mainstay run 2030-01-01
      cp -rL disk/out/current first
      with_a_full_disk publish 2030-01-01
      rm -r disk/out/.mainstay/work
      with_a_full_disk run 2030-01-02
      mainstay run 2030-01-03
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

    assertThat(temp.resolve("run.log")).content().contains("ingest: failed");
    assertThat(temp.resolve("publish.log")).content().contains("publish: failed");
    for (String command : new String[] {"publish", "run"}) {
      assertThat(temp.resolve(command + ".log"))
          .content()
          .contains("The disk is full", "exit 1")
          .doesNotContain("\tat ");
      assertThat(new Published(temp.resolve("after-" + command)).assertWhole().runJson())
          .isEqualTo(new Published(temp.resolve("first")).runJson());
    }
    assertThat(new Published(temp.resolve("recovered")).assertWhole().asOf())
        .isEqualTo("2030-01-03");
  }

  private static Command privately(String script) {
    return Command.of("env", "unshare", "--map-root-user", "--mount", "bash", "-c", script);
  }
}
