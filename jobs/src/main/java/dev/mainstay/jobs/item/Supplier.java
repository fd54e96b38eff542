package dev.mainstay.jobs.item;

import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/** A row of the suppliers input. */
public record Supplier(
    Origin origin, String assetClass, String component, String supplier, Terms terms, Wear wear) {

  public static final Table<Supplier> TABLE = Table.stage("suppliers", 1, Supplier.class);

  /** What its parts cost, and how soon they come. */
  public record Terms(
      @Nullable Double unitCost,
      @Nullable Double holdingCostPerH,
      @Nullable Double leadTimeH,
      @Nullable Double leadTimeSdH) {}

  /** How its parts wear: like one of the group's clusters, or as given. */
  public record Wear(
      @Nullable Integer cluster, @Nullable Double wearShapePerH, @Nullable Double wearRate) {}

  public PeerGroup peerGroup() {
    return new PeerGroup(assetClass, null, component);
  }
}
