package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.Pipeline;
import dev.mainstay.jobs.pipeline.Request;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;

@Command(description = "Run every stage: exports in, OUT/current out.")
final class RunCommand extends OutputCommand {
  @Override
  String answer(Request request, OutputFolder folder, SparkSession spark) {
    return new Pipeline(request, folder, spark, progress()).runAll();
  }
}
