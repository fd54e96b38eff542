package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.HealthCheck;
import dev.mainstay.core.wear.WearCheck;
import dev.mainstay.core.wear.WearLaw;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;

/** A row of {@code backtest_wear}; its schema says what each column means. */
public record WearScore(
    Cluster.Group group, Hidden hidden, WearLaw law, Counts counts, boolean failedCheck) {
  public static final OutputTable<WearScore> TABLE = Table.output("backtest_wear", WearScore.class);

  /** Which readings were hidden. */
  public enum Hidden {
    AFTER_AS_OF,
    LAST_THIRD,
    FAILURES
  }

  /** How often the bounds held. */
  public record Counts(
      int readings, int readingsHeld, double heldShare, int units, int unitsHeld, int unitsWorse) {}

  static WearScore of(PeerGroup group, Hidden hidden, HealthCheck check) {
    return new WearScore(
        Cluster.Group.of(group),
        hidden,
        WearLaw.RUNAWAY,
        new Counts(
            check.forecasts(),
            check.held(),
            (double) check.held() / Math.max(1, check.forecasts()),
            check.parts(),
            check.partsHeld(),
            check.partsWorse()),
        check.failed());
  }

  static WearScore of(PeerGroup group, Hidden hidden, WearLaw law, WearCheck check) {
    return new WearScore(
        Cluster.Group.of(group),
        hidden,
        law,
        new Counts(
            check.readings(),
            check.readingsHeld(),
            (double) check.readingsHeld() / check.readings(),
            check.units(),
            check.unitsHeld(),
            check.unitsWorse()),
        check.isMisfit());
  }
}
