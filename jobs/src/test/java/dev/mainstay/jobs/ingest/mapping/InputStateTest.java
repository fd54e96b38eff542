package dev.mainstay.jobs.ingest.mapping;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.IngestFixture;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputStateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"lifetimes/a.csv, false", "lifetimes/b.csv, false", "lifetimes/a.csv, true"})
  void failsAsInAnOutageIfAFileIsWrittenMeanwhile(String written, boolean looksDamaged) {
    IngestFixture input = new IngestFixture(folder).file("lifetimes/a.csv", "time_h\n4");
    Supplier<Object> reading =
        () -> {
          input.file(written, "time_h\n4\n9");
          if (looksDamaged) {
            throw UserError.invalid("It is cut short.");
          }
          return input;
        };

    assertThatThrownBy(
            () ->
                InputState.whileUnchanged(
                    InputSource.all(input.parsedSettings()),
                    input.folder(),
                    new Configuration(),
                    reading))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageContaining(written + " changed while it was being read");
  }
}
