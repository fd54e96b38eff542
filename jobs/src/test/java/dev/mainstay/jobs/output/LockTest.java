package dev.mainstay.jobs.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.testing.MortalFileSystem;
import dev.mainstay.jobs.testing.MortalFileSystem.Kind;
import java.nio.file.Path;
import java.time.Duration;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LockTest {
  private static final Duration BRIEF = Duration.ofMillis(200);
  private static final Duration PATIENT = Duration.ofSeconds(20);

  @TempDir Path temp;

  @ParameterizedTest
  @EnumSource(names = {"DISK", "HDFS_LIKE"})
  void aSecondRunIsTurnedAwayUntilTheFirstEnds(Kind kind) {
    Location folder = new MortalFileSystem(kind).locate(temp);
    try (Lock first = Lock.acquire(folder, BRIEF)) {
      assertExitsWithFour(() -> Lock.acquire(folder, PATIENT));
      first.requireHeld();
    }
    Lock.acquire(folder, PATIENT).close();
  }

  @Test
  void aDeadRunsLeaseIsTakenOver() {
    Location folder = new MortalFileSystem(Kind.HDFS_LIKE).locate(temp);
    folder.child("leases/dead.17").write("");

    Lock.acquire(folder, BRIEF).close();

    assertThat(folder.child("leases").children()).isEmpty();
  }

  @Test
  void aRunThatStalledAndLostItsLeaseMayNotPublish() {
    Location folder = new MortalFileSystem(Kind.HDFS_LIKE).locate(temp);
    try (Lock stalled = Lock.acquire(folder, Duration.ofDays(1));
        Lock successor = Lock.acquire(folder, BRIEF)) {
      assertExitsWithFour(stalled::requireHeld);
      successor.requireHeld();
    }
  }

  private static void assertExitsWithFour(ThrowingCallable action) {
    assertThatThrownBy(action)
        .isInstanceOfSatisfying(
            UserError.class, error -> assertThat(error.exitCode()).isEqualTo(4));
  }
}
