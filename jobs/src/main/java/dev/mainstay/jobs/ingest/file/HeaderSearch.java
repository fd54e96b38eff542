package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Finds the header among the first rows of a sheet, below any titles and export details. */
final class HeaderSearch {
  /**
   * A row that may be the header.
   *
   * @param known how many of its cells are headers that the settings or a preset name
   * @param end where the next row begins, or the one after the units
   * @param units what the next row holds, if that is nothing but units; else empty
   */
  record Candidate(
      List<String> cells,
      long row,
      int known,
      SheetPart.Extent end,
      List<String> units,
      List<List<String>> titles) {
    int filled() {
      return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  static final Comparator<Candidate> BY_FIT =
      Comparator.comparingInt(Candidate::known).thenComparingInt(Candidate::filled);

  private final FileOptions options;
  private final List<Candidate> candidates = new ArrayList<>();

  HeaderSearch(FileOptions options) {
    this.options = options;
  }

  /** Takes the next filled row, and returns whether more are wanted. */
  boolean offer(RowCursor rows, int width, SheetPart.Extent end) {
    Integer named = options.headerRow();
    if (named != null && rows.number() != named && candidates.isEmpty()) {
      return rows.number() < named;
    }
    List<String> cells = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Object cell = rows.cell(column);
      cells.add(cell == null ? "" : Words.of(cell));
    }
    long known =
        cells.stream().map(Words::key).distinct().filter(options.knownHeaders()::contains).count();
    candidates.add(new Candidate(cells, rows.number(), (int) known, end, List.of(), List.of()));
    return candidates.size() <= SizeLimits.ROWS_ABOVE_HEADER;
  }

  /** Returns the first row with the most known headers; with none, the first of full width. */
  Optional<Candidate> best() {
    Optional<Candidate> header =
        options.headerRow() == null ? likeliest() : candidates.stream().findFirst();
    return header.map(this::withNeighbours);
  }

  /** Returns the filled cells of each row above the header. */
  private List<List<String>> titles(Candidate header) {
    return candidates.stream()
        .filter(row -> row.row() < header.row())
        .map(
            row ->
                row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .map(cell -> StringUtils.left(cell, FirstRows.LONGEST_CELL))
                    .toList())
        .filter(cells -> !cells.isEmpty())
        .toList();
  }

  private Optional<Candidate> likeliest() {
    int known = candidates.stream().mapToInt(Candidate::known).max().orElse(0);
    List<Candidate> tied = candidates.stream().filter(row -> row.known() == known).toList();
    int[] widths = tied.stream().mapToInt(Candidate::filled).sorted().toArray();
    return tied.stream().filter(row -> row.filled() >= widths[widths.length / 2]).findFirst();
  }

  private Candidate withNeighbours(Candidate header) {
    List<Candidate> below = candidates.subList(candidates.indexOf(header) + 1, candidates.size());
    List<String> units = UnitsRow.of(below.stream().map(Candidate::cells).toList());
    return new Candidate(
        header.cells(),
        header.row(),
        header.known(),
        (units.isEmpty() ? header : below.get(0)).end(),
        units,
        titles(header));
  }

  static UserError nothingIn(String name, FileOptions options) {
    return UserError.invalid(
        options.headerRow() == null
            ? name + " is empty: it has not even a header. Export it again, or remove it."
            : name + " has nothing in row " + options.headerRow() + ", which header_row names.");
  }
}
