package dev.mainstay.jobs.table;

import dev.mainstay.core.numeric.Memo;
import dev.mainstay.jobs.table.spark.Records;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.collections4.IteratorUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;

/** A folder of Parquet tables: output tables under {@code tables}, the rest under {@code stage}. */
public final class Store {
  private final SparkSession spark;
  private final Supplier<SparkSession> sql;
  private final Path outputTables;
  private final Path stageTables;
  private final Map<String, Records<?>> handedOn;
  private final Map<String, Records<?>> inPlace;
  private final Map<String, Boolean> knownEmpty;
  private final Broadcast<SerializableConfiguration> hadoop;
  private long mostStageRows = Long.MAX_VALUE;

  public Store(SparkSession spark, Path root) {
    this.spark = spark;
    this.sql = Memo.once(() -> ownSession(spark));
    this.outputTables = new Path(root, "tables");
    this.stageTables = new Path(root, "stage");
    this.handedOn = new ConcurrentHashMap<>();
    this.inPlace = Map.of();
    this.knownEmpty = new ConcurrentHashMap<>();
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    this.hadoop = context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
  }

  private static SparkSession ownSession(SparkSession callers) {
    SparkSession own = callers.newSession();
    own.conf().set("spark.sql.datetime.java8API.enabled", true);
    own.conf().set("spark.sql.parquet.datetimeRebaseModeInWrite", "CORRECTED");
    own.conf().set("spark.sql.parquet.datetimeRebaseModeInRead", "CORRECTED");
    return own;
  }

  private Store(Store other, Path outputTables, Map<String, Records<?>> inPlace) {
    this.inPlace = inPlace;
    this.mostStageRows = other.mostStageRows;
    this.spark = other.spark;
    this.sql = other.sql;
    this.outputTables = outputTables;
    this.stageTables = other.stageTables;
    this.handedOn = other.handedOn;
    this.knownEmpty = other.knownEmpty;
    this.hadoop = other.hadoop;
  }

  /** Returns a store with the same stage tables, whose output tables are in another folder. */
  public Store withOutputTablesIn(Path folder) {
    return new Store(this, folder, inPlace);
  }

  /**
   * Returns a store that reads these records in the place of a table's, and is otherwise the same.
   */
  public <T> Store reading(Table<T> table, Records<T> records) {
    Map<String, Records<?>> all = new HashMap<>(inPlace);
    all.put(table.name(), records);
    return new Store(this, outputTables, all);
  }

  public SparkSession spark() {
    return spark;
  }

  /**
   * Returns a session for Spark SQL, whose settings may be changed. It is opened only when first
   * asked for, since Spark SQL takes seconds to start and most runs do without it.
   */
  public SparkSession sqlSession() {
    return sql.get();
  }

  /** Returns a folder for files that a stage removes before it ends. */
  public Path temporary() {
    return new Path(stageTables, "_temporary");
  }

  /** From now on, hands on a stage table with more rows than this without writing it. */
  public void writeStageTablesUpTo(long rows) {
    mostStageRows = rows;
  }

  /** Frees what was cached for later stages. */
  public void release() {
    handedOn.values().forEach(Records::release);
    handedOn.clear();
  }

  public Path path(Table<?> table) {
    return new Path(table instanceof OutputTable ? outputTables : stageTables, table.name());
  }

  /**
   * Replaces a table.
   *
   * @return the same rows; cached if the table is one that a later stage reads
   */
  public <T> Records<T> write(Table<T> table, Records<T> records, LocalDate asOf) {
    Records<T> kept = records;
    if (table instanceof StageTable) {
      kept = records.cached();
      Optional.ofNullable(handedOn.put(table.name(), kept)).ifPresent(Records::release);
      if (mostStageRows < Long.MAX_VALUE && kept.count() > mostStageRows) {
        return kept;
      }
    }
    write(kept, List.of(new TableRows<T, T>(table, List::of)), asOf);
    return kept;
  }

  /** Replaces several tables in one pass over their source, and caches none. */
  public <S> void write(Records<S> source, List<TableRows<S, ?>> feeds, LocalDate asOf) {
    List<Path> folders = feeds.stream().map(feed -> path(feed.table())).toList();
    feeds.forEach(feed -> knownEmpty.put(feed.table().name(), source.isKnownEmpty()));
    try {
      new MultiTableWriter<>(feeds, folders, asOf, hadoop).deliver(source.rdd());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads a table. A stage table that this store has just written comes from Spark's cache. */
  public <T> Records<T> read(Table<T> table) {
    Records<?> cached = inPlace.getOrDefault(table.name(), handedOn.get(table.name()));
    if (cached != null) {
      return cached.as(table.type());
    }
    if (knownEmpty.getOrDefault(table.name(), false)) {
      return Records.of(spark, table.type(), List.<T>of());
    }
    return typed(
        table,
        table instanceof OutputTable<T> flat
            ? rows(flat, table.sparkType().fieldNames())
            : frame(table).javaRDD());
  }

  /** Returns some columns of an output table, without making records of them. */
  public JavaRDD<Row> rows(OutputTable<?> table, String... columns) {
    return rows(table, List.of(path(table)), columns);
  }

  /** As above, from some files or folders of that table that lie elsewhere. */
  public JavaRDD<Row> rows(OutputTable<?> table, List<Path> places, String... columns) {
    StructType all = table.sparkType();
    StructType some =
        new StructType(Stream.of(columns).map(name -> all.apply(name)).toArray(StructField[]::new));
    return Failable.get(
        () ->
            new ParquetRowReader(some, hadoop)
                .read(JavaSparkContext.fromSparkContext(spark.sparkContext()), places));
  }

  /** Returns how many rows a table has, with no Spark job. */
  public long count(Table<?> table) {
    return Failable.get(() -> ParquetRowReader.count(path(table), hadoop.value().value()));
  }

  /** Returns whether a table has no row, without opening it in Spark SQL. */
  public boolean isEmpty(Table<?> table) {
    Records<?> cached = handedOn.get(table.name());
    return (cached == null ? count(table) : cached.count()) == 0;
  }

  /** Returns a table for Spark SQL to filter or total without making records of it. */
  public Dataset<Row> frame(Table<?> table) {
    // Spark 4 asks the thread's session, not the frame's, whether a date is a LocalDate.
    SparkSession.setActiveSession(sql.get());
    // A bracket or a star in the folder's name is not a pattern.
    return sql.get()
        .read()
        .schema(table.sparkType())
        .option("__globPaths__", false)
        .parquet(path(table).toString());
  }

  /** Returns the records in rows that have all of the table's columns, in order. */
  public <T> Records<T> typed(Table<T> table, JavaRDD<Row> rows) {
    return Records.of(
        spark,
        table.type(),
        rows.mapPartitions(
            part -> IteratorUtils.transformedIterator(part, table.rowReader()::apply)));
  }
}
