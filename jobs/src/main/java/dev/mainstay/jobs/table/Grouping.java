package dev.mainstay.jobs.table;

import static org.apache.spark.sql.functions.col;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.collections4.iterators.PeekingIterator;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * The pipeline's one shuffle. Rows travel as the key's hash and the record's bytes: Spark sorts a
 * lone long by radix, spills it cheaply, and compiles the plan once for every record type.
 */
final class Grouping {
  private static final StructType KEYED =
      new StructType()
          .add("hash", DataTypes.LongType, false)
          .add("record", DataTypes.BinaryType, false);

  private Grouping() {}

  static <T> JavaRDD<List<T>> byKey(Records<T> records, Function<T, Object> key, int tasksPerCore) {
    Class<T> type = records.type();
    JavaRDD<Row> keyed =
        records
            .rdd()
            .map(
                record ->
                    RowFactory.create(
                        Packing.fingerprint(key.call(record)), Packing.pack(type, record)));
    int cores = records.spark().sparkContext().defaultParallelism();
    int waves = Math.max(tasksPerCore, (keyed.getNumPartitions() + cores - 1) / cores);
    return records
        .spark()
        .createDataFrame(keyed, KEYED)
        .repartition(waves * cores, col("hash"))
        .sortWithinPartitions("hash")
        .javaRDD()
        .mapPartitions(Grouping::runsOfEqualHash)
        .flatMap(run -> byExactKey(unpackInOrder(type, run), key).values().iterator());
  }

  static <T> List<T> unpackInOrder(Class<T> type, Collection<byte[]> packed) {
    return packed.stream().sorted(Arrays::compare).map(each -> Packing.unpack(type, each)).toList();
  }

  static <T> Map<Object, List<T>> byExactKey(List<T> records, Function<T, Object> key)
      throws Exception {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    for (T record : records) {
      groups.computeIfAbsent(key.call(record), absent -> new ArrayList<>()).add(record);
    }
    return groups;
  }

  private static Iterator<List<byte[]>> runsOfEqualHash(Iterator<Row> sorted) {
    PeekingIterator<Row> rows = new PeekingIterator<>(sorted);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return rows.hasNext();
      }

      @Override
      public List<byte[]> next() {
        long hash = rows.element().getLong(0);
        List<byte[]> run = new ArrayList<>();
        while (rows.hasNext() && rows.peek().getLong(0) == hash) {
          run.add((byte[]) rows.next().get(1));
        }
        return run;
      }
    };
  }
}
