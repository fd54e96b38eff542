package dev.mainstay.jobs.stage;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;

/**
 * The published run that a new plan starts from.
 *
 * @param settings as its {@code run.json} has them
 * @param files those of a table, by its name; none if it lacks the table, or that is damaged
 */
public record LastRun(
    LocalDate asOf, Map<String, String> settings, Function<String, List<Path>> files) {
  /** Returns some columns of a table. One that the run's release lacked is null. */
  public Records<Row> rows(Store store, OutputTable<?> table, String... columns) {
    List<Path> places = files.apply(table.name());
    return Records.of(
        store.spark(),
        Row.class,
        places.isEmpty()
            ? JavaSparkContext.fromSparkContext(store.spark().sparkContext()).<Row>emptyRDD()
            : store.rows(table, places, columns));
  }

  public <T> Records<T> read(Store store, OutputTable<T> table) {
    return store.typed(table, rows(store, table, table.sparkType().fieldNames()).rdd());
  }
}
