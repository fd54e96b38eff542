package dev.mainstay.jobs.report;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.Future;
import dev.mainstay.jobs.optimize.plan.task.PlanEntry;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.report.change.ChangeFile;
import dev.mainstay.jobs.report.gather.FleetSummary;
import dev.mainstay.jobs.report.gather.PageLimits;
import dev.mainstay.jobs.report.gather.PlanSummary;
import dev.mainstay.jobs.report.gather.ReportDetails;
import dev.mainstay.jobs.report.workbook.PlanWorkbook;
import dev.mainstay.jobs.stage.Concurrently;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import dev.mainstay.jobs.table.spark.Sorted;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import org.apache.hadoop.fs.Path;

/**
 * Writes the page, the workbook and the change files. None holds anything that depends on when it
 * was made.
 */
public final class Reports {
  public static final String PAGE = "report.html";
  public static final String WORKBOOK = "plan.xlsx";

  private final PageLimits scope;
  private final int workbookRows;

  /** Reads the settings now, so that a wrong one stops the run before its slow stages. */
  public Reports(Settings settings) {
    this.scope = PageLimits.of(settings);
    this.workbookRows = settings.integer("report.workbook_rows", 1, PlanWorkbook.MOST_ROWS);
  }

  /** Adds the files to a folder. The run's output tables must be final. */
  public void write(Run given, IngestSummary input, Path folder) {
    Run run = Future.of(given.settings()).appliedTo(given);
    Location target = Location.of(folder, run.spark().sparkContext().hadoopConfiguration());
    Records<PlanLine> rows = run.read(PlanLine.TABLE).cached();
    try {
      FleetSummary summary =
          FleetSummary.of(rows, run.asOf().plusDays(scope.dueSoonDays()), scope.listed());
      PlanWorkbook workbook = new PlanWorkbook(run.asOf(), summary.totals(), workbookRows);
      Content page =
          out ->
              out.write(
                  new PageBuilder(
                          run,
                          input,
                          summary,
                          PlanSummary.of(
                              run,
                              rows.map(Recommendation.class, PlanLine::advice),
                              summary.totals()),
                          ReportDetails.of(run, rows, summary, scope))
                      .html(scope));
      Concurrently.run(
          () -> save(target.child(PAGE), page),
          () -> {
            save(target.child(WORKBOOK), out -> workbook.write(run.store(), rows, out));
            writeChanges(run, target);
          });
    } finally {
      rows.release();
    }
  }

  private static void writeChanges(Run run, Location folder) {
    long count = run.store().count(PlanEntry.TABLE);
    Records<PlanEntry> entries =
        count == 0
            ? null
            : Sorted.first(
                    run.read(PlanEntry.TABLE), count, count, ChangeFile::compare, PlanEntry::key)
                .records();
    for (ChangeFile file : ChangeFile.values()) {
      save(
          folder.child(file.fileName()),
          out ->
              file.write(
                  entries == null ? Collections.emptyIterator() : entries.stream().iterator(),
                  out));
    }
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static void save(Location file, Content content) {
    try (OutputStream out = file.fileSystem().create(file.path(), true)) {
      content.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
