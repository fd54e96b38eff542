package dev.mainstay.jobs.cluster;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.Unit;
import dev.mainstay.core.wear.WearCheck;
import dev.mainstay.core.wear.WearHistory;
import dev.mainstay.core.wear.WearPath;
import dev.mainstay.jobs.cluster.WearScore.Hidden;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.spark.Records;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Scores each peer group's wear model on readings that it has not seen. */
public final class WearBacktest {
  /**
   * An item with all its readings, and as it was at the date of the split; null if it was not yet
   * known.
   */
  private record Dated(InspectedItem item, @Nullable InspectedItem before) {
    int earlier() {
      return before == null ? 0 : before.readings().size();
    }
  }

  private final List<InspectedItem> items;
  private final GroupReadings group;
  private final ClusterSettings settings;
  private final List<WearPath> whole = new ArrayList<>();
  private final List<WearPath> kept = new ArrayList<>();

  private WearBacktest(GroupReadings group, List<Dated> dated, ClusterSettings settings) {
    this.items = group.items();
    this.settings = settings;
    this.group = group;
    for (int i = 0; i < dated.size(); i++) {
      cut(group.histories().get(i), group.limit(i), dated.get(i));
    }
  }

  /**
   * Takes the items as they were at the date of the split, and as they are at the end, so many
   * calendar hours later.
   */
  public static Records<WearScore> scores(
      Run run, Records<InspectedItem> before, Records<InspectedItem> after, double watchedH) {
    ClusterSettings settings = ClusterSettings.of(run);
    return after
        .lookUp(
            each -> each.item().profile().key(),
            before,
            each -> each.item().profile().key(),
            Dated.class,
            (item, found) -> new Dated(item, found.isEmpty() ? null : found.get(0)))
        .flatMapGroups(
            each -> each.item().item().profile().peerGroup(),
            WearScore.class,
            dated -> guarded(dated, settings, watchedH));
  }

  /** A group that cannot be fitted has no score. A run says why in its conditions. */
  private static List<WearScore> guarded(
      List<Dated> dated, ClusterSettings settings, double watchedH) {
    try {
      return score(dated, settings, watchedH).stream().toList();
    } catch (RuntimeException e) {
      LoggerFactory.getLogger(WearBacktest.class)
          .warn("Cannot score the wear of {}", dated.get(0).item().item().profile().peerGroup(), e);
      return List.of();
    }
  }

  private static Optional<WearScore> score(
      List<Dated> dated, ClusterSettings settings, double watchedH) {
    List<InspectedItem> items = dated.stream().map(Dated::item).toList();
    GroupReadings gauge =
        Gauges.areSeveral(items) ? null : GroupReadings.of(Gauges.ofLoneSignal(items), settings);
    GroupHealth learnt =
        gauge == null
            ? GroupHealth.ofSignals(items, settings)
            : GaugeLaws.learntIfBetter(gauge, settings).orElse(null);
    if (learnt == null) {
      return new WearBacktest(requireNonNull(gauge), dated, settings).score();
    }
    int[] known =
        IntStream.range(0, dated.size()).filter(i -> dated.get(i).before() != null).toArray();
    List<InspectedItem> before =
        IntStream.of(known).mapToObj(i -> requireNonNull(dated.get(i).before())).toList();
    GroupHealth blind =
        before.isEmpty() || watchedH == 0
            ? null
            : gauge == null
                ? GroupHealth.ofSignals(before, settings)
                : GaugeLaws.learntIfBetter(
                        GroupReadings.of(Gauges.ofLoneSignal(before), settings), settings)
                    .orElse(null);
    return HealthBacktest.score(
        items.get(0).item().profile().peerGroup(), learnt, blind, known, watchedH);
  }

  /** An item's readings are in order of time, and so are its units. */
  private void cut(WearHistory history, @Nullable Double limit, Dated item) {
    long wild = history.wild().stream().filter(each -> each.index() < item.earlier()).count();
    long left = item.earlier() - wild;
    for (Unit unit : history.units()) {
      int known = (int) Math.min(left, unit.readings());
      left -= known;
      double until = known == 0 ? 0 : unit.hours()[known - 1];
      history
          .pathOf(unit)
          .map(path -> GroupReadings.untilFailure(path, limit))
          .filter(path -> known > 0 || path.fromNew())
          .ifPresent(
              path -> {
                whole.add(path);
                kept.add(
                    path.until(
                        (int) Arrays.stream(path.hours()).filter(at -> at <= until).count() - 1));
              });
    }
  }

  private Optional<WearScore> score() {
    return WearPath.steps(kept) < WearPath.steps(whole)
        ? afterTheDate().or(this::inThirds)
        : inThirds();
  }

  private Optional<WearScore> afterTheDate() {
    List<WearPath> seen = kept.stream().filter(path -> path.steps() > 0).toList();
    return GroupReadings.fit(items, seen, settings) instanceof GroupFit.Fitted blind
        ? row(Hidden.AFTER_AS_OF, blind, WearCheck.against(blind.wear(), kept, whole))
        : Optional.empty();
  }

  private Optional<WearScore> inThirds() {
    if (!(group.fit() instanceof GroupFit.Fitted fitted)) {
      return Optional.empty();
    }
    Seed seed = GroupReadings.seed(items, settings);
    return row(
        Hidden.LAST_THIRD,
        fitted,
        Objects.requireNonNullElseGet(
            fitted.check(), () -> WearCheck.of(fitted.wear(), group.paths(), seed)));
  }

  private Optional<WearScore> row(Hidden hidden, GroupFit.Fitted fitted, WearCheck check) {
    return check.readings() == 0
        ? Optional.empty()
        : Optional.of(
            WearScore.of(
                items.get(0).item().profile().peerGroup(),
                hidden,
                fitted.wear().model().mixture().wear(0).law(),
                check));
  }
}
