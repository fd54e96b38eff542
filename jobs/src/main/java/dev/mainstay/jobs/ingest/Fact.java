package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.Order;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.jobs.input.InputTable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one input row says. The place comes last in each, so that the shuffle puts an asset's facts
 * in an order that does not depend on the order of the rows.
 */
sealed interface Fact extends Shuffle.Cargo permits Fact.OfItem, Fact.MeterRow, Entry, Verdict {
  long place();

  /** Returns what brings together the facts that must be seen together. */
  Object key();

  /** The key of facts that belong to no asset. */
  record Apart(InputTable table, List<String> names) {}

  /** Which item a row is about, and what it says of the asset in passing. */
  record Subject(
      String assetId, String component, @Nullable String assetClass, @Nullable String site) {}

  /** A row about one item. */
  sealed interface OfItem extends Fact permits OrderRow, LifeRow, ReadingRow {
    Subject subject();

    @Override
    default Object key() {
      return subject().assetId();
    }
  }

  /** How far an order has got. Of two rows of one order, the one with the later status counts. */
  enum Status {
    OPEN,
    DONE,
    CANCELLED
  }

  /**
   * A work order.
   *
   * @param wording a hash of its description, which tells apart orders that have no number
   */
  record OrderRow(
      Order order,
      Subject subject,
      Status status,
      @Nullable String id,
      double meterH,
      int wording,
      long place)
      implements OfItem {}

  /** A life. It is {@code unnamed} if its file has no asset column. */
  record LifeRow(Subject subject, Lifetime life, boolean unnamed, long place) implements OfItem {}

  /** A wear reading. */
  record ReadingRow(
      Subject subject, @Nullable Long time, @Nullable Double ageH, double level, long place)
      implements OfItem {}

  /** A meter reading. */
  record MeterRow(String assetId, long time, double meterH, long place) implements Fact {
    @Override
    public Object key() {
      return assetId;
    }
  }
}
