package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.CheckedLog;
import dev.mainstay.core.internal.health.HealthCheck;
import dev.mainstay.core.internal.health.MonitoredGroup;
import dev.mainstay.core.internal.health.MonitoredPart;
import dev.mainstay.core.internal.health.Signal;
import dev.mainstay.jobs.item.InspectedItem;
import java.util.ArrayList;
import java.util.List;

/** Words what a reader should know of a model that was learnt from failures. Each is a clause. */
final class HealthCautions {
  private HealthCautions() {}

  static List<String> ofGroup(List<InspectedItem> items, MonitoredGroup group, List<String> duty) {
    List<String> cautions = new ArrayList<>();
    MonitoredGroup.Learnt learnt = group.learnt();
    if (learnt != null && !learnt.model().warns()) {
      cautions.add(
          "no signal moved before the failures of its peer group, so its life is told from its age alone");
    }
    if (learnt != null && learnt.check().failed()) {
      HealthCheck check = learnt.check();
      cautions.add(
          "the model of its signals failed its check on past failures: its 80% bounds held for only "
              + check.partsHeld()
              + " of "
              + check.parts()
              + " parts, so they have been widened");
    }
    if (!Gauges.areSeveral(items)) {
      return cautions;
    }
    if (items.stream().anyMatch(item -> item.item().parameters().wear().failureLevel() != null)) {
      cautions.add(
          "failure_level is for one gauge and is not used with several signals; if these are positions, name their column in columns.position");
    }
    if (!duty.isEmpty()
        && items.stream()
            .flatMap(item -> item.log().series().stream())
            .noneMatch(series -> duty.contains(series.name()))) {
      cautions.add(
          "its peer group has none of the wear.duty_signals, so its duty is taken to be steady");
    }
    return cautions;
  }

  static List<String> ofOrders(CheckedLog checked) {
    List<String> remarks = new ArrayList<>();
    if (checked.unbooked() > 0) {
      remarks.add("renewals that only its signals show: " + checked.unbooked());
    }
    if (checked.redated() > 0) {
      remarks.add(
          "orders whose date is not that at which its signals show a new part: "
              + checked.redated());
    }
    if (checked.serviced() > 0) {
      remarks.add(
          "preventive orders are taken to leave the part in place, as the signals of its peer group stay high after them");
    }
    return remarks;
  }

  /** Signals that follow a duty in its own cycle are explained by that. */
  static List<String> ofPart(MonitoredPart part, List<String> duty) {
    List<String> cycling =
        part.signals().stream().filter(Signal::takesTurns).map(Signal::name).toList();
    return cycling.isEmpty() || cycling.stream().anyMatch(duty::contains)
        ? List.of()
        : List.of(
            "its readings of "
                + cycling.get(0)
                + " take turns between levels, so if they are of several positions or meters, name their column in columns.position or columns.signal");
  }
}
