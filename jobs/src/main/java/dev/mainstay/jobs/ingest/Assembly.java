package dev.mainstay.jobs.ingest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Works through the facts that share a key. */
final class Assembly {
  private Assembly() {}

  static List<Outcome> of(List<Fact> facts, Rules rules) {
    Ledger ledger = new Ledger(rules.catalog());
    if (facts.get(0) instanceof Verdict) {
      only(Verdict.class, facts).forEach(ledger::add);
    } else if (!(facts.get(0).key() instanceof String assetId)) {
      Entries.merge(only(Entry.class, facts), ledger).ifPresent(ledger::add);
    } else if (facts.stream().allMatch(fact -> fact instanceof Fact.LifeRow row && row.unnamed())) {
      // Lives without assets must still not be pooled across classes.
      Map<String, List<Fact>> byClass = new TreeMap<>();
      for (Fact.LifeRow row : only(Fact.LifeRow.class, facts)) {
        String name = Objects.requireNonNullElse(row.subject().assetClass(), assetId);
        byClass.computeIfAbsent(name, none -> new ArrayList<>()).add(row);
      }
      byClass.forEach(
          (name, rows) ->
              ledger.add(
                  Asset.history(
                      byClass.size() == 1 ? assetId : assetId + "/" + name, rows, rules, ledger)));
    } else {
      ledger.add(Asset.history(assetId, facts, rules, ledger));
    }
    return ledger.outcomes();
  }

  static <T> List<T> only(Class<T> kind, List<? extends Fact> facts) {
    List<T> chosen = new ArrayList<>();
    for (Fact fact : facts) {
      if (kind.isInstance(fact)) {
        chosen.add(kind.cast(fact));
      }
    }
    return chosen;
  }
}
