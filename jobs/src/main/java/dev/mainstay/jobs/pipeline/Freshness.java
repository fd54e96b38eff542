package dev.mainstay.jobs.pipeline;

import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.pipeline.StageRecord.IngestRecord;
import dev.mainstay.jobs.pipeline.StageRecord.Written;
import dev.mainstay.jobs.publish.FileStamp;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Refuses tables that are not what a whole run with the same options would have made. */
record Freshness(StageLog stageLog, Request request) {
  /**
   * Checks the tables and all that they came from, and names the earliest stage that is out of
   * date.
   *
   * @return the stages to repeat first, in order, because a table of theirs was never stored: a
   *     whole run found it too large to keep, or an earlier release did not have it
   */
  List<StageTables> require(List<Table<?>> tables) {
    List<StageTables> repeats = new ArrayList<>();
    for (StageTables step : stageLog.steps()) {
      List<Table<?>> wanted = upstreamOf(tables).filter(step::writes).distinct().toList();
      if (!wanted.isEmpty()) {
        StageRecord record = require(step, wanted);
        if (!wanted.stream().allMatch(record::stored)
            || step.reads().stream().map(stageLog::writerOf).anyMatch(repeats::contains)) {
          repeats.add(step);
        }
      }
    }
    return repeats;
  }

  private Stream<Table<?>> upstreamOf(List<Table<?>> tables) {
    return tables.stream()
        .flatMap(
            table -> Stream.concat(Stream.of(table), upstreamOf(stageLog.writerOf(table).reads())));
  }

  private StageRecord require(StageTables step, List<Table<?>> tables) {
    StageRecord record =
        stageLog
            .record(step.name())
            .orElseThrow(
                () -> outOfDate(step, tables, "missing", step.name() + " has not finished here"));
    for (Table<?> table : tables.stream().filter(record::stored).toList()) {
      Written written = Objects.requireNonNull(record.tables().get(table.name()));
      if (written.formatVersion() != table.formatVersion()) {
        throw outOfDate(
            step, List.of(table), "stale", "another release of Mainstay ran " + step.name());
      }

      if (!written.equals(stageLog.onDisk(table))) {
        throw outOfDate(step, List.of(table), "missing or damaged", "its files have changed");
      }
    }
    Optional<String> change =
        rerunUpstream(record).or(() -> changedSetting(step, record)).or(() -> changedInput(record));
    if (change.isPresent()) {
      throw outOfDate(step, tables, "stale", change.get());
    }
    return record;
  }

  private Optional<String> rerunUpstream(StageRecord record) {
    return record.upstream().entrySet().stream()
        .filter(
            read ->
                !stageLog
                    .record(read.getKey())
                    .map(StageRecord::id)
                    .equals(Optional.of(read.getValue())))
        .map(read -> read.getKey() + " has run again since")
        .findFirst();
  }

  private Optional<String> changedSetting(StageTables step, StageRecord record) {
    Map<String, String> then = record.settings();
    Map<String, String> now = step.settingsFrom(request.settings());
    Map<String, String> defaults = step.settingsFrom(Settings.defaults());
    return Stream.concat(now.keySet().stream(), then.keySet().stream())
        // A setting that an earlier release lacked has not changed until the user sets it.
        .filter(key -> !Objects.equals(then.getOrDefault(key, defaults.get(key)), now.get(key)))
        .map(
            key ->
                "the setting %s was %s and is now %s"
                    .formatted(
                        key, then.getOrDefault(key, "unset"), now.getOrDefault(key, "unset")))
        .findFirst();
  }

  private Optional<String> changedInput(StageRecord record) {
    IngestRecord ingested = record.ingested();
    if (ingested == null) {
      return Optional.empty();
    }
    LocalDate asOf = request.asOf();
    if (asOf != null && !asOf.equals(ingested.summary().asOfDate())) {
      return Optional.of("the as-of date was " + ingested.summary().asOf() + " and is now " + asOf);
    }
    List<FileStamp> now = FileStamp.of(request.sources());
    return Stream.concat(now.stream(), ingested.files().stream())
        .filter(file -> !now.contains(file) || !ingested.files().contains(file))
        .map(file -> "the input has changed, at " + file.path())
        .findFirst();
  }

  private static UserError outOfDate(
      StageTables step, List<Table<?>> tables, String state, String why) {

    return UserError.invalid(
        "The table %s is %s: %s. Run mainstay %s with the same options, then the stages after it."
            .formatted(tables.get(0).name(), state, why, step.name()));
  }
}
