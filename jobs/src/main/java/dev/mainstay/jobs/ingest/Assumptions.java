package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.ingest.asset.AssetWarning;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.TextGuess;
import dev.mainstay.jobs.ingest.fleet.FleetCounts;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.row.CodeCounts;
import dev.mainstay.jobs.ingest.row.ReadCounts;
import dev.mainstay.jobs.ingest.row.RowId;
import dev.mainstay.jobs.ingest.row.RowIssue;
import dev.mainstay.jobs.item.Reject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Puts what was taken for granted, and what looks suspicious, into sentences. */
final class Assumptions {
  private static final int MOST_CODES = 12;
  private static final Set<String> SUSPICIOUS =
      Set.of("before_installation", "after_retirement", "unknown_class");

  private Assumptions() {}

  static List<String> of(Input input, List<ReadCounts> tallies, FleetCounts fleetCounts) {
    List<String> sentences = new ArrayList<>();
    for (CodeCounts codes : CodeCounts.of(input.files(), tallies)) {
      if (!codes.unknown().isEmpty()) {
        sentences.add(unknown(codes));
      }
    }
    sentences.addAll(input.notes());
    List<String> lone = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    Map<TextGuess, List<Integer>> guessed = new EnumMap<>(TextGuess.class);
    for (int i = 0; i < tallies.size(); i++) {
      InputFile file = input.files().get(i);
      if (file.table().suffices()
          && file.table() != InputTable.PARAMETERS
          && !file.layout().fills("asset_id")) {
        lone.add(file.name());
      }
      if (tallies.get(i).rows() == 0) {
        empty.add(file.name());
      }
      for (TextGuess guess : tallies.get(i).guesses().keySet()) {
        guessed.computeIfAbsent(guess, none -> new ArrayList<>()).add(i);
      }
    }
    addFiles(
        sentences,
        lone,
        "No asset column was found in %s, so the file is taken as one asset. If it has one, name it in columns.asset_id.");
    addFiles(sentences, empty, "There is a header but no row in %s.");
    guessed.forEach(
        (guess, positions) -> {
          List<String> names = positions.stream().map(i -> input.files().get(i).name()).toList();
          long row = requireNonNull(tallies.get(positions.get(0)).guesses().get(guess));
          addFiles(
              sentences, names, guess.sentence(row, input.files().get(positions.get(0)).source()));
        });
    fleetCounts.warnings.forEach(
        (warning, assets) -> {
          // A lone asset has no like to learn from.
          if (warning != AssetWarning.NO_CLASS || assets.count() > 1) {
            sentences.add(warning.sentence(assets.count(), assets.first()));
          }
        });
    if (fleetCounts.doubtedPlace != null) {
      sentences.add(
          "At %s, another asset follows each failure, which may be chance. If they are serial numbers that take turns there, name the column of places in columns.asset_id."
              .formatted(Words.quote(fleetCounts.doubtedPlace)));
    }
    addLookalikes(sentences, "asset_class", fleetCounts.orderedComponents.keySet());
    addLookalikes(sentences, "component", fleetCounts.failuresByComponent.keySet());
    sentences.addAll(oddRows(input, fleetCounts));
    return sentences;
  }

  private static String unknown(CodeCounts codes) {
    Map<String, Long> unknown = codes.unknown();
    List<String> shown = unknown.keySet().stream().limit(MOST_CODES).toList();
    String listed =
        shown.stream()
                .map(
                    code ->
                        Words.quote(code)
                            + " ("
                            + Words.count(unknown.getOrDefault(code, 0L), "row")
                            + ")")
                .collect(Collectors.joining(", "))
            + (unknown.size() > shown.size() ? " and more" : "");
    String mapping =
        shown.stream().map(code -> Words.quote(code) + " = ...").collect(Collectors.joining(", "));
    return "%s %s: %s. %s Map them with %s.values.%s { %s }, using %s."
        .formatted(
            IngestSummary.UNKNOWN_CODES,
            codes.column(),
            listed,
            codes.column().equals("status")
                ? "These orders count as done, unless their dates of actual work are empty."
                : "No code is guessed.",
            codes.source(),
            codes.column(),
            mapping,
            String.join(", ", codes.reader().allowed()));
  }

  private static void addFiles(List<String> sentences, List<String> files, String sentence) {
    if (!files.isEmpty()) {
      String others =
          files.size() == 1 ? "" : " and " + Words.count(files.size() - 1L, "other file");
      sentences.add(sentence.replace("%s", files.get(0) + others));
    }
  }

  /** Warns of two names that differ only in letter case, accents or punctuation. */
  private static void addLookalikes(
      List<String> sentences, String column, Collection<String> names) {
    Map<String, String> byKey = new HashMap<>();
    for (String name : new TreeSet<>(names)) {
      String other = byKey.putIfAbsent(Words.spaced(name), name);
      if (other != null) {
        sentences.add(
            "%s and %s count as two values of %s. If they are one, map both to it in values.%3$s."
                .formatted(Words.quote(other), Words.quote(name), column));
        return;
      }
    }
  }

  /** Returns a sentence for each kind of row that no limit guards, but that hints at a mistake. */
  private static Collection<String> oddRows(Input input, FleetCounts fleetCounts) {
    Map<String, FleetCounts.IssueCount> byReason = new TreeMap<>();
    fleetCounts.issues.forEach(
        (kind, issues) -> {
          if (kind.severity() == Reject.Severity.WARNING || SUSPICIOUS.contains(kind.reason())) {
            byReason.merge(kind.reason(), issues, FleetCounts.IssueCount::plus);
          }
        });
    List<String> sentences = new ArrayList<>();
    for (FleetCounts.IssueCount issues : byReason.values()) {
      RowIssue first = issues.first();
      sentences.add(
          "%s %s (%s), first in row %s of %s: %s"
              .formatted(
                  Words.count(issues.count(), "row"),
                  first.severity() == Reject.Severity.WARNING ? "used without a cell" : "left out",
                  first.reason(),
                  RowId.row(first.rowId()),
                  input.files().get(RowId.file(first.rowId())).name(),
                  first.detail()));
    }
    return sentences;
  }
}
