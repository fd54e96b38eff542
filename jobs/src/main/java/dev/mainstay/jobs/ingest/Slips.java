package dev.mainstay.jobs.ingest;

import dev.mainstay.jobs.config.Spelling;
import dev.mainstay.jobs.input.cell.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/** Parameters that are allowed, but are more often a slip than meant. */
final class Slips {
  private Slips() {}

  static List<String> in(Entry defaults, Findings findings) {
    List<String> sentences = new ArrayList<>();
    if (defaults.number("cost_corrective") < defaults.number("cost_preventive")) {
      sentences.add(
          "In the defaults, a failure costs less than planned work. Check that cost_corrective and cost_preventive are not swapped.");
    }
    Set<String> known = findings.failuresByComponent.keySet();
    findings.sharedParameters.stream()
        .filter(row -> Double.isNaN(row.number("scale_h")) && Double.isNaN(row.number("wear_rate")))
        .map(row -> row.text("component", ""))
        .filter(name -> !name.isEmpty() && !known.isEmpty() && !known.contains(name))
        .min(Comparator.naturalOrder())
        .ifPresent(
            name ->
                sentences.add(
                    "The parameters name the component %s, which has no history. The nearest that has is %s."
                        .formatted(Words.quote(name), Words.quote(Spelling.nearest(name, known)))));
    return sentences;
  }
}
