package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.cluster.ClusterStage;
import dev.mainstay.jobs.compare.Scenarios;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.optimize.OptimizeStage;
import dev.mainstay.jobs.optimize.plan.Future;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.output.Manifest;
import dev.mainstay.jobs.output.OutputFolder;
import dev.mainstay.jobs.publish.Publish;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.stage.Stage;
import dev.mainstay.jobs.table.Store;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;

/**
 * Fits once, and plans under each scenario's settings. It writes nothing but {@code OUT/compare}.
 */
public record WhatIf(Request request, OutputFolder output, SparkSession spark, Progress progress) {
  private static final String FOLDER = "compare";
  private static final List<Stage> MODELS = List.of(new FitStage(), new ClusterStage());

  /** Fails on a scenario that would need another fit, or that could not be set beside the base. */
  public static void requireComparable(String file, Settings scenario, Settings base) {
    Stream.concat(Stream.of(StageTables.INGEST), MODELS.stream().map(StageTables::of))
        .flatMap(
            step ->
                Stream.concat(
                        step.settingsFrom(scenario).keySet().stream(),
                        step.settingsFrom(base).keySet().stream())
                    .filter(
                        key ->
                            !Objects.equals(
                                step.settingsFrom(scenario).get(key),
                                step.settingsFrom(base).get(key))))
        .findFirst()
        .ifPresent(
            key -> {
              throw UserError.invalid(
                  "The scenario %s changes %s, but all scenarios share one reading of the input and one fit. Move it to the base settings. To change costs or use, set plan.cost_scale or plan.future_use."
                      .formatted(file, key));
            });
    if (!scenario.text("plan.horizon_months").equals(base.text("plan.horizon_months"))) {
      throw UserError.invalid(
          "The scenario "
              + file
              + " changes plan.horizon_months, so its totals could not be compared. Move it to the base settings.");
    }
    Future.of(scenario);
  }

  /** Takes the scenarios by name, in order, and returns what to print. */
  public String run(Map<String, Settings> scenarios) {
    Location work = output.scratch(FOLDER);
    work.delete();
    Store store = new Store(spark, work.child("work").path());
    try {
      store.writeStageTablesUpTo(0);
      IngestSummary input =
          progress
              .step(
                  StageTables.INGEST.name(),
                  () ->
                      Ingest.run(request.settings(), request.input().path(), request.asOf(), store))
              .result();
      input.requireQuality(request.settings());
      Run base =
          new Run(
              request.settings(),
              input.asOfDate(),
              store,
              Publish.last(output, input.asOfDate()).orElse(null));
      MODELS.forEach(stage -> progress.time(stage.name(), () -> stage.run(base)));
      Scenarios results = new Scenarios();
      plan(Scenarios.BASE, base, results);
      scenarios.forEach(
          (name, settings) ->
              plan(name, new Run(settings, base.asOf(), store, base.last()), results));
      Location draft = work.child("draft");
      String text = results.write(base, draft);
      Manifest.seal(draft);
      output.replace(FOLDER, draft);
      return text
          + "The tables and "
          + Scenarios.PAGE
          + " are in "
          + output.root().child(FOLDER)
          + ".";
    } finally {
      store.release();
      work.delete();
    }
  }

  private void plan(String name, Run run, Scenarios results) {
    progress.time(
        "plan " + name,
        () -> {
          new OptimizeStage().run(run);
          results.add(name, run);
        });
  }
}
