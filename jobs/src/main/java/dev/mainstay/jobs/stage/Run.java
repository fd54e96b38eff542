package dev.mainstay.jobs.stage;

import dev.mainstay.core.search.Seed;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.table.Store;
import dev.mainstay.jobs.table.Table;
import dev.mainstay.jobs.table.TableRows;
import dev.mainstay.jobs.table.spark.Records;
import java.time.LocalDate;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * What a stage works with. It stays on the driver.
 *
 * @param last null if nothing has been published, or only as of a later date
 */
public record Run(Settings settings, LocalDate asOf, Store store, @Nullable LastRun last) {
  public Run(Settings settings, LocalDate asOf, Store store) {
    this(settings, asOf, store, null);
  }

  /** Returns this run as it would be if a stage table held other records. */
  public <T> Run reading(Table<T> table, Records<T> records) {
    return new Run(settings, asOf, store.reading(table, records), last);
  }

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

  public <S> void write(Records<S> source, List<TableRows<S, ?>> feeds) {
    store.write(source, feeds, asOf);
  }
}
