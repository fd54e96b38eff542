package dev.mainstay.core.system.schedule;

import java.util.List;

/** Renewals for each item, with their total cost and the system's lowest availability. */
public record Schedule(List<Renewals> renewals, double cost, Low low) {
  /**
   * The lowest point.
   *
   * @param item whose renewal ends it; −1 if it lies at the horizon
   * @param index which of that item's renewals, counted from 0
   */
  public record Low(double time, double availability, int item, int index) {}

  /** Returns the item availabilities that one check of this schedule computes. */
  long stepsToCheck() {
    long points = 1;
    for (Renewals own : renewals) {
      points += own.count();
    }
    return points * renewals.size();
  }
}
