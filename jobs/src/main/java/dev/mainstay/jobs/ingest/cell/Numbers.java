package dev.mainstay.jobs.ingest.cell;

import org.apache.commons.lang3.StringUtils;

/** Reads numbers. What is not a number gives NaN, never an exception. */
public final class Numbers {
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Reads a number that may have thousands separators, an exponent, and its sign on any side. */
  public static double parse(String cell, DecimalMark mark) {
    String text = Words.narrow(cell);
    if (mark == DecimalMark.EITHER) {
      double withPoint = parse(text, DecimalMark.POINT);
      return Double.isNaN(withPoint) ? parse(text, DecimalMark.COMMA) : withPoint;
    }
    int end = text.length();
    char decimal = mark == DecimalMark.POINT ? '.' : ',';
    if (end == 0) {
      return Double.NaN;
    } else if (isMinus(text.charAt(0))) {
      return 0 - unsigned(text, 1, end, decimal);
    } else if (isMinus(text.charAt(end - 1))) {
      return 0 - unsigned(text, 0, end - 1, decimal);
    } else if (text.charAt(0) == '(' && text.charAt(end - 1) == ')') {
      return 0 - unsigned(text, 1, end - 1, decimal);
    }
    return unsigned(text, text.charAt(0) == '+' ? 1 : 0, end, decimal);
  }

  private static double unsigned(String text, int from, int to, char decimal) {
    int wholeEnd = wholePartEnd(text, from, to, decimal);
    if (wholeEnd < 0) {
      return Double.NaN;
    }
    int end = wholeEnd;
    int decimals = 0;
    if (end < to && text.charAt(end) == decimal) {
      end = digitsEnd(text, end + 1, to);
      decimals = end - wholeEnd - 1;
    }
    if ((wholeEnd == from && decimals == 0) || (end < to && !isExponent(text, end, to))) {
      return Double.NaN;
    }
    long mantissa = 0;
    int digits = 0;
    for (int i = from; i < end && digits <= EXACT_DIGITS; i++) {
      if (Words.isDigit(text.charAt(i))) {
        mantissa = mantissa * 10 + (text.charAt(i) - '0');
        digits++;
      }
    }
    if (end == to && digits <= EXACT_DIGITS) {
      // Both are exact, so the quotient is the nearest double.
      return (double) mantissa / POWERS_OF_TEN[decimals];
    }
    String whole = StringUtils.getDigits(text.substring(from, wholeEnd));
    double value = Double.parseDouble(whole + text.substring(wholeEnd, to).replace(decimal, '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns where the digits before the fraction end, or -1 if they are wrongly grouped. */
  private static int wholePartEnd(String text, int from, int to, char decimal) {
    int end = digitsEnd(text, from, to);
    if (end == to || text.charAt(end) == decimal || !isSeparator(text.charAt(end))) {
      return end;
    }
    if (end == from || end - from > 3 || text.charAt(from) == '0') {
      return -1;
    }
    char separator = text.charAt(end);
    int group = 0;
    while (end < to && text.charAt(end) == separator) {
      group = digitsEnd(text, end + 1, to) - end - 1;
      // Indian grouping has pairs before the last three digits.
      if (group != 3 && !(group == 2 && separator == ',')) {
        return -1;
      }
      end += group + 1;
    }
    return group == 3 && (end == to || text.charAt(end) == decimal) ? end : -1;
  }

  private static boolean isExponent(String text, int from, int to) {
    if (from + 1 >= to || Character.toLowerCase(text.charAt(from)) != 'e') {
      return false;
    }
    int digits = from + (text.charAt(from + 1) == '+' || text.charAt(from + 1) == '-' ? 2 : 1);
    return digits < to && digitsEnd(text, digits, to) == to;
  }

  private static int digitsEnd(String text, int from, int to) {
    int end = from;
    while (end < to && Words.isDigit(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSeparator(char c) {
    return c == ',' || c == '.' || c == ' ' || c == '\'' || c == '’';
  }

  private static boolean isMinus(char c) {
    return c == '-' || c == '−' || c == '–';
  }
}
