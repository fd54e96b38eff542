package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.SettingsLoader;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.pipeline.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: settings, an engine, and an answer to print. */
abstract class SparkCommand implements Runnable {
  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--config",
      order = 10,
      paramLabel = "FILE",
      description = "Settings, instead of mainstay.conf in the input folder.")
  private @Nullable String config;

  @Option(
      names = "--set",
      order = 11,
      paramLabel = "KEY=VALUE",
      description = "One setting, over those in the file. May be repeated.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--master",
      order = 12,
      paramLabel = "URL",
      description = "local[CORES] or spark://HOST:PORT. Default: every core of this machine.")
  private @Nullable String master;

  /** Does the work, and returns what to print. */
  abstract String answer(Engine engine);

  @Override
  public final void run() {
    try (Engine engine = new Engine(master, new SparkConf())) {
      commandLine().getOut().println(answer(engine).stripTrailing());
    }
  }

  final Settings settings(Engine engine, @Nullable Location input) {
    return new SettingsLoader(engine.hadoop())
        .load(
            input == null ? null : input.path(),
            config == null ? null : engine.locate("--config", config).path(),
            assignments);
  }

  final Progress progress() {
    return new Progress(commandLine().getErr(), Boolean.getBoolean("mainstay.terminal"));
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(spec).commandLine();
  }
}
