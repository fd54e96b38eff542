package dev.mainstay.jobs.ingest.asset;

import dev.mainstay.core.history.History;
import dev.mainstay.core.internal.health.SignalLog;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.recordkeeping.WholeAssetWork;
import dev.mainstay.jobs.ingest.row.KeyedRow;
import dev.mainstay.jobs.item.BookedWork;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.OrderCosts;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that an asset's own rows say. What its class adds is not known yet.
 *
 * @param uneventful the history of any component that had no event of its own
 * @param parameters its own rows: at most one for the asset and one for each component
 */
public record AssetHistory(
    Identity identity,
    List<Component> components,
    History uneventful,
    List<KeyedRow> parameters,
    AssetTraits traits,
    Activity activity,
    WholeAssetWork wholeWork,
    List<AssetWarning> warnings)
    implements Assembled {

  /**
   * Who the asset is.
   *
   * @param silentSince its last record, if it is presumed retired
   */
  public record Identity(
      String assetId,
      @Nullable String assetClass,
      @Nullable String site,
      double usage,
      boolean retired,
      @Nullable LocalDate silentSince,
      @Nullable Double costUnits) {
    public String classOrEmpty() {
      return assetClass == null ? "" : assetClass;
    }
  }

  /**
   * One component's history.
   *
   * @param ordered whether work orders name it, which makes it a component of the whole class
   */
  public record Component(
      String name,
      boolean ordered,
      History history,
      Work work,
      List<Lifetime> lifetimes,
      List<InspectedItem.Reading> readings,
      @Nullable SignalLog signals) {}

  /**
   * What a component's orders say beyond its history.
   *
   * @param mergedH the hours after a failure in which another would have been merged into it
   */
  public record Work(
      double usage, OrderCosts costs, boolean down, double mergedH, @Nullable BookedWork booked) {}
}
