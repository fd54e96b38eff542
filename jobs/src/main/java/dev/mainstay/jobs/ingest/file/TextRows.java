package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.ingest.cell.Words;
import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of one part of a text file. */
final class TextRows implements RowCursor {
  private final TextScanner scanner;
  private final Encoding encoding;
  private final SheetPart part;

  private final long origin;
  private final long start;

  /** Reads from a scanner that stands at {@code origin}. */
  TextRows(TextScanner scanner, Encoding encoding, long origin, SheetPart part) {
    this.scanner = scanner;
    this.encoding = encoding;
    this.origin = origin;
    this.part = part;

    this.start = position();
  }

  @Override
  public boolean next() throws IOException {
    while (position() < part.to() && scanner.next()) {
      if (scanner.line() >= part.firstRow() && scanner.isFilledFrom(0)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public long number() {
    return scanner.line();
  }

  int cells() {
    return scanner.cells();
  }

  boolean isQuoted(int column) {
    return scanner.isQuoted(column);
  }

  @Override
  public @Nullable Object cell(int column) {
    if (column >= scanner.cells()) {
      return null;
    }
    String scanned = scanner.cell(column);
    return scanner.isPlain(column) ? scanned : Words.clean(decode(scanned));
  }

  @Override
  public boolean overflows() {
    return scanner.overflows();
  }

  @Override
  public SheetPart.Extent extent() {
    return new SheetPart.Extent(start, position(), scanner.nextLine() - part.firstRow());
  }

  @Override
  public Map<TextGuess, Long> guesses() {
    return scanner.guesses();
  }

  @Override
  public void close() throws IOException {
    scanner.close();
  }

  private long position() {
    return origin + scanner.position() * encoding.unit();
  }

  private String decode(String scanned) {
    for (int i = 0; encoding.decodesCells() && i < scanned.length(); i++) {
      if (scanned.charAt(i) >= 0x80) {
        String text = Encoding.asUtf8(scanned);
        if (text != null) {
          return text;
        }
        scanner.note(TextGuess.WINDOWS_1252);
        return Encoding.asWindows(scanned);
      }
    }
    return scanned;
  }
}
