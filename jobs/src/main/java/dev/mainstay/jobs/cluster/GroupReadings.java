package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.StepRates;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.FittedWear;
import dev.mainstay.core.wear.GammaProcess;
import dev.mainstay.core.wear.Logbook;
import dev.mainstay.core.wear.Reading;
import dev.mainstay.core.wear.WearHistories;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Parameters;
import dev.mainstay.jobs.table.codec.Packing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A peer group's readings, sorted into units and fitted.
 *
 * @param histories one for each item
 */
record GroupReadings(List<InspectedItem> items, List<WearHistory> histories, GroupFit fit) {
  // The first fit of a curve starts from a level traced along a line, which can be far off.
  private static final int MOST_RETRACINGS = 2;
  private static final double SETTLED_SHARE_OF_WEAR = 0.01;

  static GroupReadings of(List<InspectedItem> items, ClusterSettings settings) {
    List<Logbook> logbooks = items.stream().map(GroupReadings::logbook).toList();
    GroupReadings group = fitted(items, WearHistories.of(logbooks), settings);
    for (int i = 0; i < MOST_RETRACINGS; i++) {
      OptionalDouble start = group.startAlongCurve();
      List<WearHistory> next =
          start.isEmpty() ? group.histories : WearHistories.of(logbooks, start);
      if (group.startsLike(next)) {
        break;
      }
      group = fitted(items, next, settings);
    }
    return group;
  }

  private static GroupReadings fitted(
      List<InspectedItem> items, List<WearHistory> histories, ClusterSettings settings) {
    return new GroupReadings(items, histories, fit(items, paths(items, histories), settings));
  }

  static GroupFit fit(List<InspectedItem> items, List<WearPath> paths, ClusterSettings settings) {
    Set<Optional<GammaProcess>> given =
        items.stream().map(GroupReadings::givenProcess).collect(Collectors.toSet());
    Optional<GammaProcess> shared = given.size() == 1 ? given.iterator().next() : Optional.empty();
    return shared.isPresent()
        ? new GroupFit.Fitted(FittedWear.given(shared.get(), paths), null)
        : GroupFit.of(paths, clustersAskedFor(items), settings, seed(items, settings));
  }

  static Seed seed(List<InspectedItem> items, ClusterSettings settings) {
    return settings.seed().derive(Packing.fingerprint(items.get(0).item().profile().peerGroup()));
  }

  /** Returns the paths that have a step. They end at the failure, unless wear went on unchanged. */
  List<WearPath> paths() {
    return paths(items, histories);
  }

  private static List<WearPath> paths(List<InspectedItem> items, List<WearHistory> histories) {
    List<WearPath> whole = new ArrayList<>();
    List<WearPath> ended = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      for (WearPath path : histories.get(i).paths()) {
        whole.add(path);
        ended.add(untilFailure(path, limit(items.get(i), histories.get(i))));
      }
    }
    return (StepRates.goOnAfterFailure(whole, ended) ? whole : ended)
        .stream().filter(path -> path.steps() > 0).toList();
  }

  /**
   * Ends a path at the reading that shows its failure, since a broken part may wear by another law.
   */
  static WearPath untilFailure(WearPath path, @Nullable Double limit) {
    return limit == null
        ? path
        : path.until(
            IntStream.range(0, path.steps())
                .filter(point -> path.wear()[point] >= limit)
                .findFirst()
                .orElse(path.steps()));
  }

  @Nullable Double limit(int item) {
    return limit(items.get(item), histories.get(item));
  }

  /**
   * Returns the wear at which an item's part has failed; null if no usable failure level is given.
   */
  static @Nullable Double limit(InspectedItem item, WearHistory history) {
    Double level = wear(item).failureLevel();
    return level != null && history.scale().wearAt(level) > 0
        ? history.scale().wearAt(level)
        : null;
  }

  private OptionalDouble startAlongCurve() {
    int[] traced =
        IntStream.range(0, items.size()).filter(i -> !histories.get(i).exactStart()).toArray();
    if (traced.length == 0 || !(fit instanceof GroupFit.Fitted fitted)) {
      return OptionalDouble.empty();
    }
    WearScale scale = histories.get(traced[0]).scale();
    return fitted
        .wear()
        .wearWhenNew(
            paths(
                IntStream.of(traced).mapToObj(items::get).toList(),
                IntStream.of(traced).mapToObj(histories::get).toList()))
        .stream()
        .map(scale::levelAt)
        .findFirst();
  }

  private boolean startsLike(List<WearHistory> others) {
    double wear = paths().stream().mapToDouble(path -> path.wear()[path.steps()]).max().orElse(0);
    for (int i = 0; i < others.size(); i++) {
      double moved = histories.get(i).scale().wearAt(others.get(i).scale().initialLevel());
      if (Math.abs(moved) > SETTLED_SHARE_OF_WEAR * Math.abs(wear)) {
        return false;
      }
    }
    return true;
  }

  static @Nullable Integer clustersAskedFor(List<InspectedItem> items) {
    return items.stream()
        .map(item -> wear(item).clusters())
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  static Logbook logbook(InspectedItem inspected) {
    return new Logbook(
        inspected.readings().stream()
            .map(each -> new Reading(each.hoursAgo(), each.ageH(), each.level()))
            .toList(),
        inspected.item().timeline(),
        wear(inspected).initialLevel(),
        wear(inspected).failureLevel());
  }

  static Optional<GammaProcess> givenProcess(InspectedItem inspected) {
    Parameters.Wear wear = wear(inspected);
    return wear.wearShapePerH() == null || wear.wearRate() == null
        ? Optional.empty()
        : Optional.of(GammaProcess.of(wear.wearShapePerH(), wear.wearRate()));
  }

  private static Parameters.Wear wear(InspectedItem inspected) {
    return inspected.item().parameters().wear();
  }
}
