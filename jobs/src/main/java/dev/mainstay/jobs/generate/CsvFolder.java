package dev.mainstay.jobs.generate;

import static java.util.Objects.requireNonNullElse;

import dev.mainstay.jobs.output.Location;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** The CSV files of a synthetic export. Large ones are streamed; small ones may gain any column. */
final class CsvFolder implements Closeable {
  private static final DateTimeFormatter MINUTES =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
  private static final MathContext SIX_DIGITS = new MathContext(6);

  private final Location folder;
  private final Map<String, Writer> streams = new LinkedHashMap<>();
  private final Map<String, List<Cells>> small = new LinkedHashMap<>();

  /** One row of a small table. */
  static final class Cells {
    private final Map<String, Object> byColumn = new LinkedHashMap<>();

    Cells with(String column, @Nullable Object value) {
      byColumn.put(column, requireNonNullElse(value, ""));
      return this;
    }
  }

  CsvFolder(Location folder) {
    this.folder = folder;
  }

  /** Writes the next line of a large table, whose first line is its header. */
  void line(String table, @Nullable Object... cells) {
    StringBuilder line = new StringBuilder();
    for (int i = 0; i < cells.length; i++) {
      line.append(i == 0 ? "" : ",").append(text(cells[i]));
    }
    try {
      streams.computeIfAbsent(table, this::open).append(line).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds a row to a small table, to be filled in. */
  Cells row(String table) {
    Cells row = new Cells();
    small.computeIfAbsent(table, absent -> new ArrayList<>()).add(row);
    return row;
  }

  @Override
  public void close() throws IOException {
    small.forEach(
        (table, rows) -> {
          List<String> header =
              rows.stream().flatMap(row -> row.byColumn.keySet().stream()).distinct().toList();
          line(table, header.toArray());
          rows.forEach(
              row ->
                  line(
                      table,
                      header.stream()
                          .map(column -> row.byColumn.getOrDefault(column, ""))
                          .toArray()));
        });
    for (Writer stream : streams.values()) {
      stream.close();
    }
  }

  private Writer open(String table) {
    try {
      return new BufferedWriter(
          new OutputStreamWriter(
              folder.fileSystem().create(folder.child(table + ".csv").path(), true),
              StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(@Nullable Object cell) {
    if (cell instanceof Double number) {
      return BigDecimal.valueOf(number).round(SIX_DIGITS).stripTrailingZeros().toPlainString();
    }
    if (cell instanceof LocalDateTime time) {
      return MINUTES.format(time);
    }
    if (cell instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT);
    }
    return cell == null ? "" : StringEscapeUtils.escapeCsv(cell.toString());
  }
}
