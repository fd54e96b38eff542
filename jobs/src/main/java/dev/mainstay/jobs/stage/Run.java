package dev.mainstay.jobs.stage;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.table.Records;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import java.time.LocalDate;
import org.apache.spark.sql.SparkSession;

/** What a stage works with. It stays on the driver. */
public record Run(Settings settings, LocalDate asOf, Store store) {
  public SparkSession spark() {
    return store.spark();
  }

  public Seed seed() {
    return Seed.of(settings.wholeNumber("seed"));
  }

  public <T> Records<T> read(Table<T> table) {
    return store.read(table);
  }

  public <T> Records<T> write(Table<T> table, Records<T> records) {
    return store.write(table, records, asOf);
  }
}
