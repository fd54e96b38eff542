package dev.mainstay.core.spares;

import dev.mainstay.core.search.CostEstimate;

/**
 * The outcome of simulating a depot under one rule.
 *
 * @param cost for all positions. Its σ is that of a span's cost about what the rate predicts for
 *     the span's length, divided by the mean length. Spans can be arbitrarily short, so cost
 *     divided by a span's own length has no finite variance.
 */
record StockRun(CostEstimate cost, Ledger ledger) {
  /** Where every part went. The first stock and what was bought make up the other three. */
  public record Ledger(long bought, long fitted, int inStock, int onOrder) {}
}
