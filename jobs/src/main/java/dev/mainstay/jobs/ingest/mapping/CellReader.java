package dev.mainstay.jobs.ingest.mapping;

import dev.mainstay.jobs.ingest.cell.DecimalMark;
import dev.mainstay.jobs.ingest.cell.FormCounts;
import dev.mainstay.jobs.ingest.cell.Words;
import dev.mainstay.jobs.table.Schema;
import java.io.Serializable;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of one column as its field's type: text, {@code Double}, {@code Boolean}, or a
 * time as {@link DateReader} gives it. A cell that will not do gives a {@link CellFault}.
 */
public record CellReader(Field field, CodeMapping codes, DateReader dates, NumberReader numbers)
    implements Serializable {
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d+)?[eE]\\+\\d\\d");
  private static final double FIRST_INEXACT_WHOLE = 0x1p53;
  private static final int SAP_ORDER_DIGITS = 12;

  /** Returns the reader of a column that is not in any file. */
  static CellReader of(InputSource source, Field field) {
    return of(source, field, false, false);
  }

  static CellReader of(InputSource source, Field field, boolean from1904, boolean hasUnitColumn) {
    return new CellReader(
        field,
        CodeMapping.of(source, field),
        DateReader.of(source, from1904),
        NumberReader.of(source, field, hasUnitColumn));
  }

  CellReader with(DateReader other) {
    return new CellReader(field, codes, other, numbers);
  }

  CellReader with(NumberReader other) {
    return new CellReader(field, codes, dates, other);
  }

  /** Returns whether the column holds one of a few words. */
  public boolean isCoded() {
    return !codes.plain().isEmpty();
  }

  /** Returns the words that a coded column may hold. */
  public List<String> allowed() {
    return CodeMapping.allowed(field);
  }

  /** Returns what a code in this column means, or null if nothing says. */
  public @Nullable String meaning(String code) {
    return codes.meaning(code);
  }

  /** Reads a value from the settings, where no column's evidence can settle its form. */
  @Nullable Object readSetting(String text) {
    FormCounts formCounts = new FormCounts();
    formCounts.addDate(text);
    if (field.isTime() && !formCounts.doubtful().isEmpty()) {
      return CellFault.of("bad_date", "can be read two ways. Write it as 2024-01-31");
    }
    DateReader asWritten = new DateReader(dates.order(), false, false, dates.zone());
    CellReader reader = with(numbers.with(DecimalMark.POINT)).with(asWritten);
    Object value = text.isBlank() ? null : reader.read(text.strip(), "");
    return value instanceof OffsetDateTime ? (Object) DateReader.onItsClock(value) : value;
  }

  /**
   * Reads a cell.
   *
   * @param unit the unit or currency that its row or its header gives; empty if none
   */
  @Nullable Object read(Object cell, String unit) {
    if (isCoded()) {
      return word(Words.of(cell));
    }
    String meaning = codes.mapped().isEmpty() ? null : codes.meaning(Words.of(cell));
    Object value = meaning == null ? cell : meaning;
    if (value instanceof String text
        && Words.isSpreadsheetError(text)
        && !field.name().equals("description")) {
      return CellFault.of(
          "spreadsheet_error",
          "is a spreadsheet's error, or a formula saved without its value. Open the workbook, put it right, and save it");
    } else if (!field.isTime() && !field.isNumber()) {
      return text(value);
    } else if (value instanceof String text && (text.isEmpty() || Words.meansNoValue(text))) {
      return null;
    }
    return field.isTime() ? dates.read(value) : numbers.read(value, unit);
  }

  private @Nullable Object text(Object cell) {
    String text = Words.of(cell);
    // Assets or orders whose ids were rounded alike would pass for one.
    boolean rounded =
        cell instanceof Double number
            ? Math.abs(number) >= FIRST_INEXACT_WHOLE
            : text.indexOf('+') > 0 && ROUNDED.matcher(text).matches();
    if (rounded && field.name().endsWith("_id")) {
      return CellFault.of(
          "rounded_id", "has been rounded by a spreadsheet. Export the column as text");
    }
    // SAP's tables pad an order's number, and its lists do not.
    if (text.length() == SAP_ORDER_DIGITS && field.isOrderNumber() && StringUtils.isNumeric(text)) {
      text = StringUtils.stripStart(text, "0");
    }
    // pandas writes 12 as 12.0 in a column with gaps.
    if (text.endsWith(".0")
        && field.isOrderNumber()
        && StringUtils.isNumeric(Strings.CS.removeEnd(text, ".0"))) {
      text = Strings.CS.removeEnd(text, ".0");
    }
    return text.isEmpty() || text.equals("NULL") || text.equals("#N/A") ? null : text;
  }

  private @Nullable Object word(String cell) {
    String meaning = codes.meaning(cell);
    if (meaning != null && codes.restsOnDeletionFlag(cell)) {
      return new StatusTokens.Flagged(meaning);
    } else if (meaning != null) {
      return field.type() == Schema.Type.BOOLEAN ? (Object) Boolean.valueOf(meaning) : meaning;
    } else if (CodeMapping.isStatus(field) || Words.meansNoValue(cell)) {
      return null;
    }
    return CellFault.of(
        field.name().equals("type") ? "unknown_type" : "unknown_value",
        "is not one of "
            + String.join(", ", CodeMapping.allowed(field))
            + ". Correct it, or map it in "
            + codes.key());
  }
}
