package dev.mainstay.jobs.cluster;

import dev.mainstay.core.wear.PartState;
import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearModel;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.Item;
import dev.mainstay.jobs.item.Parameters;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places one item in a wear model, and says what is missing or odd. */
record ItemWear(Item item, WearHistory history, GroupFit groupFit) {
  WornItem unmodelled(String reason) {
    String alsoMissing = wear().failureLevel() == null ? "; failure_level is missing too" : "";
    return worn(WearStatus.NEEDS_READINGS, reason + alsoMissing, null);
  }

  WornItem modelled(WearModel model, Wearing.Evidence evidence) {
    Double failureLevel = wear().failureLevel();
    WearScale scale = history.scale();
    Double limit =
        failureLevel != null && scale.wearAt(failureLevel) > 0 ? scale.wearAt(failureLevel) : null;
    Wearing wearing = new Wearing(model.mixture(), scale, limit, evidence, standing(model));
    if (limit != null) {
      return worn(WearStatus.OK, remarks(evidence), wearing);
    }
    String reason =
        failureLevel == null
            ? "give failure_level, the reading at which a part has failed"
            : "failure_level must lie "
                + (scale.rising() ? "above" : "below")
                + " the level of a new part, "
                + plain(scale.initialLevel())
                + ", so correct it or give initial_level";
    return worn(WearStatus.NEEDS_FAILURE_LEVEL, reason, wearing);
  }

  static @Nullable String sentence(@Nullable String clauses) {
    return clauses == null
        ? null
        : Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".";
  }

  private WornItem worn(WearStatus status, @Nullable String note, @Nullable Wearing wearing) {
    List<WornItem.Track> tracks =
        history.units().stream()
            .filter(unit -> unit.readings() > 0)
            .map(unit -> new WornItem.Track(clusterOf(unit), unit.hours(), unit.levels()))
            .toList();
    return new WornItem(
        item.profile(),
        item.profile().retired() ? WearStatus.RETIRED : status,
        history.scale(),
        note,
        wearing,
        tracks);
  }

  private @Nullable Integer clusterOf(Unit unit) {
    return groupFit instanceof GroupFit.Fitted fitted
        ? 1 + fitted.model().stateAfter(history.pathOf(unit).orElseThrow()).qualities().likeliest()
        : null;
  }

  private Wearing.@Nullable Standing standing(WearModel model) {
    Unit unit = history.current();
    Double givenAge = item.parameters().stop().ageH();
    if (unit.readings() == 0) {
      Double age = givenAge != null ? givenAge : unit.idleHours();
      return age == null
          ? null
          : new Wearing.Standing(PartState.ofNew(model.mixture()), null, age, age);
    }
    int last = unit.readings() - 1;
    double idle = unit.idleHours() != null ? unit.idleHours() : 0;
    if (unit.idleHours() == null && givenAge != null) {
      idle = Math.max(0, givenAge - unit.hours()[last]);
    }
    Double age =
        givenAge == null && unit.agesKnown() ? Double.valueOf(unit.hours()[last] + idle) : givenAge;
    return new Wearing.Standing(
        model.stateAfter(history.pathOf(unit).orElseThrow()),
        unit.levels()[last],
        Math.max(0, idle),
        age);
  }

  private @Nullable String remarks(Wearing.Evidence evidence) {
    List<String> remarks = new ArrayList<>();
    if (evidence.warning() != null) {
      remarks.add(evidence.warning());
    }
    if (wear().initialLevel() == null && history.scale().initialLevel() != 0) {
      remarks.add(
          "new parts are taken to start at "
              + plain(history.scale().initialLevel())
              + ", as initial_level is not given");
    }
    if ((wear().wearShapePerH() == null) != (wear().wearRate() == null)) {
      remarks.add("wear_shape_per_h and wear_rate count only together, so both were fitted");
    }
    if (history.split().unrecorded() > 0) {
      remarks.add("renewals that only a fall in wear shows: " + history.split().unrecorded());
    }
    if (history.split().slips() > 0) {
      remarks.add("readings left out as far from both neighbours: " + history.split().slips());
    }
    return remarks.isEmpty() ? null : String.join("; ", remarks);
  }

  private Parameters.Wear wear() {
    return item.parameters().wear();
  }

  private static String plain(double level) {
    return BigDecimal.valueOf(level).round(new MathContext(5)).stripTrailingZeros().toPlainString();
  }
}
