package dev.mainstay.jobs.table.spark;

import dev.mainstay.jobs.table.codec.Blocks;
import java.io.Serializable;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Records spread over the cluster: a Dataset for Java records and sealed interfaces of them. They
 * cross between machines only as bytes, so no serializer setting can change a result.
 */
public final class Records<T> {
  private static final int MOST_RESULTS = 8;

  private final SparkSession spark;
  private final Class<T> type;
  private final JavaRDD<T> rdd;
  private final @Nullable JavaRDD<byte[]> cache;

  private Records(
      SparkSession spark, Class<T> type, JavaRDD<T> rdd, @Nullable JavaRDD<byte[]> cache) {
    this.spark = spark;
    this.type = type;
    this.rdd = rdd;
    this.cache = cache;
  }

  public static <T> Records<T> of(SparkSession spark, Class<T> type, JavaRDD<T> rdd) {
    return new Records<>(spark, type, rdd, null);
  }

  public static <T> Records<T> of(SparkSession spark, Class<T> type, List<T> values) {
    List<byte[]> blocks = IteratorUtils.toList(Blocks.pack(type, values.iterator()));
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return unpacking(
        spark, type, values.isEmpty() ? context.emptyRDD() : context.parallelize(blocks, 1));
  }

  private static <T> Records<T> unpacking(
      SparkSession spark, Class<T> type, JavaRDD<byte[]> blocks) {
    return new Records<>(spark, type, unpacked(type, blocks, type), blocks);
  }

  private static <R> JavaRDD<R> unpacked(Class<?> type, JavaRDD<byte[]> blocks, Class<R> wanted) {
    return blocks.flatMap(block -> Blocks.unpack(type, block, wanted).iterator());
  }

  public SparkSession spark() {
    return spark;
  }

  /**
   * Returns whether there can be no record, which takes no job to tell. Every step keeps that so.
   */
  public boolean isKnownEmpty() {
    return rdd.getNumPartitions() == 0;
  }

  public Class<T> type() {
    return type;
  }

  /** Returns the records for narrow steps. Shuffle, cache and collect them through this class. */
  public JavaRDD<T> rdd() {
    return rdd;
  }

  public <R> Records<R> map(Class<R> result, Function<T, R> function) {
    return of(spark, result, rdd.map(function));
  }

  public <R> Records<R> flatMap(Class<R> result, Function<T, Iterable<R>> function) {
    return of(spark, result, rdd.flatMap(record -> function.call(record).iterator()));
  }

  public Records<T> filter(Function<T, Boolean> keep) {
    return of(spark, type, rdd.filter(keep));
  }

  /**
   * Returns the records of one alternative of a sealed interface, or all of them as a supertype.
   */
  public <R> Records<R> as(Class<R> other) {
    JavaRDD<R> cast =
        cache == null
            ? rdd.filter(other::isInstance).map(other::cast)
            : unpacked(type, cache, other);
    return new Records<>(spark, other, cast, other == type ? cache : null);
  }

  public Records<T> union(Records<T> other) {
    return of(spark, type, rdd.union(other.rdd));
  }

  /**
   * Hands the records of each key to a function, in an order that depends on their content alone.
   *
   * @param key gives a record or a string
   */
  public <R> Records<R> flatMapGroups(
      Function<T, Object> key, Class<R> result, Function<List<T>, Iterable<R>> function) {
    return flatMapGroups(key, 1, result, function);
  }

  /** As above, in at least that many tasks for each core, so that slow groups even out. */
  public <R> Records<R> flatMapGroups(
      Function<T, Object> key,
      int tasksPerCore,
      Class<R> result,
      Function<List<T>, Iterable<R>> function) {
    if (isKnownEmpty()) {
      return of(spark, result, List.of());
    }
    JavaRDD<List<T>> groups = GroupByKey.byKey(this, key, tasksPerCore);
    return of(spark, result, groups.flatMap(group -> function.call(group).iterator()));
  }

  /**
   * Combines each record with the records of {@code side} that share its key, if any. These records
   * are not shuffled unless the side is too large to broadcast.
   */
  public <S, R> Records<R> lookUp(
      Function<T, Object> key,
      Records<S> side,
      Function<S, Object> sideKey,
      Class<R> result,
      Function2<T, List<S>, R> combine) {
    if (isKnownEmpty() || side.isKnownEmpty()) {
      return map(result, record -> combine.call(record, List.of()));
    }
    return of(spark, result, new LeftJoin<>(key, sideKey, combine).join(this, side));
  }

  /**
   * Merges one value from each partition on the executors, so that the driver gets only a few
   * however many partitions there are.
   *
   * @param merge must not depend on the order, and may change its first argument
   */
  public <A extends Serializable> A reduce(
      Function<Iterator<T>, A> ofPartition, Function2<A, A, A> merge) {
    Function2<byte[], byte[], byte[]> merging =
        (one, other) ->
            one.length == 0
                ? other
                : other.length == 0
                    ? one
                    : SerializationUtils.serialize(
                        merge.call(
                            SerializationUtils.deserialize(one),
                            SerializationUtils.deserialize(other)));
    JavaRDD<byte[]> parts =
        rdd.mapPartitions(
            part -> List.of(SerializationUtils.serialize(ofPartition.call(part))).iterator());
    byte[] all =
        parts.getNumPartitions() <= MOST_RESULTS
            ? parts.fold(new byte[0], merging)
            : parts.treeAggregate(new byte[0], merging, merging, 2, true);
    return all.length == 0
        ? Failable.get(() -> ofPartition.call(Collections.emptyIterator()))
        : SerializationUtils.deserialize(all);
  }

  /** Returns these records, computed once however often they are used. */
  public Records<T> cached() {
    if (cache != null && cache.getStorageLevel().isValid()) {
      return this;
    }
    return unpacking(spark, type, blocks().persist(StorageLevel.MEMORY_AND_DISK()));
  }

  /** Frees the cache. The records can still be used, and are then computed again. */
  public void release() {
    if (cache != null) {
      cache.unpersist(false);
    }
  }

  public long count() {
    return isKnownEmpty() ? 0 : cache != null ? packed().count() : rdd.count();
  }

  /** Brings the records to the driver. Only for what cannot grow with the fleet. */
  public List<T> collect() {
    return isKnownEmpty()
        ? List.of()
        : blocks().collect().stream().flatMap(this::recordsIn).toList();
  }

  /** Brings the records to the driver in order, holding one partition at a time. */
  public Stream<T> stream() {
    Iterable<byte[]> parts = blocks()::toLocalIterator;
    return StreamSupport.stream(parts.spliterator(), false).flatMap(this::recordsIn);
  }

  /** Returns each record's bytes. */
  JavaRDD<byte[]> packed() {
    return blocks().flatMap(block -> Blocks.split(block).iterator());
  }

  private JavaRDD<byte[]> blocks() {
    Class<T> declared = type;
    return cache != null ? cache : rdd.mapPartitions(records -> Blocks.pack(declared, records));
  }

  private Stream<T> recordsIn(byte[] block) {
    return Blocks.unpack(type, block, type).stream();
  }
}
