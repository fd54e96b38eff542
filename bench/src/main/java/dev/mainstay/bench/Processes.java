package dev.mainstay.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
    return java(List.of(), main, arguments);
  }

  /** As above, with the options that the launcher adds for a large input. */
  static Finished tunedJava(Class<?> main, Object... arguments) {
    return java(
        List.of(
            "-XX:FreqInlineSize=150", "-XX:InlineSmallCode=1000", "-XX:+UseTransparentHugePages"),
        main,
        arguments);
  }

  private static Finished java(List<String> options, Class<?> main, Object... arguments) {
    List<Object> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin/java"));
    command.add("@" + ROOT.resolve("conf/jvm.options"));
    command.add("-Dlog4j2.configurationFile=" + ROOT.resolve("conf/log4j2.properties"));
    command.addAll(List.of("-Xmx" + HEAP, "-XX:+UseParallelGC"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(command.toArray());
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
