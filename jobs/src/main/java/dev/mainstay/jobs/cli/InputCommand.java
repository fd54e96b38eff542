package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.pipeline.Request;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that reads a plant's exports. */
abstract class InputCommand extends SparkCommand {
  @Option(
      names = "--input",
      order = 1,
      required = true,
      paramLabel = "DIR",
      description = "The folder that holds the exports.")
  private String input = "";

  @Option(
      names = "--as-of",
      order = 3,
      paramLabel = "DATE",
      description =
          "Close observation at 00:00 of this date. Default: the day after the last event.")
  private @Nullable LocalDate asOf;

  final Request request(Engine engine) {
    Location folder = engine.locate("--input", input);
    if (!folder.exists()) {
      throw UserError.invalid("The input folder " + folder + " does not exist. Check --input.");
    }
    if (!folder.isFolder()) {
      throw UserError.invalid(
          "The input "
              + folder
              + " is a file. Give --input its folder, and name the file in a setting such as"
              + " input.work_orders.path.");
    }
    return new Request(settings(engine, folder), folder, asOf);
  }
}
