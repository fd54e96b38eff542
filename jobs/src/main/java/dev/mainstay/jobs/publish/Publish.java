package dev.mainstay.jobs.publish;

import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.ingest.fleet.ReliabilityRow;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.plan.PlanNote;
import dev.mainstay.jobs.output.FileTask;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.output.Manifest;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.publish.RunRecord.Counts;
import dev.mainstay.jobs.publish.RunRecord.Inputs;
import dev.mainstay.jobs.publish.RunRecord.TableSize;
import dev.mainstay.jobs.publish.RunRecord.Versions;
import dev.mainstay.jobs.stage.LastRun;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.spark.Records;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Builds a whole run aside, and only then moves it into place. */
public final class Publish {
  public static final String NAME = "publish";

  private static final String WITHHELD = "withheld";
  private static final DateTimeFormatter RUN_ID =
      DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmssSSS'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

  /** Adds the files that people read to a run's folder, which already holds its final tables. */
  public interface Reporter {
    void write(Run run, IngestSummary input, Path folder);
  }

  private final OutputFolder output;
  private final List<Table<?>> tables;
  private final RecommendationHistory history;
  private final boolean replaceNewer;
  private final int keepRuns;
  private final int keepDates;
  private final Alerts alerts;
  private final boolean refuseOnAlert;
  private final Optional<Catalog> catalog;

  /** Reads the settings now, so that a wrong one stops the run before its slow stages. */
  public Publish(
      OutputFolder output, Settings settings, List<Table<?>> tables, SparkSession spark) {
    this.output = output;
    this.tables = tables;
    this.history = new RecommendationHistory(output, spark);
    this.replaceNewer = settings.flag("publish.replace_newer");
    this.keepRuns = settings.integer("publish.keep_runs", 1, Integer.MAX_VALUE);
    this.keepDates = settings.integer("publish.keep_dates", 1, Integer.MAX_VALUE);
    this.alerts = Alerts.of(settings);
    this.refuseOnAlert = settings.flag("publish.refuse_on_alert");
    this.catalog = Catalog.open(settings, spark, schemas());
  }

  /** Returns the tables that a run publishes. */
  public List<Schema> schemas() {
    return tables.stream()
        .flatMap(
            table ->
                table instanceof OutputTable<?> shown ? Stream.of(shown.schema()) : Stream.empty())
        .toList();
  }

  /** Returns the run that is current, unless it is as of a later date than that. */
  public static Optional<LastRun> last(OutputFolder output, LocalDate asOf) {
    return RunRecord.in(output.current())
        .filter(record -> !record.date().isAfter(asOf))
        .map(
            record ->
                new LastRun(
                    record.date(),
                    record.settings(),
                    table ->
                        Manifest.filesIfWhole(output.current(), table).stream()
                            .map(Location::path)
                            .toList()));
  }

  public Publication run(Run run, Provenance provenance, Reporter reporter) {
    long start = System.nanoTime();
    Optional<RunRecord> current = RunRecord.in(output.current());
    // A run that died just after it became current has reached neither the pointer nor the history.
    current.ifPresent(
        record -> {
          output.pointAt(record.runId());
          history.record(output.current(), record);
        });
    Optional<LocalDate> newer =
        current.map(RunRecord::date).filter(date -> date.isAfter(run.asOf()) && !replaceNewer);

    String runId = RUN_ID.format(Instant.now());
    Location staging = output.scratch("draft");
    Map<String, TableSize> sizes =
        new StagingFolder(run, runId, staging, output.scratch("revised"))
            .gather(tables, history.latestBefore(run.asOf()));
    Run drafted =
        new Run(run.settings(), run.asOf(), run.store().withOutputTablesIn(staging.path()));
    Highlights highlights = Highlights.of(drafted.store());
    List<String> planNotes = tables.contains(PlanNote.TABLE) ? PlanNote.read(run) : List.of();
    reporter.write(drafted, provenance.input(), staging.path());
    // A backfill is bound to differ from a later run.
    List<Alert> raised = new ArrayList<>();
    if (newer.isEmpty()) {
      raised.addAll(
          alerts.ofAge(current.orElse(null), provenance.input(), LocalDate.now(ZoneOffset.UTC)));
      current.ifPresent(last -> raised.addAll(compare(last, drafted, provenance.input())));
    }

    Map<String, Double> seconds = new LinkedHashMap<>(provenance.seconds());
    seconds.put(NAME, Math.round((System.nanoTime() - start) / 1e6) / 1e3);
    RunRecord record =
        new RunRecord(
            RunRecord.FORMAT_VERSION,
            runId,
            run.asOf().toString(),
            Instant.now().truncatedTo(ChronoUnit.SECONDS).toString(),
            Versions.of(run.spark()),
            Secrets.masked(run.settings()),
            Inputs.of(provenance),
            Counts.of(provenance.input(), highlights, sizes),
            raised,
            planNotes,
            seconds);
    record.writeInto(staging);
    Manifest.seal(staging);

    if (refuseOnAlert && !raised.isEmpty()) {
      throw withhold(staging, raised);
    }
    List<String> notes = new ArrayList<>(planNotes);
    notes.addAll(commit(staging, record, newer, run.spark()));
    return new Publication(
        newer.isPresent() ? output.run(runId) : output.current(), highlights, raised, notes);
  }

  private List<Alert> compare(RunRecord last, Run drafted, IngestSummary input) {
    List<Alert> raised = new ArrayList<>(alerts.ofInput(last.inputs().sources(), input.sources()));
    compare(ReliabilityRow.TABLE, Alerts.SITE_COLUMNS, drafted.store(), alerts::ofSites)
        .ifPresent(raised::add);
    compare(Recommendation.TABLE, Alerts.ADVICE_COLUMNS, drafted.store(), alerts::ofIntervals)
        .ifPresent(raised::add);
    return raised;
  }

  private Optional<Alert> compare(
      OutputTable<?> table,
      List<String> columns,
      Store drafted,
      BiFunction<Records<Row>, Records<Row>, Optional<Alert>> check) {
    List<Path> last =
        Manifest.filesIfWhole(output.current(), table.name()).stream().map(Location::path).toList();
    Function<List<Path>, Records<Row>> rows =
        places ->
            Records.of(
                drafted.spark(),
                Row.class,
                drafted.rows(table, places, columns.toArray(String[]::new)));
    return last.isEmpty() || !tables.contains(table)
        ? Optional.empty()
        : check.apply(rows.apply(last), rows.apply(List.of(drafted.path(table))));
  }

  private UserError withhold(Location staging, List<Alert> raised) {
    output.replace(WITHHELD, staging);
    return UserError.differsSharply(
        "This run raised an alert, so it was not published. %s Its report and tables are in %s. If they are right, run publish with the same options and --set publish.refuse_on_alert=false."
            .formatted(
                raised.stream().map(Alert::message).collect(Collectors.joining(" ")),
                output.root().child(WITHHELD)));
  }

  /** Moves a run into place, and returns what the user should be told of that. */
  private List<String> commit(
      Location staging, RunRecord record, Optional<LocalDate> newer, SparkSession spark) {
    List<String> notes = new ArrayList<>();
    Location folder = output.run(record.runId());
    if (newer.isPresent()) {
      output.shelve(staging, record.runId());
      notes.add(backfillNote(newer.get()));
    } else {
      output.makeCurrent(
          staging, record.runId(), (from, to) -> FileTask.copyFolder(from, to, spark));
      output.discard(WITHHELD);
      // Before old runs are removed, since the catalog's tables may still point into one.
      catalog.ifPresent(namespace -> notes.add(namespace.publish(schemas(), folder)));
    }
    history.record(folder, record);
    Set<LocalDate> spared = new HashSet<>(Set.of(record.date()));
    newer.ifPresent(spared::add);
    history.keep(keepDates, spared);
    output.keepRuns(keepRuns);
    return notes;
  }

  private static String backfillNote(LocalDate current) {
    return "This run is a backfill: it is in the history, but current stays as of "
        + current
        + ". To replace it, set publish.replace_newer = true.";
  }
}
