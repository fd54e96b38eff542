package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.Version;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.IngestSummary.Source;
import dev.mainstay.jobs.ingest.NewestOrder;
import dev.mainstay.jobs.ingest.lake.TableVersion;
import dev.mainstay.jobs.output.Json;
import dev.mainstay.jobs.output.Location;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The content of {@code run.json}.
 *
 * @param alerts null in a file from before there were any
 * @param planNotes likewise; on systems that could not be planned, decisions and budgets
 */
record RunRecord(
    int formatVersion,
    String runId,
    String asOf,
    String publishedAt,
    Versions versions,
    Map<String, String> settings,
    Inputs inputs,
    Counts counts,
    @Nullable List<Alert> alerts,
    @Nullable List<String> planNotes,
    Map<String, Double> timingsS) {

  static final int FORMAT_VERSION = 1;

  private static final String FILE = "run.json";

  record Versions(String mainstay, String spark, String java) {
    static Versions of(SparkSession spark) {
      return new Versions(Version.current(), spark.version(), Runtime.version().toString());
    }
  }

  record Inputs(
      List<Source> sources,
      List<FileStamp> files,
      @Nullable List<TableVersion> versions,
      List<String> assumptions,
      @Nullable NewestOrder newestOrder) {
    static Inputs of(Provenance provenance) {
      IngestSummary input = provenance.input();
      return new Inputs(
          input.sources(),
          provenance.files(),
          input.versions(),
          input.assumptions().stream().map(Secrets::mask).toList(),
          input.newestOrder());
    }
  }

  record Counts(
      long rowsRead,
      long rowsUsed,
      long rowsLeftOut,
      long rowsRejected,
      long items,
      Map<String, Long> itemsByStatus,
      Map<String, TableSize> tables) {
    static Counts of(IngestSummary input, Highlights items, Map<String, TableSize> tables) {
      return new Counts(
          input.total(Source::read),
          input.total(Source::used),
          input.total(Source::leftOut),
          input.total(Source::rejected),
          items.total(),
          items.byStatus(),
          tables);
    }
  }

  record TableSize(long rows, int formatVersion) {}

  static Optional<RunRecord> in(Location run) {
    return Json.read(run.child(FILE), RunRecord.class);
  }

  void writeInto(Location run) {
    Json.write(run.child(FILE), this);
  }

  LocalDate date() {
    return LocalDate.parse(asOf);
  }
}
