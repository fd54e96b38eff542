package dev.mainstay.core.numeric;

/**
 * A function known at 0, 1, 2 and so on, joined by Catmull-Rom cubics so that its slope is smooth.
 */
public record Tabulated(double[] values) {
  public int last() {
    return values.length - 1;
  }

  /** Returns the value and slope at a position from 0 to {@link #last()}. */
  public Tangent at(double position) {
    int i = Math.min((int) position, last() - 1);
    double t = position - i;
    double rise = values[i + 1] - values[i];
    double left = i == 0 ? 0 : (values[i + 1] - values[i - 1]) / 2;
    double right = i + 1 == last() ? rise : (values[i + 2] - values[i]) / 2;
    double square = 3 * rise - 2 * left - right;
    double cube = left + right - 2 * rise;
    return new Tangent(
        values[i] + t * (left + t * (square + t * cube)), left + t * (2 * square + 3 * t * cube));
  }
}
