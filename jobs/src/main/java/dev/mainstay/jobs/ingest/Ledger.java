package dev.mainstay.jobs.ingest;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Takes down the verdicts and remarks on one group of facts. */
final class Ledger {
  private final Catalog catalog;
  private final List<Outcome> outcomes = new ArrayList<>();
  private final Set<Remark> remarks = EnumSet.noneOf(Remark.class);

  Ledger(Catalog catalog) {
    this.catalog = catalog;
  }

  void add(Outcome outcome) {
    outcomes.add(outcome);
  }

  void leaveOut(long place, String reason, String detail) {
    add(Verdict.leftOut(place, reason, detail));
  }

  void repeats(long place, long original) {
    leaveOut(place, "duplicate", "The row repeats " + mention(original, place) + ".");
  }

  void remarkIf(boolean holds, Remark remark) {
    if (holds) {
      remarks.add(remark);
    }
  }

  String mention(long place, long from) {
    return catalog.mention(place, from);
  }

  boolean shareSource(long one, long other) {
    return catalog.file(one).source().equals(catalog.file(other).source());
  }

  List<Remark> remarks() {
    return List.copyOf(remarks);
  }

  List<Outcome> outcomes() {
    return outcomes;
  }
}
