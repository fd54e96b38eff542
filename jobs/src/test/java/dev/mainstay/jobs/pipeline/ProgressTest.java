package dev.mainstay.jobs.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter text = new StringWriter();

  @Test
  void aTerminalGetsOneLineForEachStep() {
    new Progress(new PrintWriter(text, true), true).time("fit", () -> {});

    assertThat(text.toString()).matches("  fit +done in \\d+\\.\\d s\\R");
  }

  @Test
  void aLogGetsDatedLinesAndSaysWhichStepFailed() {
    Progress progress = new Progress(new PrintWriter(text, true), false);

    assertThatThrownBy(
            () ->
                progress.time(
                    "fit",
                    () -> {
                      throw new IllegalStateException("broken");
                    }))
        .hasMessage("broken");

    assertThat(text.toString())
        .matches("[-\\d]+T[:\\d]+Z fit: running\\R\\S+Z fit: failed after \\d+\\.\\d s\\R");
  }
}
