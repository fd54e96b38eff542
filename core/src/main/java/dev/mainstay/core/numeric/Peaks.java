package dev.mainstay.core.numeric;

import dev.mainstay.core.internal.numeric.BrentSearch;
import java.util.function.DoubleUnaryOperator;

/** Brent's search for a maximum. */
public final class Peaks {
  private Peaks() {}

  /** Returns where a function with one peak is highest, ends included. NaN counts as lowest. */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    return BrentSearch.peak(function, low, high, 1e-6 * (high - low));
  }
}
