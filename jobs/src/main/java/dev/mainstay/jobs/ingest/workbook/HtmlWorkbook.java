package dev.mainstay.jobs.ingest.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.apache.james.mime4j.MimeException;
import org.apache.james.mime4j.stream.EntityState;
import org.apache.james.mime4j.stream.MimeConfig;
import org.apache.james.mime4j.stream.MimeTokenStream;
import org.apache.spark.sql.Row;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jsoup.parser.StreamParser;
import org.jspecify.annotations.Nullable;

/**
 * A web page or a web archive, as Maximo and SAP hand out a list under the name .xls. Each page is
 * a worksheet, in which its tables stand one below the other, as they do in Excel.
 */
public final class HtmlWorkbook implements Workbook {
  private static final int HEAD_BYTES = 4096;
  // More than any row takes.
  private static final int TAIL_BYTES = 1 << 20;
  // The most that a browser takes.
  private static final int MOST_COLUMNS_SPANNED = 1000;
  private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([\\w-]+)");

  private final String form;
  private final Map<String, Page> pages;

  private record Page(byte[] bytes, Charset charset) {
    /** A parser closes whatever is open, so only the text itself shows that it was cut short. */
    boolean endsInTable() {
      // From an even place, for UTF-16.
      int from = Math.max(0, bytes.length - TAIL_BYTES) & ~1;
      String tail = new String(bytes, from, bytes.length - from, charset).toLowerCase(Locale.ROOT);
      return StringUtils.lastIndexOfAny(tail, "<tr", "<td")
          > StringUtils.lastIndexOfAny(tail, "</table", "</body", "</html");
    }
  }

  private HtmlWorkbook(String form, Map<String, Page> pages) {
    this.form = form;
    this.pages = pages;
  }

  /**
   * Opens a web page.
   *
   * @param charset its encoding, unless it names one itself
   */
  public static HtmlWorkbook ofPage(byte[] file, Charset charset) {
    return new HtmlWorkbook("web page", Map.of("page 1", page(file, charset)));
  }

  /** Opens an MHTML archive. */
  public static HtmlWorkbook ofArchive(byte[] file) throws IOException {
    Map<String, Page> pages = new LinkedHashMap<>();
    MimeTokenStream parts =
        new MimeTokenStream(MimeConfig.copy(MimeConfig.PERMISSIVE).setMaxContentLen(-1).build());
    parts.parse(new ByteArrayInputStream(file));
    try {
      for (EntityState at = parts.getState();
          at != EntityState.T_END_OF_STREAM;
          at = parts.next()) {
        if (at == EntityState.T_BODY
            && parts.getBodyDescriptor().getMimeType().equals("text/html")) {
          Charset charset = charset(parts.getBodyDescriptor().getCharset(), UTF_8);
          byte[] page = parts.getDecodedInputStream().readAllBytes();
          pages.put("page " + (pages.size() + 1), page(page, charset));
        }
      }
    } catch (MimeException e) {
      throw new IOException(e.getMessage(), e);
    }
    return new HtmlWorkbook("web archive", pages);
  }

  private static Page page(byte[] bytes, Charset otherwise) {
    Matcher named =
        CHARSET.matcher(new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), ISO_8859_1));
    return new Page(bytes, named.find() ? charset(named.group(1), otherwise) : otherwise);
  }

  // Whatever can be read to name itself is not UTF-16, and what claims to be ASCII often is not.
  private static Charset charset(@Nullable String name, Charset otherwise) {
    return name != null
            && name.matches("(?i)(?!.*(ascii|utf-?16|unicode))[a-z][\\w-]*")
            && Charset.isSupported(name)
        ? Charset.forName(name)
        : otherwise;
  }

  @Override
  public String form() {
    return form;
  }

  @Override
  public List<String> tabs() {
    return List.copyOf(pages.keySet());
  }

  @Override
  public Rows rows(String tab) throws IOException {
    Page page = requireNonNull(pages.get(tab));
    if (page.endsInTable()) {
      throw new EOFException("it ends in the middle of a table");
    }
    Reader text = new InputStreamReader(new ByteArrayInputStream(page.bytes()), page.charset());
    return new TableRows(new StreamParser(Parser.htmlParser()).parse(text, "").iterator());
  }

  /** Takes each row out of the page as it is read, so that the page is never whole in memory. */
  private static final class TableRows implements Rows {
    private final Iterator<Element> completed;
    // For each column, the last row that a cell from above reaches.
    private final Map<Integer, Long> spannedTo = new HashMap<>();
    private long number;

    TableRows(Iterator<Element> completed) {
      this.completed = completed;
    }

    @Override
    public @Nullable Row next() {
      while (completed.hasNext()) {
        Element element = completed.next();
        if (element.nameIs("tr")) {
          Row row = new Row(++number, cells(element));
          element.remove();
          return row;
        }
      }
      return null;
    }

    private List<Cell> cells(Element row) {
      List<Cell> cells = new ArrayList<>();
      int column = 0;
      for (Element cell : row.children()) {
        if (cell.nameIs("td") || cell.nameIs("th")) {
          while (spannedTo.getOrDefault(column, 0L) >= number) {
            column++;
          }
          int below = span(cell, "rowspan") - 1;
          int end = column + Math.min(MOST_COLUMNS_SPANNED, span(cell, "colspan"));
          cells.add(new Cell(column, cell.text(), below));
          for (; column < end; column++) {
            spannedTo.put(column, number + below);
          }
        }
      }
      return cells;
    }

    private static int span(Element cell, String attribute) {
      return Math.max(1, NumberUtils.toInt(cell.attr(attribute).strip()));
    }
  }
}
