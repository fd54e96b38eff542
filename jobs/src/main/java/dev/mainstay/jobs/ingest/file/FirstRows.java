package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.UserError;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** The first rows of a sheet, which show what its columns hold without a pass over all of it. */
public record FirstRows(List<@Nullable Object[]> rows) {
  public static final FirstRows NONE = new FirstRows(List.of());

  static final int LONGEST_CELL = 100;
  // These bound the driver's time and memory. Parquet is read a whole row group at a time.
  private static final int MOST_CELLS = 100_000;
  private static final long LARGEST_PART_BYTES = 32L << 20;

  public static FirstRows of(Sheet sheet, int most, Configuration hadoop) {
    List<SheetPart> parts = sheet.parts();
    if (parts.isEmpty() || (!sheet.isForReading() && parts.get(0).bytes() > LARGEST_PART_BYTES)) {
      return NONE;
    }
    int width = sheet.header().size();
    List<@Nullable Object[]> rows = new ArrayList<>();
    try (RowCursor cursor = sheet.open(parts.get(0), IntStream.range(0, width).toArray(), hadoop)) {
      while (rows.size() < most && rows.size() * width < MOST_CELLS && cursor.next()) {
        @Nullable Object[] cells = new Object[width];
        for (int column = 0; column < width; column++) {
          Object cell = cursor.cell(column);
          cells[column] = cell instanceof String text ? StringUtils.left(text, LONGEST_CELL) : cell;
        }
        if (!cursor.overflows() && !ReportRows.isPageFurniture(cells, sheet)) {
          rows.add(cells);
        }
      }
    } catch (IOException | UserError fault) {
      // Reading reports a fault in a column that counts, and one in any other must stop nothing.
      Outage.rethrowIfCauseOf(fault);
    }
    return new FirstRows(rows);
  }
}
