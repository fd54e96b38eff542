package dev.mainstay.core.system.group;

import java.util.List;

/** One strategy at its best, or why it has no price. */
public sealed interface Arrangement {
  Strategy strategy();

  /**
   * A slot for each member.
   *
   * @param standardError of the cost rate; 0 unless it was simulated
   */
  record Priced(Strategy strategy, List<Slot> slots, double standardError) implements Arrangement {
    public double costRate() {
      return slots.stream().mapToDouble(Slot::costRate).sum();
    }
  }

  /** A strategy that cannot be used here. */
  record Unpriced(Strategy strategy, Obstacle obstacle) implements Arrangement {}

  /** What stands in a strategy's way. */
  enum Obstacle {
    /** No calendar meets every member's limits. */
    LIMITS,
    /** Fewer than two members can take part. */
    TOO_FEW,
    /** Simulating the slowest member's cycles would take too many stops of the others. */
    TOO_MANY_STOPS
  }
}
