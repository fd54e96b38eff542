package dev.mainstay.bench.baseline;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;

/** The least that Spark can do with a plant's work orders or readings. */
public final class BareSpark {
  private static final String ORDERS =
      "work_order_id STRING, asset_id STRING, component STRING, type STRING, start TIMESTAMP_NTZ, downtime_h DOUBLE, cost DOUBLE";

  private static final String READINGS =
      "asset_id STRING, asset_class STRING, time TIMESTAMP_NTZ, signal STRING, level DOUBLE";

  /** What to do with the rows. */
  public enum Job {
    /** Copy them to Parquet, with Spark's default settings. */
    COPY,
    /** The same, in an order that has nothing to do with asset or time. */
    SCATTER,
    /** Shuffle and sort them by asset on the way, in one task for each core and wave. */
    FLOOR,
    /** The same for readings of signals. */
    SORT_READINGS
  }

  private BareSpark() {}

  /** Takes a job, a CSV file or a Parquet folder, and the folder to write. */
  public static void main(String[] arguments) {
    SparkSession spark =
        SparkSession.builder().master("local[2]").config("spark.ui.enabled", false).getOrCreate();
    Job job = Job.valueOf(arguments[0]);
    Dataset<Row> orders =
        arguments[1].endsWith(".csv")
            ? spark
                .read()
                .schema(job == Job.SORT_READINGS ? READINGS : ORDERS)
                .option("header", true)
                .option("timestampNTZFormat", "yyyy-MM-dd HH:mm")
                .option("mode", "FAILFAST")
                .csv(arguments[1])
            : spark.read().parquet(arguments[1]);
    orders =
        switch (job) {
          case COPY -> orders;
          case SCATTER ->
              orders
                  .repartition(8, col("work_order_id"))
                  .sortWithinPartitions(xxhash64(col("work_order_id")));
          case FLOOR ->
              orders.repartition(4, col("asset_id")).sortWithinPartitions("asset_id", "start");
          case SORT_READINGS ->
              orders.repartition(4, col("asset_id")).sortWithinPartitions("asset_id", "time");
        };
    orders.write().mode(SaveMode.Overwrite).parquet(arguments[2]);
    spark.stop();
  }
}
