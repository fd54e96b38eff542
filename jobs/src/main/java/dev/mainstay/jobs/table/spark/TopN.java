package dev.mainstay.jobs.table.spark;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Function;

/** The first few of many, in an order that has no ties, so that arrival order cannot matter. */
public final class TopN<T> {
  private final Comparator<T> order;
  private final int most;
  private final Function<T, Object> kind;
  private final TreeSet<T> kept;
  private final Map<Object, T> byKind = new HashMap<>();

  /** Keeps only the first of each kind. */
  public TopN(Comparator<T> order, int most, Function<T, Object> kind) {
    this.order = order;
    this.most = most;
    this.kind = kind;
    this.kept = new TreeSet<>(order);
  }

  public void offer(T candidate) {
    if (kept.size() == most && (most == 0 || order.compare(candidate, kept.last()) >= 0)) {
      return;
    }
    T rival = byKind.get(kind.apply(candidate));
    if (rival != null) {
      if (order.compare(candidate, rival) >= 0) {
        return;
      }
      kept.remove(rival);
    }
    kept.add(candidate);
    byKind.put(kind.apply(candidate), candidate);
    if (kept.size() > most) {
      byKind.remove(kind.apply(kept.pollLast()));
    }
  }

  public List<T> list() {
    return List.copyOf(kept);
  }

  /** Returns the first few of each partition, among which are the first few of all. */
  public static <T> Records<T> ofEachPartition(
      Records<T> records, int most, Sorted.Order<T> order) {
    return Records.of(
        records.spark(),
        records.type(),
        records
            .rdd()
            .mapPartitions(
                part -> {
                  TopN<T> first = new TopN<>(order, most, record -> record);
                  part.forEachRemaining(first::offer);
                  return first.list().iterator();
                }));
  }
}
