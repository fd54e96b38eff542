package dev.mainstay.jobs.backtest;

import dev.mainstay.jobs.item.ItemKey;
import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * A row of {@code backtest_items}: what was forecast for one item, and what happened.
 *
 * @param predicted null where the item had no model at the date
 */
record ItemForecast(
    ItemKey key,
    @Nullable String assetClass,
    double operatingH,
    long observed,
    @Nullable Double predicted,
    double baseline) {
  static final OutputTable<ItemForecast> TABLE = Table.output("backtest_items", ItemForecast.class);

  static ItemForecast of(HeldBack item) {
    Double predicted = item.forecast() == null ? null : item.forecast().mean();
    return new ItemForecast(
        item.key(),
        item.group().assetClass(),
        item.since().hours(),
        item.since().failures(),
        predicted,
        item.baseline());
  }
}
