package dev.mainstay.jobs.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rules for the keyed tables. */
final class Entries {
  private Entries() {}

  /** Returns the entry, or a verdict if its cells contradict each other. */
  static Fact checked(Entry entry) {
    String fault = contradiction(entry);
    return fault.isEmpty()
        ? entry
        : Verdict.error(entry.place(), "contradiction", fault + " Correct the row.");
  }

  /** Returns a sentence on what is wrong between the entry's cells; empty if nothing is. */
  static String contradiction(Entry entry) {
    return switch (entry.table()) {
      case ASSETS ->
          above(entry, "installed", "retired") + above(entry, "observed_from", "retired");
      case PARAMETERS ->
          entry.number("initial_level") == entry.number("failure_level")
              ? "initial_level and failure_level must differ."
              : above(entry, "min_interval_h", "max_interval_h");
      case SUPPLIERS ->
          Double.isNaN(entry.number("cluster"))
                  && Double.isNaN(entry.number("wear_shape_per_h") + entry.number("wear_rate"))
              ? "A supplier needs a cluster, or both wear_shape_per_h and wear_rate."
              : "";
      default -> "";
    };
  }

  /**
   * Adds up the rows of one key. If two disagree, none is used: neither has a better claim, and the
   * order of the rows must not decide.
   */
  static Optional<Entry> merge(List<Entry> rows, Ledger ledger) {
    Entry merged = null;
    List<Entry> repeats = new ArrayList<>();
    for (Entry row : rows) {
      Optional<String> conflict = merged == null ? Optional.empty() : merged.conflictWith(row);
      if (conflict.isPresent()) {
        for (Entry each : rows) {
          Entry other = each.place() == row.place() ? rows.get(0) : row;
          ledger.add(
              Verdict.error(
                  each.place(),
                  "conflict",
                  "Rows with this key give different values for %s; see %s. Keep one of them."
                      .formatted(conflict.get(), ledger.mention(other.place(), each.place()))));
        }
        return Optional.empty();
      }
      Entry wider = merged == null ? row : merged.over(row);
      if (merged != null && wider.cells().size() == merged.cells().size()) {
        repeats.add(row);
      }
      merged = wider;
    }
    for (Entry repeat : repeats) {
      ledger.repeats(repeat.place(), rows.get(0).place());
    }
    return Optional.ofNullable(merged);
  }

  private static String above(Entry entry, String lower, String upper) {
    return entry.number(lower) > entry.number(upper)
        ? lower + " cannot be beyond " + upper + "."
        : "";
  }
}
