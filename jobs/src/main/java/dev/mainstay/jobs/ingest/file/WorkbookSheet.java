package dev.mainstay.jobs.ingest.file;

import static java.util.Objects.requireNonNull;

import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.ingest.workbook.Workbook;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * The worksheet of a workbook that holds the table.
 *
 * @param encoding the one that the settings name for a web page, if any
 */
record WorkbookSheet(
    DataFile file,
    FileKind kind,
    @Nullable String encoding,
    String tab,
    String name,
    String form,
    List<String> header,
    List<String> units,
    List<List<String>> titles,
    long rowsAbove,
    boolean countsFrom1904)
    implements Sheet {
  private static final int ZIP_RATIO = 4;

  /** Takes the worksheet that the settings name, or else the one with the most known headers. */
  static WorkbookSheet of(DataFile file, FileKind kind, FileOptions options, Configuration hadoop)
      throws IOException {
    Workbook workbook = Workbooks.open(file, kind, options.encoding(), hadoop);
    Map<String, HeaderSearch.Candidate> headers = new LinkedHashMap<>();
    for (String tab : workbook.tabs()) {
      if (options.sheet() == null || tab.equalsIgnoreCase(options.sheet())) {
        findHeader(new WorkbookRows(workbook, file.name(), tab, 0), options)
            .ifPresent(row -> headers.put(tab, row));
      }
    }
    if (headers.isEmpty()) {
      throw noTable(file, kind, workbook, options);
    }
    int known = headers.values().stream().mapToInt(HeaderSearch.Candidate::known).max().orElse(0);
    List<String> best =
        headers.keySet().stream()
            .filter(tab -> requireNonNull(headers.get(tab)).known() == known)
            .toList();
    String tab = best.get(0);
    if (best.size() > 1 && known > 0) {
      throw UserError.invalid(
          "%s has several worksheets that could be the table: %s. Name one with sheet = \"%s\", or list a source for each."
              .formatted(file.name(), String.join(", ", best), tab));
    }
    HeaderSearch.Candidate header = requireNonNull(headers.get(tab));
    return new WorkbookSheet(
        file,
        kind,
        options.encoding(),
        tab,
        workbook.tabs().size() == 1 ? file.name() : file.name() + "#" + tab,
        workbook.form() + ", worksheet " + Words.quote(tab) + ", header in row " + header.row(),
        header.cells(),
        header.units(),
        header.titles(),
        header.end().lines(),
        workbook.countsFrom1904());
  }

  private static Optional<HeaderSearch.Candidate> findHeader(
      WorkbookRows rows, FileOptions options) {
    HeaderSearch search = new HeaderSearch(options);
    boolean more = true;
    while (more && rows.next()) {
      more = search.offer(rows, rows.cells(), new SheetPart.Extent(0, 0, rows.number()));
    }
    return search.best();
  }

  private static UserError noTable(
      DataFile file, FileKind kind, Workbook workbook, FileOptions options) {
    if (options.sheet() != null) {
      return UserError.invalid(
          "%s has no table in a worksheet called %s. Its worksheets are %s."
              .formatted(file.name(), options.sheet(), String.join(", ", workbook.tabs())));
    }
    return (kind == FileKind.WEB_PAGE || kind == FileKind.WEB_ARCHIVE)
            && options.headerRow() == null
        ? UserError.invalid(
            "%s is a %s without a table. Export it again, or open it in Excel and save it as .xlsx."
                .formatted(file.name(), workbook.form()))
        : HeaderSearch.nothingIn(file.name(), options);
  }

  @Override
  public boolean isForReading() {
    return true;
  }

  @Override
  public String unit(int column) {
    return column < units.size() ? units.get(column) : "";
  }

  @Override
  public List<SheetPart> parts() {
    return List.of(SheetPart.whole(file.bytes() * (kind == FileKind.ZIP ? ZIP_RATIO : 1)));
  }

  @Override
  public RowCursor open(SheetPart part, int[] columns, Configuration hadoop) throws IOException {
    return new WorkbookRows(
        Workbooks.open(file, kind, encoding, hadoop), file.name(), tab, rowsAbove);
  }
}
