package dev.mainstay.core.internal.fit;

import java.util.List;
import java.util.Map;

/** Picks the levels or modes that are worth a parameter. */
final class Commonest {
  private Commonest() {}

  /** Returns at most that many keys, by falling count and then by name. */
  static List<String> of(Map<String, Double> counts, int most) {
    return counts.entrySet().stream()
        .sorted(
            Map.Entry.<String, Double>comparingByValue()
                .reversed()
                .thenComparing(Map.Entry.comparingByKey()))
        .limit(most)
        .map(Map.Entry::getKey)
        .toList();
  }
}
