package dev.mainstay.jobs.report.gather;

import dev.mainstay.jobs.report.page.Labels;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * The first rows of a table.
 *
 * @param all how many the table has
 */
public record Excerpt<T>(List<T> rows, long all) {
  static final int ROWS = 25;

  /** Takes the first rows of each partition. */
  static <T> Excerpt<T> of(Stream<T> candidates, Comparator<T> order, long all) {
    return new Excerpt<>(candidates.sorted(order).limit(ROWS).toList(), all);
  }

  /** Says where to find the rest; nothing if there is none. */
  public String rest(String table) {
    return Labels.firstOf(rows.size(), all, table);
  }
}
