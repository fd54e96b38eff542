package dev.mainstay.core.internal.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The failure modes of a peer group that get a fit, commonest first.
 *
 * @param lumpsRest whether the last stands for all the rarer ones together
 */
public record FailureModes(List<String> names, boolean lumpsRest) {
  static final FailureModes NONE = new FailureModes(List.of(), false);

  private static final String REST = "(other modes)";
  private static final int MOST_MODES = 6;
  private static final int LEAST_FAILURES = 3;

  static FailureModes of(List<ObservedItem> items) {
    Map<String, Double> counts = new HashMap<>();
    items.forEach(item -> item.countModes(counts));
    List<String> names = new ArrayList<>(Commonest.of(counts, MOST_MODES));
    names.removeIf(name -> counts.getOrDefault(name, 0.0) < LEAST_FAILURES);
    names.forEach(counts::remove);
    boolean lumpsRest =
        counts.values().stream().mapToDouble(Double::doubleValue).sum() >= LEAST_FAILURES;
    if (lumpsRest) {
      names.add(REST);
    }
    return names.size() < 2 ? NONE : new FailureModes(names, lumpsRest);
  }

  /** Returns −1 for a failure that may have been of any mode. */
  int indexOf(String mode) {
    int index = names.indexOf(mode);
    return index < 0 && lumpsRest && !mode.isEmpty() ? names.size() - 1 : index;
  }
}
