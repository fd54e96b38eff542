package dev.mainstay.core.search;

import dev.mainstay.core.numeric.Require;

/** A decision variable between inclusive bounds. Solvers see it as a position from 0 to 1. */
public record Variable(Kind kind, double low, double high) {
  /** How positions are spread between the bounds. */
  public enum Kind {
    LINEAR,
    LOGARITHMIC,
    INTEGER
  }

  public Variable {
    Require.nonNegative("high - low", high - low);
    if (kind == Kind.LOGARITHMIC) {
      Require.positive("low", low);
    }
  }

  public static Variable real(double low, double high) {
    return new Variable(Kind.LINEAR, low, high);
  }

  /** Returns a positive variable whose order of magnitude is unknown, such as an interval. */
  public static Variable logarithmic(double low, double high) {
    return new Variable(Kind.LOGARITHMIC, low, high);
  }

  public static Variable integer(int low, int high) {
    return new Variable(Kind.INTEGER, low, high);
  }

  boolean isInteger() {
    return kind == Kind.INTEGER;
  }

  /** Returns the value at a position from 0 to 1. */
  public double valueAt(double position) {
    if (position <= 0 || position >= 1) {
      return position <= 0 ? low : high;
    }
    double value =
        switch (kind) {
          case LINEAR -> low + position * (high - low);
          case LOGARITHMIC -> low * Math.pow(high / low, position);
          case INTEGER -> low + Math.floor(position * (high - low + 1));
        };
    return Math.min(high, value);
  }

  double positionOf(double value) {
    if (low == high) {
      return 0;
    }
    double position =
        switch (kind) {
          case LINEAR -> (value - low) / (high - low);
          case LOGARITHMIC -> Math.log(value / low) / Math.log(high / low);
          case INTEGER -> (value - low + 0.5) / (high - low + 1);
        };
    return Math.max(0, Math.min(1, position));
  }
}
