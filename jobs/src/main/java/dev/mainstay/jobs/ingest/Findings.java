package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.Records;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.lang3.SerializationUtils;

/**
 * What the driver needs to know of the outcomes. It grows with the classes, never with the fleet.
 */
final class Findings implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_COMPONENTS = 10_000;

  /** A kind of verdict in one file. */
  record Kind(int file, Reject.Severity severity, String reason) implements Serializable {}

  /** How many verdicts there are of a kind, and the first. */
  record Verdicts(long count, Verdict first) implements Serializable {
    Verdicts plus(Verdicts other) {
      return new Verdicts(
          count + other.count, first.place() <= other.first.place() ? first : other.first);
    }
  }

  /** How many assets have a remark, and the first by id. */
  record Assets(long count, String first) implements Serializable {
    Assets plus(Assets other) {
      return new Assets(
          count + other.count, first.compareTo(other.first) <= 0 ? first : other.first);
    }
  }

  final Map<Kind, Verdicts> verdicts = new HashMap<>();
  final Map<Remark, Assets> remarks = new EnumMap<>(Remark.class);

  /** For each class that has an asset, the components that its work orders name. */
  final Map<String, Set<String>> orderedComponents = new HashMap<>();

  /** The rows of parameters that name no asset. */
  final List<Entry> sharedParameters = new ArrayList<>();

  /** Every component, as far as there is room, with the failures in its work orders. */
  final TreeMap<String, Long> failuresByComponent = new TreeMap<>();

  static Findings of(Records<Outcome> outcomes) {
    Findings all = new Findings();
    outcomes
        .rdd()
        .mapPartitions(Findings::ofPartition)
        .collect()
        .forEach(bytes -> all.add(SerializationUtils.<Findings>deserialize(bytes)));
    return all;
  }

  private static Iterator<byte[]> ofPartition(Iterator<Outcome> outcomes) {
    Findings findings = new Findings();
    outcomes.forEachRemaining(findings::note);
    return List.of(SerializationUtils.serialize(findings)).iterator();
  }

  void note(Outcome outcome) {
    if (outcome instanceof Verdict verdict) {
      Kind kind = new Kind(Place.file(verdict.place()), verdict.severity(), verdict.reason());
      verdicts.merge(kind, new Verdicts(1, verdict), Verdicts::plus);
    } else if (outcome instanceof Entry entry && entry.table() == InputTable.PARAMETERS) {
      sharedParameters.add(entry);
    } else if (outcome instanceof AssetHistory asset) {
      asset
          .remarks()
          .forEach(
              remark ->
                  remarks.merge(remark, new Assets(1, asset.identity().assetId()), Assets::plus));

      String assetClass = asset.identity().assetClass();
      Set<String> ordered =
          assetClass == null
              ? new HashSet<>()
              : orderedComponents.computeIfAbsent(assetClass, none -> new HashSet<>());
      for (AssetHistory.Component component : asset.components()) {
        noteComponent(component.name(), component.history().outages().failures());
        if (component.ordered()) {
          ordered.add(component.name());
        }
      }
    }
  }

  /** Returns the verdicts on the rows of some files, by severity and reason. */
  Collection<Verdicts> verdictsIn(List<Integer> files) {
    Map<String, Verdicts> byReason = new TreeMap<>();
    verdicts.forEach(
        (kind, some) -> {
          if (files.contains(kind.file())) {
            byReason.merge(kind.severity() + kind.reason(), some, Verdicts::plus);
          }
        });
    return byReason.values();
  }

  IngestSummary.Source count(int position, InputFile file, long read) {
    long leftOut = count(position, Reject.Severity.INFO);
    long rejected = count(position, Reject.Severity.ERROR);
    return new IngestSummary.Source(
        file.table().label(), file.name(), read, read - leftOut - rejected, leftOut, rejected);
  }

  private long count(int file, Reject.Severity severity) {
    return verdicts.entrySet().stream()
        .filter(entry -> entry.getKey().file() == file && entry.getKey().severity() == severity)
        .mapToLong(entry -> entry.getValue().count())
        .sum();
  }

  private void noteComponent(String name, long failures) {
    failuresByComponent.merge(name, failures, Long::sum);
    if (failuresByComponent.size() > MOST_COMPONENTS) {
      failuresByComponent.pollLastEntry();
    }
  }

  private void add(Findings other) {
    other.verdicts.forEach((kind, more) -> verdicts.merge(kind, more, Verdicts::plus));
    other.remarks.forEach((remark, more) -> remarks.merge(remark, more, Assets::plus));
    other.orderedComponents.forEach(
        (name, more) ->
            orderedComponents.computeIfAbsent(name, none -> new HashSet<>()).addAll(more));
    other.failuresByComponent.forEach(this::noteComponent);
    sharedParameters.addAll(other.sharedParameters);
  }
}
