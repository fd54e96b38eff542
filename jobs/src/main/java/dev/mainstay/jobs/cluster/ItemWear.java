package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.internal.health.HealthModel;
import dev.mainstay.core.wear.FittedWear;
import dev.mainstay.core.wear.PartState;
import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Parameters;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Places one item in a wear model, and says what is missing or odd. */
record ItemWear(InspectedItem inspected, WearHistory history, GroupFit groupFit) {
  // Even a part that has broken up does not read this many lives of wear.
  private static final double IMPOSSIBLE_LIVES = 20;

  WornItem unmodelled(String reason) {
    String alsoMissing = wear().failureLevel() == null ? "; failure_level is missing too" : "";
    return worn(WearStatus.NEEDS_READINGS, reason + alsoMissing, null);
  }

  WornItem modelled(FittedWear fitted, WearEstimate.WearBasis basis, List<String> ofGroup) {
    Double failureLevel = wear().failureLevel();
    WearScale scale = history.scale();
    Double limit = limit();
    List<String> cautions = new ArrayList<>(ofGroup);
    if (limit != null) {
      cautions.addAll(WearCautions.ofPart(history, fitted.model(), limit));
      cautions.addAll(
          wear().initialLevel() == null ? WearCautions.ofStart(history, limit) : List.of());
    }
    WearEstimate estimate =
        new WearEstimate(
            fitted.newPart(requireNonNullElse(limit, 0.0)),
            scale,
            limit,
            basis,
            cautions,
            currentPart(fitted, requireNonNullElse(limit, 0.0)));
    if (limit != null) {
      return worn(WearStatus.OK, remarks(cautions), estimate);
    }
    String reason =
        failureLevel == null
            ? "give failure_level, the reading at which a part has failed, or the work orders of "
                + HealthModel.FEWEST_FAILURES
                + " failures to learn it from"
            : "the readings "
                + (scale.rising() ? "rise" : "fall")
                + ", so failure_level must lie "
                + (scale.rising() ? "above" : "below")
                + " the level of a new part, "
                + WearCautions.level(scale.initialLevel())
                + ": correct it or give initial_level";
    return worn(WearStatus.NEEDS_FAILURE_LEVEL, reason, estimate);
  }

  /** Returns the wear at which a part has failed; null if no usable failure level is given. */
  @Nullable Double limit() {
    return GroupReadings.limit(inspected, history);
  }

  /**
   * Returns an item under a law that was learnt from failures, with what sorting out its gauge has
   * found.
   */
  WornItem addedTo(WornItem item) {
    Double limit = limit();
    return new WornItem(
        item.profile(),
        item.status(),
        history.scale(),
        item.note(),
        null,
        limit != null && history.hasReached(limit),
        item.tracks(),
        WildRejects.of(inspected, history.wild()),
        item.health(),
        item.risk());
  }

  static @Nullable String sentence(@Nullable String clauses) {
    return clauses == null || clauses.isEmpty()
        ? null
        : Character.toUpperCase(clauses.charAt(0)) + clauses.substring(1) + ".";
  }

  private WornItem worn(WearStatus status, @Nullable String note, @Nullable WearEstimate estimate) {
    List<WornItem.Track> tracks =
        history.units().stream()
            .filter(unit -> unit.readings() > 0)
            .map(unit -> new WornItem.Track(clusterOf(unit), unit.hours(), unit.levels(), null))
            .toList();
    Double limit = limit();
    return new WornItem(
        inspected.item().profile(),
        inspected.item().profile().retired() ? WearStatus.RETIRED : status,
        history.scale(),
        note,
        estimate,
        limit != null && history.hasReached(limit),
        tracks,
        WildRejects.of(inspected, history.wild()),
        null,
        null);
  }

  private @Nullable Integer clusterOf(Unit unit) {
    return groupFit instanceof GroupFit.Fitted fitted
        ? 1
            + fitted
                .wear()
                .model()
                .stateAfter(history.pathOf(unit).orElseThrow())
                .qualities()
                .likeliest()
        : null;
  }

  private WearEstimate.@Nullable CurrentPart currentPart(FittedWear fitted, double limit) {
    Unit unit = history.current();
    Double givenAge = inspected.item().parameters().stop().ageH();
    if (unit.readings() == 0) {
      Double age = givenAge != null ? givenAge : unit.idleHours();
      return age == null
          ? null
          : new WearEstimate.CurrentPart(
              PartState.ofNew(fitted.newPart(limit)).with(fitted.doubt()),
              null,
              age,
              age,
              doubtedLevel(limit));
    }
    int last = unit.readings() - 1;
    double idle = unit.idleHours() != null ? unit.idleHours() : 0;
    if (unit.idleHours() == null && givenAge != null) {
      idle = Math.max(0, givenAge - unit.hours()[last]);
    }
    Double age =
        givenAge == null && unit.agesKnown() ? Double.valueOf(unit.hours()[last] + idle) : givenAge;
    return new WearEstimate.CurrentPart(
        fitted.stateAfter(history.pathOf(unit).orElseThrow(), limit),
        unit.lastLevel(),
        Math.max(0, idle),
        age,
        doubtedLevel(limit));
  }

  private @Nullable Double doubtedLevel(double limit) {
    return history
        .lastIfWild()
        .map(wild -> wild.reading().level())
        .filter(level -> !history.hasReached(history.scale().wearAt(level)))
        .filter(
            level ->
                history.scale().wearAt(level) > 0
                    && history.scale().wearAt(level) < IMPOSSIBLE_LIVES * limit)
        .orElse(null);
  }

  private @Nullable String remarks(List<String> cautions) {
    List<String> remarks = new ArrayList<>(cautions);
    if ((wear().wearShapePerH() == null) != (wear().wearRate() == null)) {
      remarks.add("wear_shape_per_h and wear_rate count only together, so both were fitted");
    }
    if (history.split().unrecorded() > 0) {
      remarks.add("renewals that only a fall in wear shows: " + history.split().unrecorded());
    }
    if (history.split().slips() > 0) {
      remarks.add("wild readings set aside, which rejects lists: " + history.split().slips());
    }
    return remarks.isEmpty() ? null : String.join("; ", remarks);
  }

  private Parameters.Wear wear() {
    return inspected.item().parameters().wear();
  }
}
