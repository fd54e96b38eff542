package dev.mainstay.jobs.item;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * Who an item is, and how hard it works.
 *
 * @param usage operating hours for each calendar hour from now on; over 1 only where it is to work
 *     harder than it has
 * @param retired whether the asset left service before the as-of date
 * @param silentSince its last record, where nothing but the silence since says that it has left
 * @param ownClock null if its class ages by the hour
 * @param costUnits how many times {@code cost_replacement} its asset costs; null for once
 */
public record ItemProfile(
    ItemKey key,
    @Nullable String assetClass,
    @Nullable String site,
    double usage,
    boolean retired,
    @Nullable LocalDate silentSince,
    @Nullable ClassClock ownClock,
    @Nullable Double costUnits) {
  public ClassClock clock() {
    return ownClock == null ? ClassClock.HOURS : ownClock;
  }

  public PeerGroup peerGroup() {
    return new PeerGroup(assetClass, assetClass == null ? key.assetId() : null, key.component());
  }

  public double hoursPerYear() {
    return 8760 * usage;
  }
}
