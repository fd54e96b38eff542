package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.Currencies;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.file.ReportRows;
import dev.mainstay.jobs.ingest.file.RowCursor;
import dev.mainstay.jobs.ingest.file.TextGuess;
import java.io.Closeable;
import java.io.IOException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A cursor over the typed rows of one part of a file. It passes over repeated headers. */
public final class InputRows implements Closeable {
  private static final String TOTALS = "totals_row";
  private static final String PAGE = "page_row";

  /** The reasons given to rows that are left out, though nothing is wrong with them. */
  public static final Set<String> LEFT_OUT = Set.of(TOTALS, PAGE, RowFilter.DROPPED);

  private static final int MOST_CODES = 200;

  private final InputFile file;
  private final RowCursor rows;
  private final List<String> header;
  private final int[] columns;
  // Those that a cell merged over several orders must not give to each.
  private final int[] amounts;
  private final @Nullable Object[] cells;
  private final ColumnBinding[] bindings;
  private final int width;
  private final @Nullable UndoneWork undone;
  private final List<Map<String, Code>> codes = new ArrayList<>();

  /** A code that has been read before. */
  private static final class Code {
    private final @Nullable Object value;
    private long rows;

    Code(@Nullable Object value) {
      this.value = value;
    }
  }

  InputRows(InputFile file, RowCursor rows) {
    this.file = file;
    this.rows = rows;
    this.header = file.sheet().header();
    this.columns = file.layout().columns();
    this.amounts =
        file.layout().bindings().stream()
            .filter(binding -> file.table() == InputTable.WORK_ORDERS && binding.field().isMoney())
            .flatMapToInt(binding -> IntStream.of(binding.formedColumns()))
            .toArray();
    this.undone = UndoneWork.in(file);
    this.cells = new Object[header.size()];
    this.bindings = file.layout().bindings().toArray(ColumnBinding[]::new);
    this.width =
        Math.max(
            file.table().fields().size(),
            1 + Arrays.stream(bindings).mapToInt(ColumnBinding::position).max().orElse(0));

    file.layout().bindings().forEach(binding -> codes.add(new HashMap<>()));
  }

  /** Returns the next row, or null after the last. */
  public @Nullable InputRow next() throws IOException {
    while (rows.next()) {
      for (int column : columns) {
        cells[column] = rows.cell(column);
      }
      for (int column : amounts) {
        cells[column] = rows.repeatsCellAbove(column) ? null : cells[column];
      }
      if (!repeatsHeader()) {
        return read();
      }
    }
    return null;
  }

  /** Returns, for each coded column, how many rows had each code. */
  public Map<String, Map<String, Long>> codes() {
    Map<String, Map<String, Long>> counts = new TreeMap<>();
    for (int i = 0; i < bindings.length; i++) {
      String column = bindings[i].field().name();
      codes
          .get(i)
          .forEach(
              (code, seen) ->
                  counts.computeIfAbsent(column, none -> new TreeMap<>()).put(code, seen.rows));
    }
    return counts;
  }

  public Map<TextGuess, Long> guesses() {
    return rows.guesses();
  }

  @Override
  public void close() throws IOException {
    rows.close();
  }

  private InputRow read() {
    InputTable table = file.table();
    @Nullable Object[] values = new Object[width];
    if (rows.overflows()) {
      String detail =
          "The row has more cells than the header, so they may have slipped. Put quotes around any text or number that holds the separator.";
      return new InputRow(
          table, rows.number(), values, List.of(CellFault.of("extra_cells", detail)));
    }
    for (RowFilter filter : file.layout().filters()) {
      if (!filter.passes(cells[filter.column()])) {
        CellFault dropped = CellFault.of(RowFilter.DROPPED, filter.detail());
        return new InputRow(table, rows.number(), values, List.of(dropped));
      }
    }
    List<CellFault> faults = new ArrayList<>(0);
    boolean dated = false;
    for (int i = 0; i < bindings.length; i++) {
      ColumnBinding binding = bindings[i];
      Object value =
          binding.reader().isCoded() ? code(binding, codes.get(i)) : binding.read(cells, header);

      if (value instanceof CellFault fault) {
        faults.add(fault);
      } else if (value == null && isNeeded(binding.field())) {
        faults.add(
            CellFault.of(
                "missing_value",
                binding.field().name() + " is empty. Fill it in, or remove the row."));
      } else {
        values[binding.position()] = value;
        dated |= value instanceof Long || value instanceof OffsetDateTime;
      }
    }
    settle(values);
    if (undone != null && values[table.position("status")] == null && undone.shows(cells)) {
      values[table.position("status")] = "open";
    }
    // A star alone may also mark a life, so it names a total only in a row that will not do.
    boolean unusable = !faults.isEmpty() || (!dated && table == InputTable.WORK_ORDERS);
    if (((!dated || unusable) && isTotal())
        || (unusable && !dated && (isStarred() || isSubtotal()))) {
      faults = List.of(CellFault.of(TOTALS, "The row only sums up the others."));
    } else if (unusable
        && file.sheet().isForReading()
        && ReportRows.isPageFurniture(allCells(), file.sheet())) {
      faults = List.of(CellFault.of(PAGE, "The row is a title or a page number of the report."));
    }
    if (!file.rules().keywords().isEmpty()
        && values[table.position("component")] == null
        && values[table.position("description")] instanceof String description) {
      values[table.position("component")] = file.rules().component(description);
    }
    return new InputRow(table, rows.number(), values, faults);
  }

  /**
   * Settles the values that depend on others of their row. Its times are put on the clock of the
   * first, so that an order keeps its true length when the clocks change.
   */
  private void settle(@Nullable Object[] values) {
    ZoneOffset clock = null;
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof OffsetDateTime time) {
        clock = clock == null ? time.getOffset() : clock;
        values[i] = DateReader.onItsClock(time.withOffsetSameInstant(clock));
      } else if (values[i] instanceof StatusTokens.Flagged status) {
        values[i] = status.given(values[file.table().position("cost")]);
      }
    }
  }

  // An order's start can follow from its end, and a count on the class's clock can stand for hours.
  private boolean isNeeded(Field field) {
    return field.column().required()
        && !field.name().equals("start")
        && !(field.isHours() && file.layout().fills(field.onClock()));
  }

  private @Nullable Object code(ColumnBinding binding, Map<String, Code> seen) {
    Object cell = null;
    for (int choice = 0; cell == null && choice < binding.choices().size(); choice++) {
      cell = cells[binding.choices().get(choice).get(0)];
    }
    Code code = cell == null ? null : seen.get(Words.of(cell));
    if (code == null) {
      code = new Code(binding.read(cells, header));
      if (cell != null && seen.size() < MOST_CODES) {
        seen.put(Words.of(cell), code);
      }
    }
    code.rows++;
    return code.value;
  }

  private boolean repeatsHeader() {
    for (int column : columns) {
      if (!(cells[column] instanceof String text && text.equalsIgnoreCase(header.get(column)))) {
        return false;
      }
    }
    return columns.length > 0;
  }

  private boolean isStarred() {
    return ReportRows.filled(allCells()).stream().limit(1).anyMatch(ReportRows::isStars);
  }

  /** Returns whether the row's only words are a total's label, and perhaps its group's name. */
  private boolean isSubtotal() {
    List<String> words =
        ReportRows.filled(allCells()).stream()
            .filter(cell -> Character.isLetter(cell.charAt(0)))
            .toList();
    return words.size() <= 2 && words.stream().anyMatch(ReportRows::mentionsTotal);
  }

  private @Nullable Object[] allCells() {
    return IntStream.range(0, cells.length).mapToObj(rows::cell).toArray();
  }

  /** Returns whether the row's only words name a total. */
  private boolean isTotal() {
    boolean named = false;
    for (int column = 0; column < cells.length; column++) {
      if (rows.cell(column) instanceof String text
          && Character.isLetter(text.charAt(0))
          && Currencies.named(text) == null) {
        if (!ReportRows.isTotal(text)) {
          return false;
        }
        named = true;
      }
    }
    return named;
  }
}
