package dev.mainstay.jobs.pipeline;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.function.Supplier;

/** Says which step is running: a line for each on a terminal, and dated log lines elsewhere. */
public record Progress(PrintWriter out, boolean terminal) {
  /** What a step returned, and how long it took. */
  public record Timed<T>(T result, double seconds) {}

  public <T> Timed<T> step(String name, Supplier<T> work) {
    long start = System.nanoTime();
    if (terminal) {
      out.printf(Locale.ROOT, "  %-9s", name).flush();
    } else {
      log(name + ": running");
    }
    String outcome = "failed after";
    try {
      T result = work.get();
      outcome = "done in";
      return new Timed<>(result, secondsSince(start));
    } finally {
      String ending = String.format(Locale.ROOT, "%s %.1f s", outcome, secondsSince(start));
      if (terminal) {
        out.println(ending);
      } else {
        log(name + ": " + ending);
      }
    }
  }

  /** Runs a step that has no result, and returns the seconds that it took. */
  double time(String name, Runnable work) {
    return step(
            name,
            () -> {
              work.run();
              return name;
            })
        .seconds();
  }

  private void log(String line) {
    out.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + line);
  }

  private static double secondsSince(long start) {
    return Math.round((System.nanoTime() - start) / 1e6) / 1e3;
  }
}
