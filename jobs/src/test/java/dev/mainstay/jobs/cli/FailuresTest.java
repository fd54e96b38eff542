package dev.mainstay.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.testing.CommandResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.sql.SQLException;
import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void aUsersMistakeKeepsItsExitCodeWhenSparkHasWrappedIt() {
    Throwable wrapped =
        new SparkException("Job aborted", UserError.invalid("Cannot reach x?password=y"));

    assertThat(report(wrapped).refusal(2))
        .isEqualToIgnoringNewLines("mainstay: Cannot reach x?password=***");
  }

  @Test
  void aFullDiskOrHeapIsSaidPlainly() {
    assertThat(report(new Error(new IOException("No space left on device"))).refusal(1))
        .contains("The disk is full");
    assertThat(report(new OutOfMemoryError()).refusal(1)).contains("MAINSTAY_HEAP");
  }

  @Test
  void aMissingConnectorIsNamedWithItsJar() {
    Throwable missing =
        new RuntimeException(
            new ClassNotFoundException("Class org.apache.hadoop.fs.s3a.S3AFileSystem not found"));

    assertThat(report(missing).refusal(2)).contains("org.apache.hadoop:hadoop-aws:3.");
  }

  @Test
  void aCatalogWhoseDatabaseIsDownIsWorthARetry() {
    Throwable down = new IllegalStateException(new SQLException("It is starting up", "57P03"));

    assertThat(report(down).exited(1).err()).contains("It is starting up").doesNotContain("\tat ");
  }

  @Test
  void aFaultOfOursShowsItsStackTrace() {
    assertThat(report(new IllegalStateException("broken")).exited(1).err())
        .contains("broken", "\tat ");
  }

  private static CommandResult report(Throwable error) {
    StringWriter err = new StringWriter();
    return new CommandResult(Failures.ofRun(error, new PrintWriter(err, true)), "", err.toString());
  }
}
