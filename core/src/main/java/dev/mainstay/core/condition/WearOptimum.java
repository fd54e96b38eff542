package dev.mainstay.core.condition;

import dev.mainstay.core.search.SolverName;

/**
 * A policy at its best, priced on random numbers that its search never met.
 *
 * @param feasible whether it meets the goal's least reliability
 */
public record WearOptimum(WearPolicy policy, SolverName solver, Price price, boolean feasible) {}
