package dev.mainstay.jobs.ingest;

import dev.mainstay.core.history.Order;
import dev.mainstay.jobs.ingest.Fact.OrderRow;
import dev.mainstay.jobs.table.Records;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.collections4.iterators.LazyIteratorChain;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * Brings together the facts of each key.
 *
 * <p>Spark's cost is by the row, and nearly all rows are work orders. So assets are dealt into
 * buckets, and the orders that a task has read for one bucket travel as one row.
 */
final class Shuffle {
  private static final int INPUT_BYTES_PER_BUCKET = 64 << 10;
  private static final int LEAST_BUCKETS = 256;
  private static final int FACTS_HELD = 200_000;

  // Equal rows become neighbours, and the order of the rows decides nothing else.
  private static final Comparator<OrderRow> BY_CONTENT =
      Comparator.comparing(OrderRow::order, Order.BY_START)
          .thenComparingLong(row -> row.order().end())
          .thenComparingDouble(row -> row.order().downtimeH())
          .thenComparingDouble(row -> row.order().uptimeH())
          .thenComparingDouble(row -> row.order().cost())
          .thenComparing(OrderRow::status)
          .thenComparing(row -> Objects.toString(row.id(), ""))
          .thenComparingDouble(OrderRow::meterH)
          .thenComparingInt(OrderRow::wording)
          .thenComparingLong(OrderRow::place);

  /** What crosses between machines. */
  sealed interface Cargo permits Fact, Bundle {}

  /** Orders of one bucket, as {@link OrderPacker} writes them. */
  record Bundle(Bucket bucket, byte[] orders) implements Cargo {}

  /** The assets whose ids hash alike. */
  record Bucket(int number) {
    static Bucket of(String assetId, int buckets) {
      return new Bucket(Math.floorMod(assetId.hashCode(), buckets));
    }
  }

  /** The facts of one key, in an order that depends on their content alone. */
  record Group(List<Fact> facts) {}

  private Shuffle() {}

  static JavaRDD<Group> byKey(Records<Fact> facts, long inputBytes) {
    // An odd number, since ids that count up would otherwise fill the buckets unevenly.
    int buckets = (int) Math.max(LEAST_BUCKETS, inputBytes / INPUT_BYTES_PER_BUCKET) | 1;
    JavaRDD<Cargo> cargo = facts.rdd().mapPartitions(read -> loaded(read, buckets));
    return Records.of(facts.spark(), Cargo.class, cargo)
        .flatMapGroups(each -> destination(each, buckets), Group.class, Shuffle::unloaded)
        .rdd();
  }

  private static Object destination(Cargo cargo, int buckets) {
    if (cargo instanceof Bundle bundle) {
      return bundle.bucket();
    }
    Object key = ((Fact) cargo).key();
    return key instanceof String assetId ? Bucket.of(assetId, buckets) : key;
  }

  private static Iterator<Cargo> loaded(Iterator<Fact> facts, int buckets) {
    return new LazyIteratorChain<>() {
      @Override
      protected @Nullable Iterator<Cargo> nextIterator(int count) {
        return facts.hasNext() ? load(facts, buckets).iterator() : null;
      }
    };
  }

  /** Takes the next facts, as many as are safe to hold. */
  private static List<Cargo> load(Iterator<Fact> facts, int buckets) {
    List<Cargo> cargo = new ArrayList<>();
    Map<Bucket, OrderPacker> packers = new HashMap<>();
    for (int held = 0; held < FACTS_HELD && facts.hasNext(); held++) {
      Fact fact = facts.next();
      if (fact instanceof OrderRow order) {
        Bucket bucket = Bucket.of(order.subject().assetId(), buckets);
        packers.computeIfAbsent(bucket, none -> new OrderPacker()).add(order);
      } else {
        cargo.add(fact);
      }
    }
    packers.forEach((bucket, packer) -> cargo.add(new Bundle(bucket, packer.bytes())));
    return cargo;
  }

  private static List<Group> unloaded(List<Cargo> cargo) {
    Map<Object, List<Fact>> facts = new LinkedHashMap<>();
    Map<String, List<OrderRow>> orders = new LinkedHashMap<>();
    for (Cargo each : cargo) {
      if (each instanceof Bundle bundle) {
        OrderPacker.unpack(
            bundle.orders(),
            order ->
                orders
                    .computeIfAbsent(order.subject().assetId(), none -> new ArrayList<>())
                    .add(order));
      } else if (each instanceof Fact fact) {
        facts.computeIfAbsent(fact.key(), none -> new ArrayList<>()).add(fact);
      }
    }
    orders.forEach(
        (assetId, own) -> {
          own.sort(BY_CONTENT);
          facts.computeIfAbsent(assetId, none -> new ArrayList<>()).addAll(own);
        });
    return facts.values().stream().map(Group::new).toList();
  }
}
