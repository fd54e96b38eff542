package dev.mainstay.jobs.report.gather;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import dev.mainstay.jobs.report.page.AdviceFigures;
import dev.mainstay.jobs.table.codec.Packing;
import dev.mainstay.jobs.table.spark.Records;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One peer group's totals.
 *
 * @param sample some members, drawn by the hash of their keys
 */
record GroupTotals(PeerGroup group, Totals totals, List<PlanLine> sample) {
  // Shared between the groups, so that a plant of ordinary size is drawn whole.
  private static final int SAMPLED_ITEMS = 3000;
  private static final int LARGEST_SAMPLE = 300;

  private record Part(List<GroupTotals> groups) {}

  /** Totals the groups that were asked for, in their order. */
  static List<GroupTotals> of(Records<PlanLine> rows, List<PeerGroup> groups) {
    if (groups.isEmpty()) {
      return List.of();
    }
    Set<Long> wanted =
        groups.stream().map(Packing::fingerprint).collect(Collectors.toCollection(HashSet::new));
    Records<PlanLine> members =
        rows.filter(row -> wanted.contains(Packing.fingerprint(AdviceFigures.group(row.advice()))));
    int size = Math.min(LARGEST_SAMPLE, SAMPLED_ITEMS / groups.size());
    Map<PeerGroup, Tally> tallies = new LinkedHashMap<>();
    groups.forEach(group -> tallies.put(group, new Tally(size)));
    for (Part part : Aggregation.of(members, Part.class, each -> ofPart(each, size))) {
      for (GroupTotals summary : part.groups()) {
        Tally tally = requireNonNull(tallies.get(summary.group));
        tally.totals.add(summary.totals);
        summary.sample.forEach(tally::draw);
      }
    }
    return summaries(tallies);
  }

  private static Part ofPart(Iterator<PlanLine> rows, int size) {
    Map<PeerGroup, Tally> tallies = new HashMap<>();
    rows.forEachRemaining(
        row -> {
          Tally tally =
              tallies.computeIfAbsent(AdviceFigures.group(row.advice()), absent -> new Tally(size));
          tally.totals.add(row);
          tally.draw(row);
        });
    return new Part(summaries(tallies));
  }

  private static List<GroupTotals> summaries(Map<PeerGroup, Tally> tallies) {
    return tallies.entrySet().stream()
        .map(
            entry ->
                new GroupTotals(
                    entry.getKey(),
                    entry.getValue().totals,
                    List.copyOf(entry.getValue().drawn.values())))
        .toList();
  }

  /** Returns the member of middling cost among those with the commonest advice. */
  public PlanLine typical() {
    PolicyName commonest = totals.commonestPolicy().orElse(null);
    List<PlanLine> alike =
        sample.stream()
            .filter(
                row ->
                    AdviceFigures.policy(row.advice()) == commonest
                        && row.advice().verdict().status().isInService())
            .sorted(
                Comparator.comparingDouble(
                    (PlanLine row) ->
                        requireNonNullElse(AdviceFigures.costRate(row.advice()), 0.0)))
            .toList();
    return alike.isEmpty() ? sample.get(0) : alike.get(alike.size() / 2);
  }

  private static final class Tally {
    private final Totals totals = Totals.none();
    private final TreeMap<Long, PlanLine> drawn = new TreeMap<>();

    private final int size;

    Tally(int size) {
      this.size = size;
    }

    void draw(PlanLine row) {
      drawn.put(Packing.fingerprint(row.key()), row);
      if (drawn.size() > size) {
        drawn.pollLastEntry();
      }
    }
  }
}
