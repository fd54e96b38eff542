package dev.mainstay.jobs.optimize.system;

import dev.mainstay.jobs.item.ItemKey;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/** Parts of the sentences that systems' tables and rejects give. */
final class Phrases {
  private static final int MOST_NAMED = 5;

  private Phrases() {}

  static String items(List<ItemKey> keys) {
    String named =
        keys.stream().limit(MOST_NAMED).map(Phrases::item).collect(Collectors.joining(", "));
    return keys.size() > MOST_NAMED
        ? named + " and " + (keys.size() - MOST_NAMED) + " more"
        : named;
  }

  private static String item(ItemKey key) {
    return key.component().equals(ItemKey.WHOLE)
        ? key.assetId()
        : key.assetId() + "/" + key.component();
  }

  /** Returns a percentage to two decimals, rounded down so that it never promises too much. */
  static String chance(double chance) {
    BigDecimal percent = BigDecimal.valueOf(chance).movePointRight(2);
    return percent.setScale(2, RoundingMode.DOWN).stripTrailingZeros().toPlainString() + "%";
  }

  /** Returns a clause that owns up to any age that was assumed, or nothing. */
  static String assumedAges(List<Standing> items) {
    List<ItemKey> unknown =
        items.stream().filter(item -> item.ageH() == null).map(Standing::key).toList();
    return unknown.isEmpty() ? "" : "; for want of age_h, it takes " + items(unknown) + " as new";
  }
}
