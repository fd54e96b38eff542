package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.Pipeline;
import dev.mainstay.jobs.pipeline.Request;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;

/** Runs one stage from the tables that the stages before it left. */
@Command
final class StageCommand extends OutputCommand {
  private final String stage;

  StageCommand(String stage) {
    this.stage = stage;
  }

  @Override
  String answer(Request request, OutputFolder folder, SparkSession spark) {
    return new Pipeline(request, folder, spark, progress()).runOnly(stage);
  }
}
