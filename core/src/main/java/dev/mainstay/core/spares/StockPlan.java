package dev.mainstay.core.spares;

import dev.mainstay.core.search.CostEstimate;

/** A depot's best rule, priced on random numbers that its search never met. */
public record StockPlan(StockRule rule, CostEstimate cost) {}
