package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.output.Json;
import dev.mainstay.jobs.output.Location;
import dev.mainstay.jobs.pipeline.Receipt.Intake;
import dev.mainstay.jobs.pipeline.Receipt.Written;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The receipts of the stages that have finished in a work folder. */
record Ledger(Location work, Store store, List<Step> steps) {
  Optional<Receipt> receipt(String stage) {
    return Json.read(file(stage), Receipt.class);
  }

  Intake intake() {
    return Objects.requireNonNull(receipt(Step.INGEST.name()).orElseThrow().intake());
  }

  Step writerOf(Table<?> table) {
    return steps.stream()
        .filter(step -> step.writes(table))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("no stage writes " + table.name()));
  }

  /** Withdraws a stage's receipt, before the stage touches its tables. */
  void begin(Step step) {
    file(step.name()).delete();
  }

  void finish(Step step, Settings settings, double seconds, @Nullable Intake intake) {
    Map<String, String> upstream = new TreeMap<>();
    for (Table<?> table : step.reads()) {
      upstream.computeIfAbsent(writerOf(table).name(), name -> receipt(name).orElseThrow().id());
    }
    Map<String, Written> tables = new TreeMap<>();
    step.writes().forEach(table -> tables.put(table.name(), onDisk(table)));
    String id = UUID.randomUUID().toString();
    Json.write(
        file(step.name()),
        new Receipt(id, seconds, upstream, step.settingsFrom(settings), tables, intake));
  }

  Written onDisk(Table<?> table) {
    Map<String, Long> files = new TreeMap<>();
    for (Location file : work.at(store.path(table)).children()) {
      if (file.name().endsWith(".parquet")) {
        files.put(file.name(), file.status().getLen());
      }
    }
    return new Written(table.formatVersion(), files);
  }

  Map<String, Double> seconds() {
    Map<String, Double> seconds = new LinkedHashMap<>();
    for (Step step : steps) {
      receipt(step.name()).ifPresent(receipt -> seconds.put(step.name(), receipt.seconds()));
    }
    return seconds;
  }

  private Location file(String stage) {
    return work.child("receipts").child(stage + ".json");
  }
}
