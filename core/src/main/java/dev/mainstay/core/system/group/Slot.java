package dev.mainstay.core.system.group;

/** One item's place in a grouping. Its cost rate includes its share of the set-up costs. */
public sealed interface Slot {
  double costRate();

  /** No planned work: setting it up would cost more than it saves. */
  record Unplanned(double costRate) implements Slot {}

  /** Its own policy, in stops of its own. */
  record Alone(double interval, double costRate) implements Slot {}

  /** Work on every {@code multiple}-th occasion of the system's calendar. */
  record OnCalendar(double interval, int multiple, double costRate) implements Slot {}

  /** Work at the age {@code interval}, or at any stop once it is past {@code fromAge}. */
  record Opportunistic(double interval, double fromAge, double costRate) implements Slot {}
}
