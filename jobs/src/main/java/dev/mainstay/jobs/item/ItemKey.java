package dev.mainstay.jobs.item;

import java.io.Serializable;
import org.apache.commons.lang3.StringUtils;

/** Names an item: one component of one asset. */
public record ItemKey(String assetId, String component) implements Serializable {
  /** The component of an asset that is not divided. */
  public static final String WHOLE = "whole";

  private static final String AT = " @ ";

  /**
   * Returns the component of a part in a position, such as {@code engine @ left}; the part itself
   * if it has none.
   */
  public static String at(String part, String position) {
    return position.isEmpty() ? part : part + AT + position;
  }

  /** Returns a component without its position. */
  public static String partOf(String component) {
    return StringUtils.substringBefore(component, AT);
  }
}
