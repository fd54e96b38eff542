package dev.mainstay.core.history;

/**
 * One thing that happened to an item, however many orders it raised.
 *
 * @param whole its orders as one: their first start, last end, joint downtime and total cost
 * @param restart when the item could run again
 * @param firstOrder the position of its first order; the rest follow it
 */
public record Event(Order whole, long restart, int firstOrder, int orders) {
  static Event of(Order order, int position) {
    return new Event(order, order.restart(), position, 1);
  }

  public WorkType type() {
    return whole.type();
  }

  public long start() {
    return whole.start();
  }

  Event with(Order order) {
    boolean counts = order.type().changesAge();
    long overlap = Math.min(restart, order.restart()) - order.start();
    double added = order.downtimeH() - PlantTime.hours(Math.max(0, overlap));
    Order joined =
        new Order(
            start(),
            type().or(order.type()),
            counts ? Math.max(whole.end(), order.end()) : whole.end(),
            sum(whole.downtimeH(), Math.max(0, added)),
            // Two logs of one failure give the same uptime, so it is never added up.
            Double.isNaN(whole.uptimeH()) || order.uptimeH() > whole.uptimeH()
                ? order.uptimeH()
                : whole.uptimeH(),
            counts ? sum(whole.cost(), order.cost()) : whole.cost());
    return new Event(joined, Math.max(restart, order.restart()), firstOrder, orders + 1);
  }

  private static double sum(double one, double other) {
    return Double.isNaN(one) ? other : Double.isNaN(other) ? one : one + other;
  }
}
