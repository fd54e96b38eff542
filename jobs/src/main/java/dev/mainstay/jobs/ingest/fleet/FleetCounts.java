package dev.mainstay.jobs.ingest.fleet;

import dev.mainstay.jobs.ingest.asset.Assembled;
import dev.mainstay.jobs.ingest.asset.AssetHistory;
import dev.mainstay.jobs.ingest.asset.AssetWarning;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.place.Places;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.ingest.row.RowId;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.table.spark.Records;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What the driver needs to know of the assembled assets. It grows with the classes, never with the
 * fleet.
 */
public final class FleetCounts implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int MOST_COMPONENTS = 10_000;

  /** A kind of issue in one file. */
  public record Kind(int file, Reject.Severity severity, String reason) implements Serializable {}

  /** How many issues there are of a kind, and the first. */
  public record IssueCount(long count, RowIssue first) implements Serializable {
    public IssueCount plus(IssueCount other) {
      return new IssueCount(
          count + other.count, first.rowId() <= other.first.rowId() ? first : other.first);
    }
  }

  /** How many assets have a warning, and the first by id. */
  public record Assets(long count, String first) implements Serializable {
    Assets plus(Assets other) {
      return new Assets(
          count + other.count, first.compareTo(other.first) <= 0 ? first : other.first);
    }
  }

  public final Map<Kind, IssueCount> issues = new HashMap<>();
  public final Map<AssetWarning, Assets> warnings = new EnumMap<>(AssetWarning.class);

  /** For each class that has an asset, the components that its work orders name. */
  public final Map<String, Set<String>> orderedComponents = new HashMap<>();

  /** The rows of parameters that name no asset. */
  public final List<KeyedRow> sharedParameters = new ArrayList<>();

  /** The classes that parameters name as successors, which need have no asset yet. */
  public final Set<String> successorClasses = new HashSet<>();

  /** Every component, as far as there is room, with the failures in its work orders. */
  public final TreeMap<String, Long> failuresByComponent = new TreeMap<>();

  final HabitCounts habits = new HabitCounts();
  final Places places = new Places();
  boolean hasQuietAssets;

  /** A place whose serial numbers may have taken turns, though that is not shown. */
  public @Nullable String doubtedPlace;

  public static FleetCounts of(Records<Assembled> results) {
    return results.reduce(FleetCounts::ofPartition, FleetCounts::add);
  }

  private static FleetCounts ofPartition(Iterator<Assembled> results) {
    FleetCounts fleetCounts = new FleetCounts();
    results.forEachRemaining(fleetCounts::note);
    return fleetCounts;
  }

  public void note(Assembled assembled) {
    if (assembled instanceof Assembled.Issue noted) {
      RowIssue issue = noted.issue();
      Kind kind = new Kind(RowId.file(issue.rowId()), issue.severity(), issue.reason());
      issues.merge(kind, new IssueCount(1, issue), IssueCount::plus);
    } else if (assembled instanceof Assembled.SharedRow shared
        && shared.row().table() == InputTable.PARAMETERS) {
      sharedParameters.add(shared.row());
      noteSuccessor(shared.row());
    } else if (assembled instanceof Assembled.Sighted sighted) {
      places.add(sighted.sighting());
    } else if (assembled instanceof AssetHistory asset) {
      asset
          .warnings()
          .forEach(
              warning ->
                  warnings.merge(warning, new Assets(1, asset.identity().assetId()), Assets::plus));

      habits.add(asset);
      asset.parameters().forEach(this::noteSuccessor);
      hasQuietAssets |= asset.activity().isQuiet();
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

  /** Returns the issues on the rows of some files, by severity and reason. */
  public Collection<IssueCount> issuesIn(List<Integer> files) {
    Map<String, IssueCount> byReason = new TreeMap<>();
    issues.forEach(
        (kind, some) -> {
          if (files.contains(kind.file())) {
            byReason.merge(kind.severity() + kind.reason(), some, IssueCount::plus);
          }
        });
    return byReason.values();
  }

  public long count(int file, Reject.Severity severity) {
    return issues.entrySet().stream()
        .filter(entry -> entry.getKey().file() == file && entry.getKey().severity() == severity)
        .mapToLong(entry -> entry.getValue().count())
        .sum();
  }

  /**
   * Returns whether the orders of a class name any component. Without a class, any asset's count.
   */
  boolean hasParts(String assetClass) {
    return orderedComponents.getOrDefault(assetClass, failuresByComponent.keySet()).stream()
        .anyMatch(name -> !name.equals(ItemKey.WHOLE));
  }

  private void noteSuccessor(KeyedRow parameters) {
    Optional.ofNullable(parameters.text("successor_class")).ifPresent(successorClasses::add);
  }

  private void noteComponent(String name, long failures) {
    failuresByComponent.merge(name, failures, Long::sum);
    if (failuresByComponent.size() > MOST_COMPONENTS) {
      failuresByComponent.pollLastEntry();
    }
  }

  private FleetCounts add(FleetCounts other) {
    successorClasses.addAll(other.successorClasses);
    other.issues.forEach((kind, more) -> issues.merge(kind, more, IssueCount::plus));
    other.warnings.forEach((warning, more) -> warnings.merge(warning, more, Assets::plus));
    other.orderedComponents.forEach(
        (name, more) ->
            orderedComponents.computeIfAbsent(name, none -> new HashSet<>()).addAll(more));
    other.failuresByComponent.forEach(this::noteComponent);
    sharedParameters.addAll(other.sharedParameters);
    habits.add(other.habits);
    places.add(other.places);
    hasQuietAssets |= other.hasQuietAssets;
    return this;
  }
}
