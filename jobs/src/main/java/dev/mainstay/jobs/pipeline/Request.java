package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.output.Location;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked to be read.
 *
 * @param asOf null if the data is to decide
 */
public record Request(Settings settings, Location input, @Nullable LocalDate asOf) {
  /** Returns the files and folders that ingest would read now. */
  public List<Location> sources() {
    return Ingest.sources(settings, input.path()).stream()
        .map(source -> Location.of(source, input.fileSystem().getConf()))
        .flatMap(Request::matches)
        .toList();
  }

  private static Stream<Location> matches(Location pattern) {
    if (pattern.exists()) {
      return Stream.of(pattern);
    }
    try {
      FileStatus[] found = pattern.fileSystem().globStatus(pattern.path());
      return found == null
          ? Stream.empty()
          : Arrays.stream(found).map(match -> pattern.at(match.getPath()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
