package dev.mainstay.jobs.item;

import java.io.Serializable;

/** Names an item: one component of one asset. */
public record ItemKey(String assetId, String component) implements Serializable {
  /** The component of an asset that is not divided. */
  public static final String WHOLE = "whole";
}
