package dev.mainstay.core.numeric;

/** Argument checks. Each refuses NaN and infinity, and returns the value it was given. */
public final class Require {
  private Require() {}

  public static double positive(String name, double value) {
    return that(value > 0, name, value, "above 0");
  }

  public static double nonNegative(String name, double value) {
    return that(value >= 0, name, value, "0 or more");
  }

  public static double fraction(String name, double value) {
    return that(value >= 0 && value <= 1, name, value, "between 0 and 1");
  }

  public static double finite(String name, double value) {
    return that(true, name, value, "a finite number");
  }

  private static double that(boolean holds, String name, double value, String expected) {
    if (!holds || !Double.isFinite(value)) {
      throw new IllegalArgumentException(name + " must be " + expected + ", but is " + value);
    }
    return value;
  }
}
