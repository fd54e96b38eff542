package dev.mainstay.jobs.cli;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.backtest.Backtest;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.Request;
import java.time.LocalDate;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;

@Command(description = "Fit on the history before --as-of, and compare with the failures after it.")
final class BacktestCommand extends OutputCommand {
  @Override
  void validate(Request request) {
    if (request.asOf() == null) {
      throw UserError.invalid("backtest needs --as-of: the date at which to split the history.");
    }
  }

  @Override
  String answer(Request request, OutputFolder folder, SparkSession spark) {
    LocalDate date = requireNonNull(request.asOf());
    return progress()
        .step(
            "backtest",
            () -> Backtest.run(request.settings(), request.input(), date, folder, spark))
        .result();
  }
}
