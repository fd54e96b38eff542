package dev.mainstay.jobs.report.page;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.item.PeerGroup;
import dev.mainstay.jobs.table.codec.Packing;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The ids of details. They hold none of the user's text, and stay the same from run to run. */
public final class Links {
  /** The id of the work list. */
  public static final String LIST = "list";

  private Links() {}

  public static String item(ItemKey key) {
    return "item-" + hash(key);
  }

  public static String group(PeerGroup group) {
    return "group-" + hash(group);
  }

  public static String asset(String assetId) {
    return "asset-" + hash(assetId);
  }

  /**
   * Returns the work list under some filters: a name that {@code table.js} knows, then its value,
   * and so on.
   */
  public static String list(String... filters) {
    return LIST
        + "?"
        + IntStream.range(0, filters.length / 2)
            .mapToObj(
                i ->
                    filters[2 * i]
                        + "="
                        + URLEncoder.encode(filters[2 * i + 1], StandardCharsets.UTF_8))
            .collect(Collectors.joining("&"));
  }

  public static String system(String systemId) {
    return "system-" + hash(systemId);
  }

  private static String hash(Object key) {
    return Long.toUnsignedString(Packing.fingerprint(key), Character.MAX_RADIX);
  }
}
