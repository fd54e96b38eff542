package dev.mainstay.jobs.ingest;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.input.Input;
import dev.mainstay.jobs.input.InputFile;
import dev.mainstay.jobs.input.InputRow;
import dev.mainstay.jobs.input.InputRows;
import dev.mainstay.jobs.input.InputTable;
import dev.mainstay.jobs.input.Slice;
import dev.mainstay.jobs.input.sheet.DataFile;
import dev.mainstay.jobs.table.Records;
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

/** Reads the input's slices as facts, and sends a tally of each to the driver. */
final class Scan implements Serializable {
  private static final long serialVersionUID = 1;

  private final List<InputFile> files;
  private final List<Slice> slices;
  private final long horizon;
  private final boolean parametersAlone;
  private final SerializableConfiguration hadoop;
  private final CollectionAccumulator<Tally> tallies;

  /**
   * Prepares to read.
   *
   * @param horizon when the future begins
   */
  Scan(Input input, long horizon, SparkSession spark) {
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

  Records<Fact> facts(SparkSession spark) {
    return Records.of(
        spark, Fact.class, Slice.shareOut(slices, spark).flatMap(slice -> new Cursor(slice)));
  }

  /** Fails if a file could not be read to its end. */
  void requireReadWhole() {
    Tally failed =
        tallies.value().stream()
            .filter(tally -> tally.failure() != null)
            .min(Comparator.comparingInt(Tally::slice))
            .orElse(null);
    if (failed != null) {
      throw UserError.invalid(requireNonNull(failed.failure()));
    }
  }

  /** Returns each file's tally. */
  List<Tally> tallies() {
    requireReadWhole();
    // A task that ran twice has sent its tally twice.
    Map<Integer, Tally> bySlice = new TreeMap<>();
    tallies.value().forEach(tally -> bySlice.put(tally.slice(), tally));
    List<Tally> byFile = files.stream().map(file -> new Tally(-1)).toList();
    for (Tally tally : bySlice.values()) {

      byFile.get(slices.get(tally.slice()).file()).add(tally);
    }
    return byFile;
  }

  /**
   * The facts of one slice. A fault of the file ends it quietly, and reaches the user by the tally.
   */
  private final class Cursor implements Iterator<Fact> {
    private final Slice slice;
    private final InputFile file;
    private final FactMaker maker;
    private final Tally tally;
    private final Deque<Fact> ready = new ArrayDeque<>();
    private @Nullable InputRows rows;
    private boolean ended;

    Cursor(int position) {
      slice = slices.get(position);
      file = files.get(slice.file());
      maker = new FactMaker(file, slice.file(), horizon, parametersAlone);
      tally = new Tally(position);
      org.apache.spark.util.TaskCompletionListener closer = task -> close();
      TaskContext.get().addTaskCompletionListener(closer);
    }

    @Override
    public boolean hasNext() {
      if (ready.isEmpty() && !ended) {
        try {
          advance();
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
    public Fact next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Fact fact = ready.remove();
      tally.date(fact, horizon);
      return fact;
    }

    private void advance() throws IOException {
      if (rows == null) {
        rows = file.open(slice.part(), hadoop.value());
      }
      InputRow row = rows.next();
      if (row == null) {
        tally.finish(rows);
      } else {
        tally.count(row);
        maker.read(row, ready::add);
      }
    }

    private void close() {
      ended = true;
      org.apache.hadoop.io.IOUtils.closeStream(rows);
      rows = null;
    }
  }
}
