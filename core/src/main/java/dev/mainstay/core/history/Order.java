package dev.mainstay.core.history;

import java.util.Comparator;

/**
 * One work order of one item. A number that was not recorded is NaN.
 *
 * @param end equal to the start where the order gives no length
 * @param downtimeH how long the item stood still, from the start
 * @param uptimeH operating hours since the item's last event
 */
public record Order(
    long start, WorkType type, long end, double downtimeH, double uptimeH, double cost) {

  /** The order in which {@link Events#merge} needs them. */
  public static final Comparator<Order> BY_START =
      Comparator.comparingLong(Order::start).thenComparing(Order::type);

  public Order {
    if (end < start) {
      throw new IllegalArgumentException("an order cannot end before it starts");
    }
  }

  /** Returns when the item could run again. */
  long restart() {
    return Double.isNaN(downtimeH) ? start : start + PlantTime.seconds(downtimeH);
  }
}
