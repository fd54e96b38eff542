package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Factor;
import java.util.List;
import java.util.regex.Pattern;

/** Reads the numbers in the cells of a factor. */
final class FactorCells {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("[-+]?(0,\\d+|[\\d.]+,(\\d{1,2}|\\d{4,}))");
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

  private FactorCells() {}

  /**
   * Returns whether cells have a decimal comma: one of them has a comma that cannot part thousands.
   */
  static boolean hasDecimalComma(List<String> cells) {
    return cells.stream()
        .anyMatch(cell -> cell.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(cell).matches());
  }

  /** Returns the number that a cell stands for; NaN if there is none. */
  static double number(Factor factor, String cell, boolean decimalComma) {
    String plain =
        decimalComma && cell.indexOf(',') >= 0
            ? cell.replace(".", "").replace(',', '.')
            : cell.replace(",", "");
    double number = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
    double taken = factor.kind() == Factor.Kind.LOG ? Math.log(number) : number;
    return Double.isFinite(taken) ? taken : Double.NaN;
  }
}
