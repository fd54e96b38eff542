package dev.mainstay.jobs.item;

import org.jspecify.annotations.Nullable;

/** What an item's events cost, by type. An event counts if its orders add up to more than zero. */
public record OrderCosts(Tally corrective, Tally preventive, Tally service, Tally inspection) {
  public static final OrderCosts NONE =
      new OrderCosts(Tally.NONE, Tally.NONE, Tally.NONE, Tally.NONE);

  /**
   * A number of costed events, and their cost in all.
   *
   * @param dearest null if there is no event, and in tables of earlier releases
   */
  public record Tally(long events, double total, @Nullable Dearest dearest) {
    public static final Tally NONE = new Tally(0, 0, null);

    public static Tally of(double cost, Origin origin) {
      return new Tally(1, cost, new Dearest(cost, origin, 0));
    }

    public Tally plus(Tally other) {
      return new Tally(
          events + other.events,
          total + other.total,
          dearest == null
              ? other.dearest
              : other.dearest == null ? dearest : dearest.or(other.dearest));
    }
  }

  /** The event that cost most, and what the next dearest cost. */
  public record Dearest(double cost, Origin origin, double nextCost) {
    Dearest or(Dearest other) {
      return other.cost > cost
          ? other.or(this)
          : new Dearest(cost, origin, Math.max(nextCost, other.cost));
    }
  }
}
