package dev.mainstay.jobs.check;

import dev.mainstay.core.numeric.Memo;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.IngestedInput;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.lake.SparkTables;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputSource;
import dev.mainstay.jobs.ingest.mapping.SetupProblem;
import dev.mainstay.jobs.ingest.row.CodeCounts;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.table.TemporaryFolder;
import dev.mainstay.jobs.table.spark.Records;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Reads the input as a run would, writes nothing, and says what it found. */
public final class Check {
  private final Settings settings;
  private final SuggestedSettings suggestions;
  private final Input input;
  private final TerminalText page = new TerminalText();
  private final List<String> obstacles = new ArrayList<>();

  private Check(Settings settings, SuggestedSettings suggestions, Input input) {
    this.settings = settings;
    this.suggestions = suggestions;
    this.input = input;
  }

  /**
   * Returns the findings, which end with any settings that are still needed.
   *
   * @throws UserError for a fault that no further setting would cure
   */
  public static String run(
      Settings settings, Path folder, @Nullable LocalDate asOf, SparkSession spark) {
    try (SparkTables tables =
        new SparkTables(spark, Memo.once(spark::newSession), TemporaryFolder.of(spark))) {
      return run(settings, folder, asOf, tables);
    }
  }

  private static String run(
      Settings settings, Path folder, @Nullable LocalDate asOf, SparkTables tables) {
    SuggestedSettings suggestions;
    try {
      suggestions = SuggestedSettings.of(InputSource.all(settings), folder, tables);
    } catch (IOException e) {
      throw DataFile.unreadable("the input", e);
    }
    Check check =
        new Check(settings, suggestions, Input.open(suggestions.sources(), folder, tables));
    check.noteProblems();
    try (IngestedInput ingested = new IngestedInput(settings, check.input, asOf, tables.spark())) {
      check.describeFiles(ingested);
      check.describeWhole(ingested);
      check.advise(ingested.knowsCosts());
    }
    return check.page.toString();
  }

  private void noteProblems() {
    for (SetupProblem problem : input.problems()) {
      if (problem.settings().isEmpty()) {
        throw UserError.invalid(problem.message());
      }
      obstacles.add(problem.message());
      problem.settings().forEach(suggestions.of(problem.source())::ask);
    }
  }

  private void describeFiles(IngestedInput ingested) {
    List<InputFile> files = new ArrayList<>(input.files());
    files.addAll(input.unready());
    Map<FormatReport, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      alike.computeIfAbsent(FormatReport.of(files.get(i)), none -> new ArrayList<>()).add(i);
    }
    alike.forEach(
        (format, positions) -> {
          format.write(positions.stream().map(files::get).toList(), page);
          if (positions.get(0) < input.files().size()) {
            ContentReport.write(positions, input, ingested, page);
          }
        });
    CodeCounts.of(input.files(), ingested.tallies())
        .forEach(codes -> suggestions.of(codes.source()).ask(codes));
  }

  private void describeWhole(IngestedInput ingested) {
    Records<Item> items = ingested.items().cached();
    IngestSummary summary = ingested.summary(items.count());
    if (summary.items() > 0) {
      // The date follows from the last event, which may be in a file that cannot be read yet.
      String dated = input.unready().isEmpty() ? ", as of " + summary.asOf() : "";
      page.heading(Words.count(summary.items(), "item") + " to plan" + dated + ".");
      page.labelled("Failures", ContentReport.byComponent(ingested.failuresByComponent()));
    }
    PartsReport.write(ingested.orderLines(), page);
    List<String> remarks = new ArrayList<>(summary.assumptions());
    if (ingested.couldReadText()) {
      remarks.add(
          "The orders have descriptions and no components, and a whole machine seldom shows wear-out. To take the parts from the descriptions, set text.read = true.");
    }
    remarks.removeIf(IngestSummary::isAboutCodes);
    remarks.addAll(FitStage.checks(settings, items).warnings());
    FactorCandidates.remark(settings, input, items).ifPresent(remarks::add);
    items.release();
    if (!suggestions.unread().isEmpty()) {
      remarks.add(
          "No table reads %s. To use a file, name it after its table, or set input.TABLE.path."
              .formatted(StringUtils.abbreviate(String.join(", ", suggestions.unread()), 300)));
    }

    page.points("Worth a look", remarks);
    obstacles.addAll(summary.excessRejects(settings));
    page.points("What stops a run", obstacles);
  }

  private void advise(boolean knowsCosts) {
    String needed = HoconWriter.of(suggestions.all());
    String costs =
        knowsCosts
            ? ""
            : """
            # No interval can be recommended without costs. Give them here or in a parameters table.
            # defaults { cost_preventive = 2000, cost_corrective = 9000 }
            """;
    if (needed.isEmpty()) {
      page.heading(obstacles.isEmpty() ? "Ready to run." : "Correct the rows, and check again.");
    } else if (suggestions.all().stream().anyMatch(SourceSuggestion::isUndecided)) {
      page.heading("Paste these settings into mainstay.conf, replace each \"?\", and check again:");
    } else {
      page.heading("The input was read with these settings. Paste them into mainstay.conf:");
    }
    page.verbatim(needed + costs);
  }
}
