package dev.mainstay.jobs.cluster;

import dev.mainstay.core.wear.TransformedGamma;
import dev.mainstay.core.wear.WearCurve;
import dev.mainstay.core.wear.WearLaw;
import dev.mainstay.core.wear.WearProcess;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/** A row of the clusters table; its schema says what each column means. */
public record Cluster(
    Group group,
    int cluster,
    int units,
    double share,
    @Nullable Wear wear,
    Law curve,
    Support support,
    @Nullable Failures learnt)
    implements ClusterOutput {

  public static final OutputTable<Cluster> TABLE = Table.output("clusters", Cluster.class);

  /** The peer group. The asset is named only where it has no class. */
  public record Group(@Nullable String assetClass, @Nullable String assetId, String component) {
    static Group of(PeerGroup group) {
      return new Group(group.assetClass(), group.loneAsset(), group.component());
    }

    public PeerGroup peerGroup() {
      return new PeerGroup(assetClass, assetId, component);
    }
  }

  /** The cluster's gamma process. */
  public record Wear(double wearShapePerH, double wearRate, double wearPerH) {}

  /** How the rate of wear changes, and how much it differs between parts. */
  public record Law(
      WearLaw law,
      double agePower,
      double levelPower,
      @Nullable Double levelOffset,
      double rateSpread) {
    static Law of(WearProcess wear) {
      if (!(wear instanceof TransformedGamma own)) {
        return new Law(wear.law(), 1, 0, null, 0);
      }
      WearCurve curve = own.curve();
      return new Law(
          wear.law(),
          curve.agePower(),
          curve.levelPower(),
          curve.levelPower() == 0 ? null : curve.levelOffset(),
          own.spread());
    }
  }

  /** A way of failing. */
  public record Failures(int failures, double medianLifeH, double onsetBeforeH, int regimes) {}

  /** What the fit rests on. All but the readings are the whole group's. */
  public record Support(
      int readings,
      double noiseSd,
      @Nullable Double bic,
      boolean failedCheck,
      @Nullable String warning) {}
}
