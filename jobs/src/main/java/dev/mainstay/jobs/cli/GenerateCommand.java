package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.generate.Generate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Write a synthetic plant's exports, and the truth behind them.")
final class GenerateCommand extends SparkCommand {
  @Option(
      names = "--assets",
      order = 1,
      required = true,
      paramLabel = "N",
      description = "How many assets.")
  private int assets;

  @Option(
      names = "--output",
      order = 2,
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder.")
  private String output = "";

  @Option(
      names = "--seed",
      order = 3,
      paramLabel = "S",
      description = "The same seed gives the same files. Default: the seed setting.")
  private @Nullable Long seed;

  @Override
  String answer(Engine engine) {
    Settings settings = settings(engine, null);
    return Generate.run(
        settings,
        assets,
        seed == null ? settings.wholeNumber("seed") : seed,
        engine.locate("--output", output));
  }
}
