package dev.mainstay.jobs.report.survey;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.optimize.plan.Recommendation;
import dev.mainstay.jobs.optimize.plan.Status;
import dev.mainstay.jobs.report.page.Advised;
import dev.mainstay.jobs.table.Packing;
import dev.mainstay.jobs.table.Records;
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
record GroupSurvey(PeerGroup group, Totals totals, List<Recommendation> sample) {
  // Shared between the groups, so that a plant of ordinary size is drawn whole.
  private static final int SAMPLED_ITEMS = 3000;
  private static final int LARGEST_SAMPLE = 300;

  private record Part(List<GroupSurvey> groups) {}

  /** Surveys the groups that were asked for, in their order. */
  static List<GroupSurvey> of(Records<Recommendation> rows, List<PeerGroup> groups) {
    if (groups.isEmpty()) {
      return List.of();
    }
    Set<Long> wanted =
        groups.stream().map(Packing::fingerprint).collect(Collectors.toCollection(HashSet::new));
    Records<Recommendation> members =
        rows.filter(row -> wanted.contains(Packing.fingerprint(Advised.group(row))));
    int size = Math.min(LARGEST_SAMPLE, SAMPLED_ITEMS / groups.size());
    Map<PeerGroup, Tally> tallies = new LinkedHashMap<>();
    groups.forEach(group -> tallies.put(group, new Tally(size)));
    for (Part part : Partials.of(members, Part.class, each -> ofPart(each, size))) {
      for (GroupSurvey survey : part.groups()) {
        Tally tally = requireNonNull(tallies.get(survey.group));
        tally.totals.add(survey.totals);
        survey.sample.forEach(tally::draw);
      }
    }
    return surveys(tallies);
  }

  private static Part ofPart(Iterator<Recommendation> rows, int size) {
    Map<PeerGroup, Tally> tallies = new HashMap<>();
    rows.forEachRemaining(
        row -> {
          Tally tally = tallies.computeIfAbsent(Advised.group(row), absent -> new Tally(size));
          tally.totals.add(row);
          tally.draw(row);
        });
    return new Part(surveys(tallies));
  }

  private static List<GroupSurvey> surveys(Map<PeerGroup, Tally> tallies) {
    return tallies.entrySet().stream()
        .map(
            entry ->
                new GroupSurvey(
                    entry.getKey(),
                    entry.getValue().totals,
                    List.copyOf(entry.getValue().drawn.values())))
        .toList();
  }

  /** Returns the member of middling cost among those with the commonest advice. */
  public Recommendation typical() {
    PolicyName commonest = totals.commonestPolicy().orElse(null);
    List<Recommendation> alike =
        sample.stream()
            .filter(
                row -> Advised.policy(row) == commonest && row.verdict().status() != Status.RETIRED)
            .sorted(
                Comparator.comparingDouble(
                    (Recommendation row) -> requireNonNullElse(Advised.costRate(row), 0.0)))
            .toList();
    return alike.isEmpty() ? sample.get(0) : alike.get(alike.size() / 2);
  }

  private static final class Tally {
    private final Totals totals = Totals.none();
    private final TreeMap<Long, Recommendation> drawn = new TreeMap<>();

    private final int size;

    Tally(int size) {
      this.size = size;
    }

    void draw(Recommendation row) {
      drawn.put(Packing.fingerprint(row.subject().key()), row);
      if (drawn.size() > size) {
        drawn.pollLastEntry();
      }
    }
  }
}
