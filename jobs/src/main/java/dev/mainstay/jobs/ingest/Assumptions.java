package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.cell.Words;
import dev.mainstay.jobs.item.Reject;
import java.util.ArrayList;
import java.util.Collection;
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

  static List<String> of(Input input, List<Tally> tallies, Findings findings) {
    List<String> sentences = new ArrayList<>();
    for (Codes codes : Codes.of(input.files(), tallies)) {
      if (!codes.unknown().isEmpty()) {
        sentences.add(unknown(codes));
      }
    }
    sentences.addAll(input.notes());
    List<String> lone = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    List<String> windows = new ArrayList<>();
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
      if (tallies.get(i).guessedEncoding()) {
        windows.add(file.name());
      }
    }
    addFiles(
        sentences,
        lone,
        "No asset column was found in %s, so the file is taken as one asset. If it has one, name it in columns.asset_id.");
    addFiles(sentences, empty, "There is a header but no row in %s.");
    addFiles(
        sentences,
        windows,
        "Text that is not UTF-8 in %s is read as Windows-1252. If names look wrong, set the source's encoding.");
    findings.remarks.forEach(
        (remark, assets) -> {
          // A lone asset has no like to learn from.
          if (remark != Remark.NO_CLASS || assets.count() > 1) {
            sentences.add(remark.sentence(assets.count(), assets.first()));
          }
        });
    addLookalikes(sentences, "asset_class", findings.orderedComponents.keySet());
    addLookalikes(sentences, "component", findings.failuresByComponent.keySet());
    sentences.addAll(oddRows(input, findings));
    return sentences;
  }

  private static String unknown(Codes codes) {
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
            codes.column().equals("status") ? "These orders count as done." : "No code is guessed.",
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
  private static Collection<String> oddRows(Input input, Findings findings) {
    Map<String, Findings.Verdicts> byReason = new TreeMap<>();
    findings.verdicts.forEach(
        (kind, verdicts) -> {
          if (kind.severity() == Reject.Severity.WARNING || SUSPICIOUS.contains(kind.reason())) {
            byReason.merge(kind.reason(), verdicts, Findings.Verdicts::plus);
          }
        });
    List<String> sentences = new ArrayList<>();
    for (Findings.Verdicts verdicts : byReason.values()) {
      Verdict first = verdicts.first();
      sentences.add(
          "%s %s (%s), first in row %s of %s: %s"
              .formatted(
                  Words.count(verdicts.count(), "row"),
                  first.severity() == Reject.Severity.WARNING ? "used without a cell" : "left out",
                  first.reason(),
                  Place.row(first.place()),
                  input.files().get(Place.file(first.place())).name(),
                  first.detail()));
    }
    return sentences;
  }
}
