package dev.mainstay.jobs.ingest.row;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.file.DataFile;
import dev.mainstay.jobs.ingest.mapping.Input;
import dev.mainstay.jobs.ingest.mapping.InputFile;
import dev.mainstay.jobs.ingest.mapping.InputRow;
import dev.mainstay.jobs.ingest.mapping.InputRows;
import dev.mainstay.jobs.ingest.mapping.InputTable;
import dev.mainstay.jobs.ingest.mapping.Slice;
import dev.mainstay.jobs.table.spark.Records;
import java.io.EOFException;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.zip.ZipException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** Reads the input's slices as rows, and sends a tally of each to the driver. */
public final class Scan implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<InputFile> files;
  private final List<Slice> slices;
  private final long horizon;
  private final boolean keepsText;
  private final boolean parametersAlone;
  private final SerializableConfiguration hadoop;
  private final CollectionAccumulator<ReadCounts> tallies;

  /**
   * Prepares to read.
   *
   * @param horizon when the future begins
   */
  public Scan(Input input, long horizon, boolean keepsText, SparkSession spark) {
    this.keepsText = keepsText;
    this.files = input.files();
    this.slices = input.slices();
    this.horizon = horizon;
    this.parametersAlone =
        files.stream()
            .noneMatch(
                file ->
                    file.layout().fills("asset_id")
                        || (file.table().suffices() && file.table() != InputTable.PARAMETERS));
    this.hadoop = new SerializableConfiguration(spark.sparkContext().hadoopConfiguration());
    this.tallies = spark.sparkContext().collectionAccumulator();
  }

  public Records<ParsedRow> parsedRows(SparkSession spark) {
    return Records.of(
        spark, ParsedRow.class, Slice.shareOut(slices, spark).flatMap(slice -> new Cursor(slice)));
  }

  /** Fails if a file could not be read to its end. */
  public void requireReadWhole() {
    ReadCounts failed =
        tallies.value().stream()
            .filter(tally -> tally.failure() != null)
            .min(Comparator.comparingInt(ReadCounts::slice))
            .orElse(null);
    if (failed != null) {
      throw UserError.invalid(requireNonNull(failed.failure()));
    }
  }

  /** Returns each file's tally. */
  public List<ReadCounts> tallies() {
    requireReadWhole();
    // A task that ran twice has sent its tally twice.
    Map<Integer, ReadCounts> bySlice = new TreeMap<>();
    tallies.value().forEach(tally -> bySlice.put(tally.slice(), tally));
    List<ReadCounts> byFile = files.stream().map(file -> new ReadCounts(-1)).toList();
    for (ReadCounts tally : bySlice.values()) {

      byFile.get(slices.get(tally.slice()).file()).add(tally);
    }
    return byFile;
  }

  /**
   * The rows of one slice. A fault of the file ends it quietly, and reaches the user by the tally.
   */
  private final class Cursor implements Iterator<ParsedRow> {
    private final Slice slice;
    private final InputFile file;
    private final RowParser parser;
    private final ReadCounts tally;
    private final Deque<ParsedRow> ready = new ArrayDeque<>();
    private @Nullable InputRows rows;
    private boolean readToEnd;
    private boolean ended;

    Cursor(int position) {
      slice = slices.get(position);
      file = files.get(slice.file());
      parser = new RowParser(file, slice.file(), horizon, parametersAlone, keepsText);
      tally = new ReadCounts(position);
      org.apache.spark.util.TaskCompletionListener closer = task -> close();
      TaskContext.get().addTaskCompletionListener(closer);
    }

    @Override
    public boolean hasNext() {
      if (ready.isEmpty() && !ended) {
        try {
          boolean more = true;
          while (ready.isEmpty() && more) {
            more = advance();
          }
        } catch (UserError e) {
          tally.fail(e.getMessage());
        } catch (ZipException | EOFException e) {
          tally.fail(DataFile.unreadable(file.name(), e).getMessage());
        } catch (IOException e) {
          throw new UncheckedIOException("cannot read " + file.name(), e);
        }
        if (ready.isEmpty()) {
          close();
          tallies.add(tally);
        }
      }
      return !ready.isEmpty();
    }

    @Override
    public ParsedRow next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      ParsedRow parsed = ready.remove();
      tally.date(parsed, horizon);
      return parsed;
    }

    /** Returns whether there may be more. The readings that were held come before the end. */
    private boolean advance() throws IOException {
      if (rows == null) {
        rows = file.open(slice.part(), hadoop.value());
      }
      InputRow row = readToEnd ? null : rows.next();
      if (row != null) {
        tally.count(row);
        parser.read(row, ready::add);
      } else if (!readToEnd) {
        readToEnd = true;
        tally.finish(rows);
        parser.finish(ready::add);
      }
      return !readToEnd;
    }

    private void close() {
      ended = true;
      org.apache.hadoop.io.IOUtils.closeStream(rows);
      rows = null;
    }
  }
}
