package dev.mainstay.core.search;

/** The solvers that a user can ask for. The last four apply to systems only. */
public enum SolverName {
  AUTO,
  EXACT,
  GOLDEN,
  GA,
  BRANCH_AND_BOUND,
  GREEDY,
  ANT_SYSTEM,
  ANT_COLONY
}
