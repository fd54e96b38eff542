package dev.mainstay.jobs.item;

/** What an item's events cost, by type. An event counts if its orders add up to more than zero. */
public record OrderCosts(Tally corrective, Tally preventive, Tally service, Tally inspection) {
  public static final OrderCosts NONE =
      new OrderCosts(Tally.NONE, Tally.NONE, Tally.NONE, Tally.NONE);

  /** A number of costed events, and their cost in all. */
  public record Tally(long events, double total) {
    public static final Tally NONE = new Tally(0, 0);

    public Tally plus(Tally other) {
      return new Tally(events + other.events, total + other.total);
    }
  }

  public OrderCosts plus(OrderCosts other) {
    return new OrderCosts(
        corrective.plus(other.corrective),
        preventive.plus(other.preventive),
        service.plus(other.service),
        inspection.plus(other.inspection));
  }
}
