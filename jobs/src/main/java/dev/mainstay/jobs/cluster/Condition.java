package dev.mainstay.jobs.cluster;

import dev.mainstay.core.wear.WearScale;
import dev.mainstay.jobs.item.ClassClock;
import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A row of {@code conditions}; its schema says what each column means. */
public record Condition(
    ItemKey key,
    @Nullable String assetClass,
    WearStatus status,
    Logged logged,
    @Nullable Present present,
    @Nullable Remaining remaining,
    @Nullable String note,
    @Nullable Counted counted,
    Signals signals) {

  public static final OutputTable<Condition> TABLE = Table.output("conditions", Condition.class);

  /** What was read. */
  public record Logged(int readings, int units, @Nullable Double lastReading) {}

  /** The part in place, at its last reading. */
  public record Present(
      int cluster,
      double clusterProbability,
      double level,
      double sinceReadingH,
      double initialLevel,
      @Nullable Double failureLevel) {}

  /** Operating hours from the as-of date to failure. */
  public record Remaining(double remainingP10H, double remainingP50H, double remainingP90H) {}

  /** What only signals, or a law that was learnt from failures, can tell. */
  public record Signals(
      @Nullable Double failureLevelSd,
      @Nullable Double distanceFromNormal,
      @Nullable String movedSignals) {
    static Signals of(@Nullable Health health) {
      return health == null
          ? new Signals(null, null, null)
          : new Signals(
              health.outlook() == null ? null : health.outlook().failureLevelSd(),
              health.distance(),
              health.moved().isEmpty() ? null : String.join(", ", health.moved()));
    }
  }

  /** The same in the unit of the class's clock. */
  public record Counted(
      String clockUnit,
      double remainingP10Clock,
      double remainingP50Clock,
      double remainingP90Clock) {
    static @Nullable Counted of(@Nullable Remaining left, ClassClock clock) {
      return left == null || clock.isHours()
          ? null
          : new Counted(
              clock.unit(),
              clock.count(left.remainingP10H()),
              clock.count(left.remainingP50H()),
              clock.count(left.remainingP90H()));
    }
  }

  public static Condition of(WornItem item) {
    WearEstimate estimate = item.estimate();
    WearEstimate.CurrentPart currentPart = estimate == null ? null : estimate.currentPart();
    Present present = null;
    Remaining remaining = null;
    Health.Outlook learnt = item.health() == null ? null : item.health().outlook();
    if (learnt != null) {
      present = learnt.present();
      remaining =
          item.status() != WearStatus.OK
              ? null
              : item.failed() ? new Remaining(0, 0, 0) : learnt.remaining();
    } else if (estimate != null && currentPart != null) {
      present = present(estimate, currentPart);
      if (item.status() == WearStatus.OK && estimate.limit() != null) {
        remaining = remaining(currentPart, estimate.limit());
      }
    }
    boolean unplaced = item.status() == WearStatus.OK && present == null;
    String note = unplaced ? "the part in place has no reading and no known age" : item.note();
    return new Condition(
        item.profile().key(),
        item.profile().assetClass(),
        unplaced ? WearStatus.NEEDS_READINGS : item.status(),
        logged(item),
        present,
        remaining,
        ItemWear.sentence(note),
        Counted.of(remaining, item.profile().clock()),
        Signals.of(item.health()));
  }

  private static Logged logged(WornItem item) {
    List<WornItem.Track> tracks = item.tracks();
    double[] levels = tracks.isEmpty() ? null : tracks.get(tracks.size() - 1).levels();
    return new Logged(
        item.readings(),
        item.health() == null ? tracks.size() : item.health().units(),
        levels == null || levels.length == 0 ? null : levels[levels.length - 1]);
  }

  private static Present present(WearEstimate estimate, WearEstimate.CurrentPart currentPart) {
    WearScale scale = estimate.scale();
    boolean exact = currentPart.lastLevel() != null && currentPart.state().error() == 0;
    return new Present(
        estimate.quality() + 1,
        currentPart.state().qualities().share(estimate.quality()),
        exact
            ? Objects.requireNonNull(currentPart.lastLevel())
            : scale.levelAt(currentPart.state().wear()),
        currentPart.idleH(),
        scale.initialLevel(),
        estimate.limit() == null ? null : scale.levelAt(estimate.limit()));
  }

  // A failure is hidden, so the hours since the reading are not known to have been survived.
  private static Remaining remaining(WearEstimate.CurrentPart currentPart, double limit) {
    DoubleUnaryOperator left =
        share -> Math.max(0, currentPart.state().lifeQuantile(share, limit) - currentPart.idleH());
    return new Remaining(left.applyAsDouble(0.1), left.applyAsDouble(0.5), left.applyAsDouble(0.9));
  }
}
