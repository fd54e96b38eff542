package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.cluster.ClusterStage;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.fit.CheckSummary;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.fit.ForecastCheck;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.optimize.OptimizeStage;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.pipeline.StageRecord.IngestRecord;
import dev.mainstay.jobs.publish.FileStamp;
import dev.mainstay.jobs.publish.Provenance;
import dev.mainstay.jobs.publish.Publication;
import dev.mainstay.jobs.publish.Publish;
import dev.mainstay.jobs.publish.RejectedRun;
import dev.mainstay.jobs.report.Reports;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Schema;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Ingest, the stages that model and plan, and publish, over one output folder. */
public final class Pipeline {
  private static final List<Stage> STAGES =
      List.of(new FitStage(), new ClusterStage(), new OptimizeStage());
  private static final List<StageTables> STEPS =
      Stream.concat(Stream.of(StageTables.INGEST), STAGES.stream().map(StageTables::of)).toList();
  private static final List<Table<?>> TABLES =
      STEPS.stream().flatMap(step -> step.writes().stream()).toList();

  private final Request request;
  private final OutputFolder output;
  private final Progress progress;
  private final Location work;
  private final Store store;
  private final StageLog stageLog;
  private final Publish publish;
  private final Reports reports;

  public Pipeline(Request request, OutputFolder output, SparkSession spark, Progress progress) {
    this.request = request;
    this.output = output;
    this.progress = progress;
    this.work = output.scratch("work");
    this.store = new Store(spark, work.path());
    this.stageLog = new StageLog(work, store, STEPS);
    this.publish = new Publish(output, request.settings(), TABLES, spark);
    this.reports = new Reports(request.settings());
  }

  /** Runs every stage, and returns the summary to print. */
  public String runAll() {
    plan();
    return publish(reports::write);
  }

  /** Runs every stage, and leaves only the published tables: no report, no work and no cache. */
  IngestSummary runForTables() {
    try {
      plan();
      publish((run, input, folder) -> {});
      return stageLog.ingested().summary();
    } finally {
      store.release();
      work.delete();
    }
  }

  /** Returns the session in which ingest looks up tables and views. */
  SparkSession session() {
    return store.sqlSession();
  }

  List<Schema> published() {
    return publish.schemas();
  }

  private void plan() {
    work.delete();
    store.writeStageTablesUpTo(
        request.settings().integer("publish.keep_stage_rows", 0, Integer.MAX_VALUE));
    ingest(request.asOf());
    STAGES.forEach(this::run);
  }

  /** Runs one stage, if what it reads is there and up to date, and returns what to print. */
  public String runOnly(String name) {

    if (name.equals(Publish.NAME)) {
      require(TABLES);
      return publish(reports::write);
    }
    String done = name + " wrote its tables to " + work + ". Publish makes them current.";
    if (name.equals(StageTables.INGEST.name())) {
      return Summary.ofInput(ingest(request.asOf())) + done;
    }
    Stage stage = stage(name);
    require(stage.reads());
    run(stage);
    return done;
  }

  private void require(List<Table<?>> tables) {
    for (StageTables step : new Freshness(stageLog, request).require(tables)) {
      if (step.equals(StageTables.INGEST)) {
        IngestRecord before = stageLog.ingested();
        ingest(before.asOfGiven() ? before.summary().asOfDate() : null);
      } else {
        run(stage(step.name()));
      }
    }
  }

  private static Stage stage(String name) {
    return STAGES.stream().filter(each -> each.name().equals(name)).findAny().orElseThrow();
  }

  private IngestSummary ingest(@Nullable LocalDate asOf) {
    stageLog.begin(StageTables.INGEST);
    List<FileStamp> files = FileStamp.of(request.sources());
    Progress.Timed<IngestSummary> read =
        progress.step(
            StageTables.INGEST.name(),
            () -> Ingest.run(request.settings(), request.input().path(), asOf, store));
    requireQuality(read.result());
    stageLog.finish(
        StageTables.INGEST,
        request.settings(),
        read.seconds(),
        new IngestRecord(read.result(), files, asOf != null));
    return read.result();
  }

  private void requireQuality(IngestSummary summary) {
    RejectedRun rejected = new RejectedRun(output);
    try {
      summary.requireQuality(request.settings());
    } catch (UserError error) {
      throw error.exitCode() == UserError.TOO_MANY_REJECTS
          ? rejected.leaveRejects(work.at(store.path(Reject.TABLE)), error, store.spark())
          : error;
    }
    rejected.clear();
  }

  private void run(Stage stage) {
    StageTables step = StageTables.of(stage);
    Run run = context();
    stageLog.begin(step);
    double seconds = progress.time(stage.name(), () -> stage.run(run));
    stageLog.finish(step, request.settings(), seconds, null);
  }

  private String publish(Publish.Reporter reporter) {
    IngestRecord ingested = stageLog.ingested();

    CheckSummary checks = CheckSummary.of(store.read(ForecastCheck.TABLE));
    Provenance provenance =
        new Provenance(ingested.summary(), ingested.files(), stageLog.seconds());
    Publication publication =
        progress.step(Publish.NAME, () -> publish.run(context(), provenance, reporter)).result();
    return Summary.of(ingested.summary(), checks, publication);
  }

  private Run context() {
    LocalDate asOf = stageLog.ingested().summary().asOfDate();
    return new Run(request.settings(), asOf, store, Publish.last(output, asOf).orElse(null));
  }
}
