package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The size and the time of change of every input file, which show whether one was written
 * meanwhile.
 */
public record InputState(Map<String, List<Long>> stamps) {
  /**
   * Reads the input, and fails as in an outage if it changed meanwhile, so that a scheduler tries
   * again. That outranks any other fault, since a file that is half written looks damaged.
   */
  public static <T> T whileUnchanged(
      List<InputSource> sources, Path folder, Configuration hadoop, Supplier<T> reading) {
    InputState before = of(sources, folder, hadoop);
    T result;
    try {
      result = reading.get();
    } catch (Exception fault) {
      // Spark throws checked exceptions that it does not declare.
      before.requireSame(of(sources, folder, hadoop));
      throw fault;
    }
    before.requireSame(of(sources, folder, hadoop));
    return result;
  }

  private static InputState of(List<InputSource> sources, Path folder, Configuration hadoop) {
    Map<String, List<Long>> stamps = new TreeMap<>();
    for (InputSource source : sources) {
      try {
        FileFinder finder = new FileFinder(folder, hadoop);
        finder.find(source);
        stamps.putAll(finder.stamps());
      } catch (IOException | UserError absent) {
        // Reading reports a source that is not there.
        Outage.rethrowIfCauseOf(absent);
      }
    }
    return new InputState(stamps);
  }

  private void requireSame(InputState now) {
    Optional<String> changed =
        Stream.concat(stamps.keySet().stream(), now.stamps.keySet().stream())
            .filter(name -> !Objects.equals(stamps.get(name), now.stamps.get(name)))
            .findFirst();
    if (changed.isPresent()) {
      throw new UncheckedIOException(
          new IOException(
              changed.get()
                  + " changed while it was being read, so nothing was published. Run again once the export has finished."));
    }
  }
}
