package dev.mainstay.jobs.fit;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.Outliers;
import dev.mainstay.core.internal.calendar.PlainRates;
import dev.mainstay.core.internal.fit.Fitter;
import dev.mainstay.core.internal.fit.GroupFit;
import dev.mainstay.core.internal.fit.Member;
import dev.mainstay.core.internal.fit.PeerSummary;
import dev.mainstay.core.internal.fit.Specification;
import dev.mainstay.core.internal.forecast.Calibration;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Parameters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.slf4j.LoggerFactory;

/** The members of a peer group that are fitted together. Most groups have one cohort. */
record Cohort(Kind kind, List<Item> items) {

  /**
   * What its members have in common.
   *
   * @param apart whether they are the group's outliers, who neither teach the rest nor learn from
   *     them
   */
  record Kind(boolean apart, Specification specification) {}

  static List<Cohort> of(List<Item> items, Outliers outliers, FitSettings settings) {
    Map<Parameters, Specification> asked = new HashMap<>();
    Map<Kind, List<Item>> byKind = new LinkedHashMap<>();
    for (Item item : items) {
      Specification specification =
          asked.computeIfAbsent(
              item.parameters(), given -> ModelRequest.of(given).forGroup(given.model(), settings));
      byKind
          .computeIfAbsent(
              new Kind(outliers.include(item.timeline()), specification),
              absent -> new ArrayList<>())
          .add(item);
    }
    return byKind.entrySet().stream()
        .map(each -> new Cohort(each.getKey(), each.getValue()))
        .toList();
  }

  List<Member> members() {
    return items.stream().map(Item::asMember).toList();
  }

  List<History> histories() {
    return items.stream().map(Item::history).toList();
  }

  Cohort before(long time) {
    return new Cohort(kind, items.stream().map(item -> item.before(time)).toList());
  }

  /** Returns whether any member's life comes from the cohort's fit. */
  boolean isUsed() {
    return items.stream()
        .anyMatch(item -> ModelRequest.of(item.parameters()).method() == FitBasis.Method.POOLED);
  }

  /**
   * Returns what turns each member's simulated failures into a forecast, given the cohort's fit.
   */
  List<Calibration> calibrations(GroupFit fit) {
    return PlainRates.of(histories(), Member.months(members()), fit.calendar().seasons()).stream()
        .map(rates -> Calibration.of(fit, rates))
        .toList();
  }

  /** Returns the models that the cohort's own record gives grounds for. */
  Fitter.Candidates candidates() {
    try {
      return fitter().candidates();
    } catch (RuntimeException e) {
      return new Fitter.Candidates(List.of(), PeerSummary.NONE, fault(e));
    }
  }

  /** Weighs those models, by what the cohort's component and the fleet have shown. */
  PeerFit.Variant fit(Fitter.Candidates own, Experience fleet) {
    // Readings say more of a wearing part than other classes' failures do.
    boolean learns =
        !kind.apart()
            && isUsed()
            && items.stream()
                .allMatch(item -> item.parameters().wear().equals(Parameters.NONE.wear()))
            && !fleet.byComponent().isEmpty();
    GroupFit fit;
    try {
      fit =
          learns
              ? fitter()
                  .fit(own, fleet.of(items.get(0).profile().peerGroup().component()), fleet.all())
              : fitter().fit(own, own.summary(), own.summary());
    } catch (RuntimeException e) {
      fit = GroupFit.failed(kind.specification(), fault(e));
    }
    return new PeerFit.Variant(kind, isUsed(), fit);
  }

  private Fitter fitter() {
    return new Fitter(members(), isUsed() ? kind.specification() : kind.specification().plain());
  }

  /** Logs what went wrong, and returns it in a line. */
  String fault(RuntimeException e) {
    LoggerFactory.getLogger(Cohort.class)
        .warn("Cannot fit {}", items.get(0).profile().peerGroup(), e);
    return requireNonNullElse(e.getMessage(), e.toString());
  }
}
