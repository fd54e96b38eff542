package dev.mainstay.jobs.item;

import org.jspecify.annotations.Nullable;

/**
 * The items that learn from each other: one component across an asset class.
 *
 * @param loneAsset the asset, where it has no class and so is alone in its group
 */
public record PeerGroup(@Nullable String assetClass, @Nullable String loneAsset, String component) {
  public PeerGroup {
    // The positions of one part learn from each other.
    component = ItemKey.partOf(component);
  }
}
