package dev.mainstay.jobs.ingest.layout;

import dev.mainstay.jobs.ingest.file.RowCursor;
import dev.mainstay.jobs.ingest.file.Sheet;
import dev.mainstay.jobs.ingest.file.SheetPart;
import dev.mainstay.jobs.ingest.file.TextGuess;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** A sheet whose rows take some of their cells from the rows above, and so are read in one part. */
public record ReportSheet(Sheet printed, Layout layout) implements Sheet {
  /** How a report says once what holds for several rows. */
  public interface Layout extends Serializable {
    /** Returns the headers of the columns that it adds to the sheet's own. */
    List<String> added();

    String description();

    /** Returns what fills in each row in turn, and is false for one that holds no data itself. */
    Predicate<@Nullable Object[]> filler(Sheet printed);
  }

  @Override
  public String name() {
    return printed.name();
  }

  @Override
  public List<String> header() {
    return Stream.concat(printed.header().stream(), layout.added().stream()).toList();
  }

  @Override
  public String unit(int column) {
    return printed.unit(column);
  }

  @Override
  public boolean isForReading() {
    return true;
  }

  @Override
  public List<List<String>> titles() {
    return printed.titles();
  }

  @Override
  public String form() {
    return printed.form() + ", " + layout.description();
  }

  @Override
  public List<SheetPart> parts() {
    List<SheetPart> parts = printed.parts();
    SheetPart first = parts.get(0);
    return List.of(
        new SheetPart(
            first.from(),
            Long.MAX_VALUE,
            first.firstRow(),
            parts.stream().mapToLong(SheetPart::bytes).sum(),
            true));
  }

  @Override
  public boolean countsFrom1904() {
    return printed.countsFrom1904();
  }

  @Override
  public boolean impliesDecimalPoint() {
    return printed.impliesDecimalPoint();
  }

  @Override
  public RowCursor open(SheetPart part, int[] columns, Configuration hadoop) throws IOException {
    int width = printed.header().size();
    RowCursor rows = printed.open(part, IntStream.range(0, width).toArray(), hadoop);
    Predicate<@Nullable Object[]> filler = layout.filler(printed);
    @Nullable Object[] cells = new Object[width + layout.added().size()];
    return new RowCursor() {
      @Override
      public boolean next() throws IOException {
        while (rows.next()) {
          for (int column = 0; column < cells.length; column++) {
            cells[column] = column < width ? rows.cell(column) : null;
          }
          if (filler.test(cells)) {
            return true;
          }
        }
        return false;
      }

      @Override
      public long number() {
        return rows.number();
      }

      @Override
      public @Nullable Object cell(int column) {
        return cells[column];
      }

      @Override
      public boolean overflows() {
        return rows.overflows();
      }

      @Override
      public boolean repeatsCellAbove(int column) {
        return rows.repeatsCellAbove(column);
      }

      @Override
      public Map<TextGuess, Long> guesses() {
        return rows.guesses();
      }

      @Override
      public void close() throws IOException {
        rows.close();
      }
    };
  }
}
