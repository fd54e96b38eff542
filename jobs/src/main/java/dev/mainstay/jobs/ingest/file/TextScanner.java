package dev.mainstay.jobs.ingest.file;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/**
 * Splits delimited text into records and cells.
 *
 * <p>No CSV library would do here: parts of one file are read side by side, which takes exact
 * positions and line counts, and a stray quote must not swallow the rows below it.
 */
final class TextScanner implements Closeable {
  private static final int END = -1;

  private final Reader reader;
  private final char delimiter;
  // How many cells the header has; 0 while it is being looked for.
  private final int width;
  private final String file;
  private final Map<TextGuess, Long> guesses = new EnumMap<>(TextGuess.class);
  private Quoting quoting;
  private char[] buffer = new char[1 << 16];
  private int filled;
  private long discarded;
  // Where the record starts in the buffer. The positions below count from there.
  private int base;
  private int at;
  private int[] bounds = new int[64];
  private final BitSet quoted = new BitSet();
  private int cells;
  private long line;
  private long nextLine;

  TextScanner(
      Reader reader, char delimiter, Quoting quoting, int width, String file, long firstLine) {
    this.width = width;
    this.quoting = quoting;
    this.reader = reader;
    this.delimiter = delimiter;
    this.file = file;
    this.nextLine = firstLine;
  }

  /** Returns how many characters come before the next record. */
  long position() {
    return discarded + base + at;
  }

  long line() {
    return line;
  }

  long nextLine() {
    return nextLine;
  }

  int cells() {
    return cells;
  }

  /** Moves past the next line end, to where a record probably begins. */
  void skipLine() throws IOException {
    while (!endsLine(peek(at))) {
      at++;
    }
    at = afterLineEnd(at);
  }

  boolean next() throws IOException {
    base += at;
    at = 0;
    line = nextLine;
    if (peek(0) == END) {
      return false;
    }
    readRecord();
    if (cells < width && hidesCells()) {
      note(TextGuess.QUOTE_AS_TEXT);
      quoting = Quoting.NEVER;
      readRecord();
      quoting = Quoting.AUTO;
    }
    nextLine++;
    return true;
  }

  /** Returns whether the record has filled cells beyond the header's. */
  boolean overflows() {
    return isFilledFrom(width);
  }

  boolean isFilledFrom(int first) {
    for (int column = first; column < cells; column++) {
      if (isFilled(column)) {
        return true;
      }
    }
    return false;
  }

  void note(TextGuess guess) {
    guesses.putIfAbsent(guess, line);
  }

  Map<TextGuess, Long> guesses() {
    return guesses;
  }

  String cell(int index) {
    String text = new String(buffer, base + bounds[2 * index], length(index));
    return quoted.get(index) ? text.replace("\"\"", "\"") : text;
  }

  boolean isQuoted(int index) {
    return quoted.get(index);
  }

  /** Returns whether a cell is ASCII with nothing to trim, as nearly all are. */
  boolean isPlain(int index) {
    int from = base + bounds[2 * index];
    int to = base + bounds[2 * index + 1];
    int bits = 0;
    for (int i = from; i < to; i++) {
      bits |= buffer[i];
    }
    return from < to
        && bits < 0x80
        && buffer[from] > ' '
        && buffer[from] != '='
        && buffer[to - 1] > ' ';
  }

  /**
   * Returns whether a cell holds anything but spaces, the dashes that rule a list, or a code fence.
   */
  private boolean isFilled(int index) {
    int from = base + bounds[2 * index];
    for (int i = from; i < from + length(index); i++) {
      if (buffer[i] > ' ' && buffer[i] != '-' && buffer[i] != '`') {
        return true;
      }
    }
    return false;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private int length(int index) {
    return bounds[2 * index + 1] - bounds[2 * index];
  }

  /**
   * Returns whether the quotes in a record of one line hide just the tabs or bars that it lacks.
   * Free text holds commas, but hardly ever those.
   */
  private boolean hidesCells() {
    return (delimiter == '\t' || delimiter == '|')
        && quoting == Quoting.AUTO
        && !quoted.isEmpty()
        && nextLine == line
        && StringUtils.countMatches(CharBuffer.wrap(buffer, base, at), delimiter) + 1 == width;
  }

  private void readRecord() throws IOException {
    at = 0;
    cells = 0;
    quoted.clear();
    while (readCell() == delimiter) {
      at++;
    }
    at = afterLineEnd(at);
  }

  /** Reads one cell, and returns the character that ends it. */
  private int readCell() throws IOException {
    int from = afterSpaces(at);
    int close = peek(from) == '"' && quoting != Quoting.NEVER ? closingQuote(from) : END;
    if (close != END) {
      quoted.set(cells);
      add(from + 1, close);
      at = afterSpaces(close + 1);
      return peek(at);
    }
    int end = from;
    int c = peek(end);
    while (c != delimiter && !endsLine(c)) {
      c = peek(++end);
    }
    add(from, end);
    at = end;
    return c;
  }

  /** Returns the quote that closes the cell, or END if the opening one was only a character. */
  private int closingQuote(int open) throws IOException {
    int breaks = 0;
    for (int i = open + 1; peek(i) != END; i++) {
      int c = peek(i);
      if (c == '"' && peek(i + 1) == '"') {
        i++;
      } else if (c == '"') {
        int following = peek(afterSpaces(i + 1));
        if (following == delimiter || endsLine(following)) {
          if (breaks > 0 && quoting == Quoting.AUTO && swallowsRows(open, i)) {
            return END;
          }
          nextLine += breaks;
          return i;
        } else if (breaks > 0 || peek(i - 1) == delimiter) {
          return END;
        }
      } else if (c == '\n' || (c == '\r' && peek(i + 1) != '\n')) {
        breaks++;
      } else if (breaks > 0 && i - open > SizeLimits.CELL_CHARACTERS) {
        return END;
      }
    }
    return END;
  }

  private boolean swallowsRows(int open, int close) throws IOException {
    int end = close;
    while (!endsLine(peek(end))) {
      end++;
    }
    List<String> before = IntStream.range(0, cells).mapToObj(this::cell).toList();
    TextGuess guess =
        QuotedLines.judge(
            before,
            new String(buffer, base + open + 1, close - open - 1),
            new String(buffer, base + close + 1, end - close - 1),
            delimiter,
            width);
    if (guess != null) {
      note(guess);
    }
    return guess == TextGuess.QUOTE_AS_TEXT;
  }

  private void add(int from, int to) {
    SizeLimits.requireCell(to - from, file, line);
    SizeLimits.requireColumns(cells + 1, file, line);
    if (2 * cells == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[2 * cells] = from;
    bounds[2 * cells++ + 1] = to;
  }

  private static boolean endsLine(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private int afterSpaces(int from) throws IOException {
    int end = from;
    while (peek(end) == ' ') {
      end++;
    }
    return end;
  }

  private int afterLineEnd(int end) throws IOException {
    return peek(end) == END ? end : end + (peek(end) == '\r' && peek(end + 1) == '\n' ? 2 : 1);
  }

  private int peek(int offset) throws IOException {
    return base + offset < filled ? buffer[base + offset] : refill(offset);
  }

  private int refill(int offset) throws IOException {
    if (offset > SizeLimits.ROW_CHARACTERS) {
      throw SizeLimits.exceeded(
          file + ", row " + line + ",", "a length above", SizeLimits.ROW_CHARACTERS, "characters");
    }
    filled -= base;
    char[] target = 2 * offset > buffer.length ? new char[2 * buffer.length] : buffer;
    System.arraycopy(buffer, base, target, 0, filled);
    buffer = target;
    discarded += base;
    base = 0;
    while (filled <= offset) {
      int read = reader.read(buffer, filled, buffer.length - filled);
      if (read < 0) {
        return END;
      }
      filled += read;
    }
    return buffer[offset];
  }
}
