/**
 * Spends limited money where it does most good. {@code Knapsack} chooses among bids, by the {@code
 * ShadowPrices} of their budgets, and {@code EconomicLife} says what replacing an asset gains in
 * each year.
 */
package dev.mainstay.core.internal.budget;
