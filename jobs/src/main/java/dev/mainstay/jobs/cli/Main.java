package dev.mainstay.jobs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mainstay.jobs.config.Version;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code mainstay} command. */
@Command(
    name = "mainstay",
    description = "Turns maintenance history into the maintenance intervals that cost least.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    usageHelpWidth = 100,
    footer = {
      "",
      "Exit codes: 0 done; 2 wrong call, settings or input; 3 too many rows rejected;",
      "4 another run holds the output; 5 withheld on an alert; 143 stopped;",
      "1 anything else."
    })
public final class Main {
  private record StageHelp(String name, String description) {}

  private static final List<StageHelp> STAGES =
      List.of(
          new StageHelp("ingest", "Stage 1: read the exports into items and operating spells."),
          new StageHelp("fit", "Stage 2: fit a life model to each item."),
          new StageHelp("cluster", "Stage 3: group inspected items by how fast they wear."),
          new StageHelp("optimize", "Stage 4: find each item's cheapest policy and interval."),
          new StageHelp("publish", "Stage 5: write the report and replace OUT/current."));

  private Main() {}

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, true, UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, UTF_8);
    ConnectorLoader.installIfAsked();
    int exitCode = execute(out, err, arguments);
    StartupCache.saveIfAsked(exitCode == 0, err);
    // YARN takes any call of exit, even with 0, for a failure.
    if (exitCode != 0) {
      System.exit(exitCode);
    }
  }

  static CommandLine commands() {
    CommandLine line = new CommandLine(new Main());
    line.getCommandSpec().version("Mainstay " + Version.current());
    line.addSubcommand("run", new RunCommand());
    line.addSubcommand("check", new CheckCommand());
    for (StageHelp stage : STAGES) {
      CommandLine command = new CommandLine(new StageCommand(stage.name()));
      command.getCommandSpec().usageMessage().description(stage.description());
      line.addSubcommand(stage.name(), command);
    }
    line.addSubcommand("backtest", new BacktestCommand());
    line.addSubcommand("compare", new CompareCommand());
    line.addSubcommand("generate", new GenerateCommand());
    return line;
  }

  /** Runs one command, and returns its exit code. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = commands();
    line.setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .registerConverter(LocalDate.class, Main::date)
        .setParameterExceptionHandler((error, given) -> Failures.ofCall(error, err))
        .setExecutionExceptionHandler((error, command, parsed) -> Failures.ofRun(error, err));
    try {
      return line.execute(arguments);
    } catch (Error error) {
      // Hadoop reports a full disk as an Error, as the JVM does a full heap.
      return Failures.ofRun(error, err);
    }
  }

  private static LocalDate date(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new CommandLine.TypeConversionException(text + " is not a date such as 2025-01-31.");
    }
  }
}
