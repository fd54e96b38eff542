package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.Words;
import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The different values in a column, as long as they are few. */
final class ColumnValues implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int FEW = 40;
  private static final int SHOWN = 6;
  private static final int LONGEST = 100;

  // The first in alphabetical order, so that the order of the rows decides nothing.
  private final TreeSet<String> values = new TreeSet<>();
  private boolean gaps;

  void add(@Nullable Object cell) {
    String text = cell == null ? "" : StringUtils.left(Words.of(cell), LONGEST);
    if (text.isEmpty() || Words.meansNoValue(text)) {
      gaps = true;
    } else if (values.add(text) && values.size() > FEW + 1) {
      values.pollLast();
    }
  }

  void addAll(ColumnValues other) {
    other.values.forEach(this::add);
    gaps |= other.gaps;
  }

  Set<String> values() {
    return values;
  }

  boolean areFew() {
    return !values.isEmpty() && values.size() <= FEW;
  }

  boolean hasGaps() {
    return gaps;
  }

  /** Returns whether some rows differ from others. */
  boolean vary() {
    return values.size() + (gaps ? 1 : 0) > 1;
  }

  /** Returns whether every value is a word for yes or no. */
  boolean areFlags() {
    return areFew() && values.stream().allMatch(value -> flag(value) != null);
  }

  /** Returns the values that mean yes, or no; none unless all are flags. */
  List<String> marked(boolean answer) {
    return values.stream()
        .filter(value -> areFlags() && Boolean.valueOf(answer).equals(flag(value)))
        .toList();
  }

  /** Returns a value as yes or no; null if it is neither. F is no only beside T. */
  @Nullable Boolean flag(String value) {
    boolean letters = values.contains("T") || values.contains("t");
    return (letters && value.matches("(?i)[tf]"))
        ? Boolean.valueOf(value.equalsIgnoreCase("t"))
        : CodeMapping.flag(value);
  }

  /** Lists the first values, for a message. */
  String listed() {
    return values.stream().limit(SHOWN).map(Words::quote).collect(Collectors.joining(", "))
        + (values.size() > SHOWN ? " and more" : "");
  }
}
