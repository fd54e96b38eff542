package dev.mainstay.core.system.group;

/** The ways to arrange a system's planned stops, simplest first. */
public enum Strategy {
  /** Each item has stops of its own. */
  SEPARATE,
  /** One interval for all. */
  COMMON,
  /** Each item at a whole multiple of one base interval. */
  MULTIPLES,
  /** Any stop, planned or not, also takes in each item that is old enough. */
  OPPORTUNISTIC
}
