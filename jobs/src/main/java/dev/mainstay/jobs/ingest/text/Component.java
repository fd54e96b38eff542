package dev.mainstay.jobs.ingest.text;

import dev.mainstay.core.history.Order;
import java.io.Serializable;
import java.util.List;

/**
 * A part that is planned by itself.
 *
 * @param positions at least one, which is empty where the orders seldom give any
 * @param usualCost of a change-out; 0 if none has a cost
 * @param usualDowntimeH likewise
 */
public record Component(
    String assetClass,
    String part,
    List<Position> positions,
    double usualCost,
    double usualDowntimeH)
    implements Serializable {
  // As shares of a usual change-out. A job for less than the first bought no such part; for less
  // than the second, it may be the labour alone.
  private static final double TOO_SMALL = 0.02;
  private static final double SMALL = 0.15;
  private static final double LARGE = 0.5;

  /** Whether an order renewed the part. */
  public record Renewal(boolean renews, boolean doubtful) {}

  /** Returns those of its positions that a description may mean. */
  public List<Position> meant(Statement text) {
    List<Position> fitting =
        positions.stream()
            .filter(own -> text.positions().stream().anyMatch(own::agreesWith))
            .toList();
    return fitting.isEmpty() ? positions : fitting;
  }

  /** Weighs the words against the order's size. */
  public Renewal renewal(Statement text, Order order) {
    if (text.renews() != null) {
      return new Renewal(text.renews(), false);
    }
    double size = size(order);
    if (text.action() == Action.REPLACE) {
      return new Renewal(!(size < TOO_SMALL), size < SMALL || (usualCost > 0 && order.cost() == 0));
    }
    boolean large = size >= LARGE && !text.ofSpare();
    return new Renewal(
        large && text.action() == null && order.type().changesAge(),
        large && (text.action() == null || text.action() == Action.REPAIR));
  }

  /** Returns whether an order is too small to be all of a change-out. */
  public boolean isSmall(Order order) {
    return !(size(order) >= LARGE);
  }

  /**
   * Returns an order's cost over a usual change-out's, or else its downtime's; NaN if neither is
   * known.
   */
  private double size(Order order) {
    return usualCost > 0 && order.cost() > 0
        ? order.cost() / usualCost
        : usualDowntimeH > 0 && order.downtimeH() > 0
            ? order.downtimeH() / usualDowntimeH
            : Double.NaN;
  }
}
