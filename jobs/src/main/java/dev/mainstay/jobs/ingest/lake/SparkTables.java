package dev.mainstay.jobs.ingest.lake;

import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.Secrets;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.file.FileOptions;
import dev.mainstay.jobs.ingest.file.Sheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * Opens the tables that only Spark can read. Each is copied once, and closing removes the copies.
 */
public final class SparkTables implements AutoCloseable {
  // How far above a file to look for the folder of a table.
  private static final int LEVELS_ABOVE_PARTITIONS = 3;

  private final SparkSession spark;
  private final Supplier<SparkSession> sql;
  private final Configuration hadoop;
  private final Path copies;
  private final Map<String, Sheet> opened = new HashMap<>();
  private final List<TableVersion> versions = new ArrayList<>();
  private final Set<Path> plainFolders = new HashSet<>();
  private boolean copied;

  /**
   * Touches no storage until a table is opened.
   *
   * @param sql gives a session whose settings may be changed
   * @param copies a folder of its own that every node can reach
   */
  public SparkTables(SparkSession spark, Supplier<SparkSession> sql, Path copies) {
    this.spark = spark;
    this.sql = sql;
    this.hadoop = spark.sparkContext().hadoopConfiguration();
    this.copies = copies;
  }

  public SparkSession spark() {
    return spark;
  }

  /** Returns the version of each Delta or Iceberg table that has been opened. */
  public List<TableVersion> versions() {
    return List.copyOf(versions);
  }

  /** Opens what was found under the input: a table's folder, or else a plain file. */
  public Sheet found(DataFile file, FileOptions options) throws IOException {
    FileSystem files = file.path().getFileSystem(hadoop);
    if (!files.getFileStatus(file.path()).isDirectory()) {
      if (!plainFolders.contains(file.path().getParent()) && file.isParquet(hadoop)) {
        requireOutsideTables(file, files);
      }
      return file.sheet(options, hadoop);
    }
    TableFormat format = TableFormat.of(files, file.path()).orElseThrow();
    Callable<Snapshot> read =
        switch (format) {
          case DELTA -> () -> DeltaFolder.read(file, files, sql.get());
          case ICEBERG -> () -> IcebergFolder.read(file, files, sql.get());
          default ->
              throw UserError.invalid(
                  "%s is a %s table, and its files also hold rows that were changed or deleted. Read it through Spark's catalog with input.TABLE.table, or export it as Parquet."
                      .formatted(file.name(), format.title()));
        };
    return open(file.name(), "the " + format.title() + " table " + file.name(), options, read);
  }

  /** Opens a table or view of the catalog. */
  public Sheet table(String name, FileOptions options) {
    return open(
        name, name + " from Spark's catalog", options, () -> CatalogTable.read(name, sql.get()));
  }

  /** Opens the result of a query on the catalog, which is called {@code label} in messages. */
  public Sheet query(String query, String label, FileOptions options) {
    return open(
        label,
        label + " from Spark's catalog",
        options,
        () -> CatalogTable.query(query, sql.get()));
  }

  private Sheet open(String name, String subject, FileOptions options, Callable<Snapshot> read) {
    return opened.computeIfAbsent(
        subject,
        key -> {
          try {
            Snapshot snapshot = read.call();
            copied = true;
            Sheet sheet =
                CopiedSheet.write(
                    name, snapshot, new Path(copies, UUID.randomUUID().toString()), options);
            Optional.ofNullable(snapshot.version()).ifPresent(versions::add);
            return sheet;
          } catch (Exception e) {
            throw TableFailure.of(subject, e);
          }
        });
  }

  /** A path or a glob may reach into a table, past the log that says which files still count. */
  private void requireOutsideTables(DataFile file, FileSystem files) throws IOException {
    int levels = LEVELS_ABOVE_PARTITIONS;
    for (Path folder = file.path().getParent();
        folder != null && levels > 0 && plainFolders.add(folder);
        folder = folder.getParent()) {
      levels -= folder.getName().contains("=") ? 0 : 1;
      Optional<TableFormat> format;
      try {
        format = TableFormat.of(files, folder);
      } catch (IOException mayNotBeListed) {
        Outage.rethrowIfCauseOf(mayNotBeListed);
        return;
      }
      if (format.isPresent()) {
        plainFolders.clear();
        throw UserError.invalid(
            "%s is only a part of the %s table %s, and may hold rows that were changed or deleted. Give that folder as the path."
                .formatted(file.name(), format.get().title(), Secrets.mask(folder.toString())));
      }
    }
  }

  @Override
  public void close() {
    try {
      if (copied) {
        copies.getFileSystem(hadoop).delete(copies, true);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
