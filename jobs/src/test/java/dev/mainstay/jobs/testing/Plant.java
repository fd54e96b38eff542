package dev.mainstay.jobs.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An input folder that a test fills in, and runs into one output folder as often as it likes. */
public record Plant(Path folder) {
  public Path input() {
    return folder.resolve("in");
  }

  public Path output() {
    return folder.resolve("out");
  }

  public Plant with(String file, String text) throws IOException {
    Files.writeString(Files.createDirectories(input()).resolve(file), text);
    return this;
  }

  /** Returns what the run printed. */
  public String run(String asOf, String... settings) {
    return Cli.run(
            "run",
            input(),
            output(),
            Stream.concat(
                    Stream.of("--as-of=" + asOf),
                    Stream.of(settings).map(setting -> "--set=" + setting))
                .toArray())
        .succeeded()
        .out();
  }

  /**
   * Returns a query's rows, each with its cells joined by spaces. A table of the current run is
   * named as {@code @tasks}.
   */
  public List<String> rows(String sql) {
    return DuckDb.rows(named(sql)).stream()
        .map(row -> row.values().stream().map(String::valueOf).collect(Collectors.joining(" ")))
        .toList();
  }

  public double number(String sql) {
    return DuckDb.number(named(sql));
  }

  private String named(String sql) {
    return Pattern.compile("@(\\w+)")
        .matcher(sql)
        .replaceAll(
            name -> Matcher.quoteReplacement(Published.current(output()).table(name.group(1))));
  }
}
