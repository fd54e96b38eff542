package dev.mainstay.jobs.check;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.Codes;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.Intake;
import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.Problem;
import dev.mainstay.jobs.input.Source;
import dev.mainstay.jobs.input.cell.Words;
import dev.mainstay.jobs.input.sheet.DataFile;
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
  private final Drafts drafts;
  private final Input input;
  private final Page page = new Page();
  private final List<String> obstacles = new ArrayList<>();

  private Check(Settings settings, Drafts drafts, Input input) {
    this.settings = settings;
    this.drafts = drafts;
    this.input = input;
  }

  /**
   * Returns the findings, which end with any settings that are still needed.
   *
   * @throws UserError for a fault that no further setting would cure
   */
  public static String run(
      Settings settings, Path folder, @Nullable LocalDate asOf, SparkSession spark) {
    Drafts drafts;
    try {
      drafts = Drafts.of(Source.all(settings), folder, spark.sparkContext().hadoopConfiguration());
    } catch (IOException e) {
      throw DataFile.unreadable("the input", e);
    }
    Check check = new Check(settings, drafts, Input.open(drafts.sources(), folder, spark));
    check.noteProblems();
    try (Intake intake = new Intake(settings, check.input, asOf, spark)) {
      check.describeFiles(intake);
      check.describeWhole(intake);
      check.advise(intake.knowsCosts());
    }
    return check.page.toString();
  }

  private void noteProblems() {
    for (Problem problem : input.problems()) {
      if (problem.settings().isEmpty()) {
        throw UserError.invalid(problem.message());
      }
      obstacles.add(problem.message());
      problem.settings().forEach(drafts.of(problem.source())::ask);
    }
  }

  private void describeFiles(Intake intake) {
    List<InputFile> files = new ArrayList<>(input.files());
    files.addAll(input.unready());
    Map<Portrait, List<Integer>> alike = new LinkedHashMap<>();
    for (int i = 0; i < files.size(); i++) {
      alike.computeIfAbsent(Portrait.of(files.get(i)), none -> new ArrayList<>()).add(i);
    }
    alike.forEach(
        (portrait, positions) -> {
          portrait.write(positions.stream().map(files::get).toList(), page);
          if (positions.get(0) < input.files().size()) {
            Contents.write(positions, input, intake, page);
          }
        });
    Codes.of(input.files(), intake.tallies())
        .forEach(codes -> drafts.of(codes.source()).ask(codes));
  }

  private void describeWhole(Intake intake) {
    IngestSummary summary = intake.summary(intake.countItems());
    if (summary.items() > 0) {
      page.heading(
          Words.count(summary.items(), "item") + " to plan, as of " + summary.asOf() + ".");
      page.labelled("Failures", Contents.byComponent(intake.failuresByComponent()));
    }
    List<String> remarks = new ArrayList<>(summary.assumptions());
    remarks.removeIf(IngestSummary::isAboutCodes);
    if (!drafts.unread().isEmpty()) {
      remarks.add(
          "No table reads %s. To use a file, name it after its table, or set input.TABLE.path."
              .formatted(StringUtils.abbreviate(String.join(", ", drafts.unread()), 300)));
    }
    page.points("Worth a look", remarks);
    obstacles.addAll(summary.excessRejects(settings));
    page.points("What stops a run", obstacles);
  }

  private void advise(boolean knowsCosts) {
    String needed = Hocon.of(drafts.all());
    String costs =
        knowsCosts
            ? ""
            : """
            # No interval can be recommended without costs. Give them here or in a parameters table.
            # defaults { cost_preventive = 2000, cost_corrective = 9000 }
            """;
    if (needed.isEmpty()) {
      page.heading(obstacles.isEmpty() ? "Ready to run." : "Correct the rows, and check again.");
    } else if (drafts.all().stream().anyMatch(Draft::isUndecided)) {
      page.heading("Paste these settings into mainstay.conf, replace each \"?\", and check again:");
    } else {
      page.heading("The input was read with these settings. Paste them into mainstay.conf:");
    }
    page.verbatim(needed + costs);
  }
}
