package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.config.UserError;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * A delimited text file, plain or gzipped.
 *
 * @param units the row of units below the header; empty if there is none
 * @param body the rows below the header
 * @param partBytes the size of the parts into which a plain file is cut
 */
record TextSheet(
    DataFile file,
    Dialect dialect,
    List<String> header,
    long headerRow,
    List<String> units,
    List<List<String>> titles,
    SheetPart body,
    long partBytes)
    implements Sheet {
  /** The Hadoop setting for the size of a part. */
  static final String PART_BYTES = "mainstay.input.partBytes";

  private static final long DEFAULT_PART_BYTES = 16L << 20;
  private static final int HEAD_BYTES = 1 << 16;
  private static final int GZIP_RATIO = 6;
  // The last is for a file of one column, whose cells may hold decimal commas.
  private static final String DELIMITERS = ",;\t|\u001f";
  private static final List<String> DELIMITER_NAMES =
      List.of("commas", "semicolons", "tabs", "bars");

  /** How the text was saved. */
  record Dialect(boolean gzipped, Encoding encoding, char delimiter, Quoting quoting)
      implements Serializable {
    boolean canSeek() {
      return !gzipped && encoding.unit() > 0;
    }
  }

  static TextSheet of(DataFile file, boolean gzipped, FileOptions options, Configuration hadoop)
      throws IOException {
    byte[] head;
    try (InputStream in = gzipped ? new GZIPInputStream(file.open(hadoop)) : file.open(hadoop)) {
      head = in.readNBytes(HEAD_BYTES);
    }
    Encoding encoding = Encoding.of(head, options.encoding());
    Dialect dialect = null;
    UserError excess = null;
    HeaderSearch.Candidate header = null;
    String delimiters = options.delimiter() == null ? DELIMITERS : options.delimiter().toString();
    for (int i = 0; i < delimiters.length(); i++) {
      Dialect tried = new Dialect(gzipped, encoding, delimiters.charAt(i), options.quoting());
      HeaderSearch.Candidate found = null;
      try {
        found = findHeader(file, tried, options, hadoop).orElse(null);
      } catch (UserError e) {
        excess = excess == null ? e : excess;
      }
      boolean unsplit =
          tried.delimiter() == '\u001f' && header != null && header.cells().size() == 1;
      if (found != null
          && (header == null || unsplit || HeaderSearch.BY_FIT.compare(found, header) > 0)) {
        header = found;
        dialect = tried;
      }
    }
    // A limit that only a wrong separator breaks is no fault of the file.
    if (excess != null && (header == null || header.known() == 0)) {
      throw excess;
    } else if (header == null || dialect == null) {
      throw HeaderSearch.nothingIn(file.name(), options);
    }
    if (dialect.quoting() == Quoting.AUTO && isPrintedList(dialect, header.cells())) {
      dialect = new Dialect(gzipped, encoding, dialect.delimiter(), Quoting.NEVER);
    }
    long from = dialect.canSeek() ? header.end().to() : encoding.markBytes();
    long bytes = file.bytes() * (gzipped ? GZIP_RATIO : 1);
    SheetPart body = new SheetPart(from, Long.MAX_VALUE, header.end().lines() + 1, bytes, true);
    long partBytes = hadoop.getLong(PART_BYTES, DEFAULT_PART_BYTES) & ~1L;
    List<String> names = new ArrayList<>(header.cells());
    if (hasRowNames(file, dialect, body, names.size(), hadoop)) {
      names.add(0, "");
    }
    return new TextSheet(
        file, dialect, names, header.row(), header.units(), header.titles(), body, partBytes);
  }

  /** R begins each row with its name, in quotes or counting from 1, and gives that no header. */
  private static boolean hasRowNames(
      DataFile file, Dialect dialect, SheetPart body, int width, Configuration hadoop)
      throws IOException {
    Set<Object> names = new HashSet<>();
    try (TextRows rows = open(file, dialect, body, width + 1, hadoop)) {
      boolean overflows = false;
      while (names.size() < SizeLimits.ROWS_ABOVE_HEADER && rows.next()) {
        Object name = rows.cell(0);
        if (rows.cells() != width + 1
            || name == null
            || !names.add(name)
            || !(rows.isQuoted(0) || name.equals(Integer.toString(names.size())))) {
          return false;
        }
        // A separator at the end of each line is no further cell.
        overflows |= rows.cell(width) != null;
      }
      return overflows;
    }
  }

  // A list with a bar at each end of its lines, as SAP prints one, quotes nothing.
  private static boolean isPrintedList(Dialect dialect, List<String> header) {
    return dialect.delimiter() == '|'
        && header.get(0).isEmpty()
        && header.get(header.size() - 1).isEmpty();
  }

  private static Optional<HeaderSearch.Candidate> findHeader(
      DataFile file, Dialect dialect, FileOptions options, Configuration hadoop)
      throws IOException {
    HeaderSearch search = new HeaderSearch(options);
    SheetPart all = new SheetPart(dialect.encoding().markBytes(), Long.MAX_VALUE, 1, 0, true);
    try (TextRows rows = open(file, dialect, all, 0, hadoop)) {
      boolean more = true;
      while (more && rows.next()) {
        more = search.offer(rows, rows.cells(), rows.extent());
      }
    }
    return search.best();
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public String form() {
    int known = DELIMITERS.indexOf(dialect.delimiter());
    String separators =
        known == DELIMITER_NAMES.size()
            ? "one column"
            : "separated by " + (known < 0 ? dialect.delimiter() : DELIMITER_NAMES.get(known));
    return "%s%s, %s, header in row %s"
        .formatted(
            dialect.gzipped() ? "gzip, " : "", dialect.encoding().label(), separators, headerRow);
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
    if (!dialect.canSeek() || file.bytes() - body.from() <= partBytes) {
      return List.of(body);
    }
    List<SheetPart> parts = new ArrayList<>();
    for (long from = body.from(); from < file.bytes(); from += partBytes) {
      long bytes = Math.min(partBytes, file.bytes() - from);
      parts.add(new SheetPart(from, from + bytes, body.firstRow(), bytes, parts.isEmpty()));
    }
    return parts;
  }

  @Override
  public boolean impliesDecimalPoint() {
    return dialect.delimiter() == ',';
  }

  @Override
  public RowCursor open(SheetPart part, int[] columns, Configuration hadoop) throws IOException {
    return open(file, dialect, part, header.size(), hadoop);
  }

  private static TextRows open(
      DataFile file, Dialect dialect, SheetPart part, int width, Configuration hadoop)
      throws IOException {
    Encoding encoding = dialect.encoding();
    // A part that has no place yet looks back one character, in case a line begins right at it.
    long origin = part.placed() ? part.from() : part.from() - encoding.unit();
    FSDataInputStream raw = file.open(hadoop);
    InputStream in = raw;
    if (dialect.gzipped()) {
      in = new GZIPInputStream(raw, HEAD_BYTES);
      in.skipNBytes(origin);
    } else if (origin < file.bytes()) {
      raw.seek(origin);
    } else {
      raw.close();
      in = InputStream.nullInputStream();
    }
    long firstLine = dialect.canSeek() ? part.firstRow() : 1;
    TextScanner scanner =
        new TextScanner(
            encoding.reader(in),
            dialect.delimiter(),
            dialect.quoting(),
            width,
            file.name(),
            firstLine);
    if (!part.placed()) {
      scanner.skipLine();
    }
    return new TextRows(scanner, encoding, origin, part);
  }
}
