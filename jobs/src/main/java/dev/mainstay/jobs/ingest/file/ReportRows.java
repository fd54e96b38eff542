package dev.mainstay.jobs.ingest.file;

import dev.mainstay.jobs.ingest.cell.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Tells the rows that a report prints around its data: totals, page numbers, repeated titles. */
public final class ReportRows {
  private static final Set<String> TOTAL_WORDS =
      Set.of(
          "total",
          "totals",
          "grandtotal",
          "subtotal",
          "sum",
          "summe",
          "gesamt",
          "gesamtergebnis",
          "totalgeneral",
          "somme",
          "result",
          "overallresult",
          "ergebnis",
          "zwischensumme",
          "gesamtsumme",
          "soustotal");
  private static final Pattern PAGE_NUMBER =
      Pattern.compile("(?i)(page|seite):? ?\\d+( ?(/|of|von|sur|de) ?\\d+)?");
  private static final Pattern CLOSING_NOTE =
      Pattern.compile(
          "(?i)(printed|generated|exported|gedruckt)( on| by| at| am|:| \\d).*|end of report|\\(?\\d+ (rows?|records?)( \\w+)?\\)?\\.?");

  private ReportRows() {}

  /** Returns whether a cell is a word for a total, and nothing else. */
  public static boolean isTotal(String cell) {
    return TOTAL_WORDS.contains(Words.key(cell));
  }

  /** Returns whether a cell begins or ends with such a word, as "Total for Mixer 1" does. */
  public static boolean mentionsTotal(String cell) {
    String words = Words.spaced(cell);
    return isTotal(cell)
        || isTotal(StringUtils.substringBefore(words, " "))
        || isTotal(StringUtils.substringAfterLast(words, " "));
  }

  /** Returns whether a cell is the stars by which SAP marks a total or a subtotal. */
  public static boolean isStars(String cell) {
    return cell.startsWith("*") && cell.matches("\\*+( .*)?");
  }

  /** Returns whether a row only repeats the header or a title, or numbers its page. */
  public static boolean isPageFurniture(@Nullable Object[] cells, Sheet sheet) {
    List<String> filled = filled(cells);
    return filled.isEmpty()
        || PAGE_NUMBER.matcher(filled.get(0)).matches()
        || (filled.size() <= 2 && CLOSING_NOTE.matcher(filled.get(0)).matches())
        || sheet.titles().contains(filled)
        || IntStream.range(0, cells.length)
            .allMatch(
                column ->
                    cells[column] == null || sheet.header().get(column).equals(cells[column]));
  }

  public static List<String> filled(@Nullable Object[] cells) {
    return Arrays.stream(cells).filter(Objects::nonNull).map(Words::of).toList();
  }
}
