package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.Request;
import java.time.Duration;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Option;

/** A command that holds the output folder for as long as it runs. */
abstract class OutputCommand extends InputCommand {
  private static final int DAY_S = 86_400;

  @Option(
      names = "--output",
      order = 2,
      required = true,
      paramLabel = "DIR",
      description = "A new or empty folder, or the output of an earlier run.")
  private String output = "";

  abstract String answer(Request request, OutputFolder folder, SparkSession spark);

  /** Refuses a request before anything has been written. */
  void validate(Request request, Engine engine) {}

  @Override
  final String answer(Engine engine) {
    Request request = request(engine);
    validate(request, engine);
    Duration expiry =
        Duration.ofSeconds(request.settings().integer("publish.lock_expiry_s", 1, DAY_S));
    try (OutputFolder folder =
        OutputFolder.open(
            engine.locate("--output", output), request.input(), request.sources(), expiry)) {
      return answer(request, folder, progress().step("start", engine::spark).result());
    }
  }
}
