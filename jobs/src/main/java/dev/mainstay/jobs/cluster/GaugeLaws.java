package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.HealthCheck;
import dev.mainstay.core.internal.health.HealthModel;
import dev.mainstay.core.internal.health.MonitoredGroup;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.Signal;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Parameters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Decides whether a gauge is better told by the law that its failures teach than by a law of
 * increments.
 */
final class GaugeLaws {
  // The law of increments also prices inspections, so it gives way only to one that misses by a
  // fifth less.
  private static final double CLEARLY_BETTER = 0.8;
  private static final int MOST_PARTS_COMPARED = 40;

  private GaugeLaws() {}

  /**
   * Returns the group under the law learnt from failures, if there are enough and that forecasts
   * them better.
   */
  static Optional<GroupHealth> learntIfBetter(GroupReadings readings, ClusterSettings settings) {
    List<InspectedItem> items = readings.items();
    if (items.stream().anyMatch(item -> needsIncrements(item.item().parameters()))) {
      return Optional.empty();
    }
    List<List<MonitoredPart>> parts =
        IntStream.range(0, items.size())
            .mapToObj(i -> Gauges.partsByGauge(items.get(i), readings.histories().get(i)))
            .toList();
    IdentityHashMap<MonitoredPart, Integer> itemOf = new IdentityHashMap<>();
    List<MonitoredPart> ended = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      for (MonitoredPart part : parts.get(i)) {
        ended.add(Gauges.failingAt(part, readings.histories().get(i).scale(), readings.limit(i)));
        itemOf.put(ended.get(ended.size() - 1), i);
      }
    }
    if (ended.stream().filter(MonitoredPart::failed).count() < HealthModel.FEWEST_FAILURES) {
      return Optional.empty();
    }
    MonitoredGroup group = GroupHealth.fit(ended.stream(), List.of(), items, settings);
    MonitoredGroup.Learnt learnt = group.learnt();
    if (learnt == null
        || !learnt.model().warns()
        || (learnt.check().failed() && readings.limit(0) != null)) {
      return Optional.empty();
    }
    double byFailures = 0;
    double byIncrements = 0;
    for (int i = 0; i < Math.min(MOST_PARTS_COMPARED, learnt.parts().size()); i++) {
      MonitoredPart part = learnt.parts().get(i);
      for (HealthCheck.Forecast forecast :
          learnt.forecasts().get(i).stream().filter(HealthCheck.Forecast::counts).toList()) {
        byFailures += Math.abs(forecast.life().quantile(0.5) - forecast.hoursLeft());
        byIncrements +=
            Math.abs(
                medianLeft(readings, requireNonNull(itemOf.get(part)), part.until(forecast.age()))
                    - forecast.hoursLeft());
      }
    }
    return byFailures < CLEARLY_BETTER * byIncrements
        ? Optional.of(
            new GroupHealth(
                items, parts, group, List.of(), Collections.nCopies(items.size(), List.of())))
        : Optional.empty();
  }

  /**
   * Inspection policies, stock plans and a process or clusters that were given all rest on
   * increments.
   */
  private static boolean needsIncrements(Parameters given) {
    PolicyName asked = requireNonNullElse(given.choice().policy(), PolicyName.AUTO);
    return (asked.needsWearModel() && asked != PolicyName.ON_CONDITION)
        || given.wear().wearRate() != null
        || given.wear().clusters() != null
        || given.costs().costOrder() != null;
  }

  private static double medianLeft(GroupReadings readings, int item, MonitoredPart part) {
    Double limit = readings.limit(item);
    if (limit == null || !(readings.fit() instanceof GroupFit.Fitted fitted)) {
      return Double.POSITIVE_INFINITY;
    }
    Signal gauge = part.signals().get(0);
    WearPath path =
        readings
            .histories()
            .get(item)
            .pathOf(new Unit(gauge.ages(), gauge.values(), true, 0.0))
            .orElseThrow();
    return fitted.wear().stateAfter(path, limit).lifeQuantile(0.5, limit);
  }
}
