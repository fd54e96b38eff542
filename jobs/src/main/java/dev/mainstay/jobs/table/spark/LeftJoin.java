package dev.mainstay.jobs.table.spark;

import dev.mainstay.jobs.table.codec.Packing;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.broadcast.Broadcast;
import scala.Tuple2;

/** A left join, by broadcast where the side is small and by shuffle where it is not. */
record LeftJoin<T, S, R>(
    Function<T, Object> key, Function<S, Object> sideKey, Function2<T, List<S>, R> combine)
    implements Serializable {

  private static final String BROADCAST_LIMIT = "spark.mainstay.broadcastBytes";
  private static final long DEFAULT_BROADCAST_LIMIT = 16 << 20;
  private static final int KEYS_LOOKED_AT = 2000;

  JavaRDD<R> join(Records<T> main, Records<S> side) {
    return join(
        main,
        side,
        main.spark().sparkContext().getConf().getLong(BROADCAST_LIMIT, DEFAULT_BROADCAST_LIMIT));
  }

  JavaRDD<R> join(Records<T> main, Records<S> uncached, long limit) {
    Records<S> side = uncached.cached();
    long share = limit / Math.max(1, side.packed().getNumPartitions());
    List<byte[][]> parts = side.packed().mapPartitions(part -> upTo(share, part)).collect();
    if (parts.size() == side.packed().getNumPartitions()) {
      return broadcasting(main, side.type(), parts.stream().flatMap(Stream::of).toList());
    }
    long bytes = side.packed().map(each -> (long) each.length).fold(0L, Long::sum);
    return bytes <= limit
        ? broadcasting(main, side.type(), side.packed().collect())
        : shuffling(main, side);
  }

  /** Returns a partition whole, or nothing if it has more bytes. A small side so takes one job. */
  private static Iterator<byte[][]> upTo(long bytes, Iterator<byte[]> part) {
    List<byte[]> taken = new ArrayList<>();
    long left = bytes;
    while (left >= 0 && part.hasNext()) {
      byte[] record = part.next();
      taken.add(record);
      left -= record.length;
    }
    return left < 0
        ? Collections.emptyIterator()
        : Collections.singleton(taken.toArray(byte[][]::new)).iterator();
  }

  private JavaRDD<R> broadcasting(Records<T> main, Class<S> sideType, List<byte[]> side) {
    Broadcast<byte[][]> shared =
        JavaSparkContext.fromSparkContext(main.spark().sparkContext())
            .broadcast(side.toArray(byte[][]::new));
    return main.rdd()
        .mapPartitions(
            records -> {
              Map<Object, List<S>> index = index(sideType, List.of(shared.value()));
              return IteratorUtils.transformedIterator(records, record -> match(record, index));
            });
  }

  private JavaRDD<R> shuffling(Records<T> main, Records<S> side) {
    Class<T> type = main.type();
    Class<S> sideType = side.type();
    // A key that many records share is spread over every task, and its side is copied to each.
    int tasks =
        Math.max(main.rdd().getNumPartitions(), main.spark().sparkContext().defaultParallelism());
    JavaPairRDD<Long, byte[]> records = hashed(main, key);
    HashSet<Long> common =
        new HashSet<>(records.keys().mapPartitions(LeftJoin::commonKeys).collect());
    return records
        .mapToPair(
            each ->
                common.contains(each._1())
                    ? new Tuple2<>(
                        each._1() + Math.floorMod(Arrays.hashCode(each._2()), tasks), each._2())
                    : each)
        .cogroup(
            hashed(side, sideKey)
                .flatMapToPair(
                    each ->
                        IntStream.range(0, common.contains(each._1()) ? tasks : 1)
                            .mapToObj(task -> new Tuple2<>(each._1() + task, each._2()))
                            .iterator()),
            tasks)
        .values()
        .flatMap(
            both -> {
              List<byte[]> matches = new ArrayList<>();
              both._2().forEach(matches::add);
              Map<Object, List<S>> index = index(sideType, matches);
              return StreamSupport.stream(both._1().spliterator(), false)
                  .map(bytes -> match(Packing.unpack(type, bytes), index))
                  .iterator();
            });
  }

  private static Iterator<Long> commonKeys(Iterator<Long> keys) {
    List<Long> first = IteratorUtils.toList(IteratorUtils.boundedIterator(keys, KEYS_LOOKED_AT));
    return first.stream()
        .collect(Collectors.groupingBy(each -> each, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(each -> each.getValue() > KEYS_LOOKED_AT / 20)
        .map(Map.Entry::getKey)
        .iterator();
  }

  private static <V> JavaPairRDD<Long, byte[]> hashed(Records<V> records, Function<V, Object> key) {
    Class<V> type = records.type();
    return records
        .rdd()
        .mapToPair(
            record ->
                new Tuple2<>(Packing.fingerprint(key.call(record)), Packing.pack(type, record)));
  }

  private Map<Object, List<S>> index(Class<S> sideType, List<byte[]> packed) throws Exception {
    return GroupByKey.byExactKey(sideType, packed, sideKey);
  }

  private R match(T record, Map<Object, List<S>> index) {
    try {
      return combine.call(record, index.getOrDefault(key.call(record), List.of()));
    } catch (Exception e) {
      throw new IllegalStateException("cannot join " + record.getClass().getSimpleName(), e);
    }
  }
}
