package dev.mainstay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts the programs that a benchmark compares, each in a process of its own. */
final class Processes {
  static final Path ROOT = Path.of(System.getProperty("mainstay.root", "."));
  static final Path SCRATCH = ROOT.resolve("bench/target/scratch");
  private static final String HEAP = "4g";

  /** What a program printed, and how long it took from start to finish. */
  record Finished(List<String> lines, double seconds) {}

  private Processes() {}

  static Finished mainstay(Object... arguments) {
    return run(
        Stream.concat(Stream.of(ROOT.resolve("bin/mainstay")), Arrays.stream(arguments)).toArray());
  }

  /** Runs a class of this module, with the heap and the collector that the launcher gets. */
  static Finished java(Class<?> main, Object... arguments) {
    Stream<Object> jvm =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin/java"),
            "-Xmx" + HEAP,
            "-XX:+UseParallelGC",
            "@" + ROOT.resolve("conf/jvm.options"),
            "-Dlog4j2.configurationFile=" + ROOT.resolve("conf/log4j2.properties"),
            "-cp",
            System.getProperty("java.class.path"),
            main.getName());
    return run(Stream.concat(jvm, Arrays.stream(arguments)).toArray());
  }

  static Finished run(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList())
            .redirectError(Redirect.INHERIT);
    builder.environment().put("MAINSTAY_HEAP", HEAP);
    try {
      long start = System.nanoTime();
      Process process = builder.start();
      List<String> lines = process.inputReader(UTF_8).lines().toList();
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(builder.command().get(0) + " failed: " + lines);
      }
      return new Finished(lines, (System.nanoTime() - start) / 1e9);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Runs a script of bench/baselines on some rows, and returns the numbers on each line it prints.
   */
  static List<double[]> baseline(String interpreter, String script, List<String> rows)
      throws IOException {
    Path input = Files.write(Files.createDirectories(SCRATCH).resolve(script + ".csv"), rows);
    return run(interpreter, ROOT.resolve("bench/baselines/" + script), input).lines().stream()
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
