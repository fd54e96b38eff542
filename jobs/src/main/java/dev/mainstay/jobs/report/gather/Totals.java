package dev.mainstay.jobs.report.gather;

import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.jobs.optimize.advice.Recommendation;
import dev.mainstay.jobs.optimize.advice.Status;
import dev.mainstay.jobs.optimize.plan.task.PlanLine;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sums over some items. Each set of sums is indexed by the constants that it is named after. */
public record Totals(
    ExactSums byMeasure, ExactSums byStatus, ExactSums byPolicy, ExactSums savingByPolicy) {
  private static final List<Measure> MEASURES = List.of(Measure.values());

  static Totals none() {
    int policies = PolicyName.values().length;
    return new Totals(
        ExactSums.zeros(MEASURES.size()),
        ExactSums.zeros(Status.values().length),
        ExactSums.zeros(policies),
        ExactSums.zeros(policies));
  }

  @SuppressWarnings("EnumOrdinal") // The sums never outlive a run.
  private static int at(Enum<?> constant) {
    return constant.ordinal();
  }

  void add(PlanLine line) {
    Recommendation row = line.advice();
    for (Measure measure : MEASURES) {
      byMeasure.add(at(measure), measure.of(line));
    }
    byStatus.add(at(row.verdict().status()), 1);
    if (row.action() != null) {
      byPolicy.add(at(row.action().policy()), 1);
      savingByPolicy.add(at(row.action().policy()), Measure.SAVING.of(line));
    }
  }

  void add(Totals other) {
    byMeasure.add(other.byMeasure);
    byStatus.add(other.byStatus);
    byPolicy.add(other.byPolicy);
    savingByPolicy.add(other.savingByPolicy);
  }

  public double sum(Measure measure) {
    return byMeasure.get(at(measure));
  }

  public long count(Measure measure) {
    return (long) sum(measure);
  }

  public long count(Status status) {
    return (long) byStatus.get(at(status));
  }

  public long count(PolicyName policy) {
    return (long) byPolicy.get(at(policy));
  }

  public double saving(PolicyName policy) {
    return savingByPolicy.get(at(policy));
  }

  public long inService() {
    return count(Measure.ITEMS) - count(Status.RETIRED) - count(Status.PRESUMED_RETIRED);
  }

  /** Returns nothing if no item has advice. */
  public Optional<PolicyName> commonestPolicy() {
    return Stream.of(PolicyName.values())
        .filter(policy -> count(policy) > 0)
        .max(Comparator.comparingLong(policy -> count(policy)));
  }
}
