package dev.mainstay.jobs.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.function.Failable;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Replaces some tables in one pass over their source. Each attempt at a task writes files of its
 * own aside, and only those of the attempts that Spark counted are moved in.
 *
 * @param folders one for each feed
 */
record MultiTableWriter<S>(
    List<TableRows<S, ?>> feeds,
    List<Path> folders,
    LocalDate asOf,
    Broadcast<SerializableConfiguration> hadoop)
    implements Serializable {
  private static final String ASIDE = "_temporary";

  /** One feed's open file. */
  private record Outlet<S, T>(TableRows<S, T> feed, Function<T, Row> row, ParquetWriter<Row> file)
      implements Closeable {
    void add(S source) throws Exception {
      for (T record : feed.rows().call(source)) {
        file.write(row.apply(record));
      }
    }

    @Override
    public void close() throws IOException {
      file.close();
    }
  }

  void deliver(JavaRDD<S> source) throws IOException {
    FileSystem files = folders.get(0).getFileSystem(hadoop.value().value());
    for (Path folder : folders) {
      if (!files.delete(folder, true) && files.exists(folder)) {
        throw new IOException("cannot delete " + folder);
      }
    }
    // Even an empty table needs a file, to hold its columns.
    List<Long> attempts =
        source.getNumPartitions() == 0
            ? List.of(Failable.get(() -> write(Collections.emptyIterator(), 0)))
            : source
                .mapPartitions(
                    part -> List.of(write(part, TaskContext.get().taskAttemptId())).iterator())
                .collect();
    for (Path folder : folders) {
      for (int part = 0; part < attempts.size(); part++) {
        Path file = new Path(folder, String.format(Locale.ROOT, "part-%05d.parquet", part));
        if (!files.rename(aside(folder, attempts.get(part)), file)) {
          throw new IOException("cannot move " + file + " into place");
        }
      }
      files.delete(new Path(folder, ASIDE), true);
    }
  }

  private long write(Iterator<S> part, long attempt) throws Exception {
    List<Outlet<S, ?>> outlets = new ArrayList<>();
    try (Closeable unused = () -> IOUtils.close(outlets.toArray(Closeable[]::new))) {
      for (int i = 0; i < feeds.size(); i++) {
        outlets.add(open(feeds.get(i), aside(folders.get(i), attempt)));
      }
      while (part.hasNext()) {
        S source = part.next();
        for (Outlet<S, ?> outlet : outlets) {
          outlet.add(source);
        }
      }
    }
    return attempt;
  }

  private <T> Outlet<S, T> open(TableRows<S, T> feed, Path file) throws IOException {
    Table<T> table = feed.table();
    return new Outlet<>(
        feed,
        table.rowWriter(asOf),
        ParquetRowWriter.open(file, table.sparkType(), hadoop.value().value()));
  }

  private static Path aside(Path folder, long attempt) {
    return new Path(folder, ASIDE + "/" + attempt);
  }
}
