package dev.mainstay.core.plot;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Points to draw, in order. */
public record Trace(double[] x, double[] y) {
  public static final Trace EMPTY = new Trace(new double[0], new double[0]);

  public Trace {
    if (x.length != y.length) {
      throw new IllegalArgumentException("each x needs one y");
    }
  }

  public static Trace of(double[] x, DoubleUnaryOperator function) {
    return new Trace(x, Arrays.stream(x).map(function).toArray());
  }

  public static Trace point(double x, double y) {
    return new Trace(new double[] {x}, new double[] {y});
  }

  /** Returns points at one height. */
  public static Trace level(double y, double... x) {
    return of(x, any -> y);
  }

  /** Returns that many values in equal steps, both ends included. */
  public static double[] steps(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** Returns that many values in equal ratios, both ends included. */
  public static double[] ratios(double from, double to, int count) {
    return Arrays.stream(steps(Math.log(from), Math.log(to), count)).map(Math::exp).toArray();
  }

  /** Returns at most that many of the indices under a size, evenly spread, with both ends. */
  public static IntStream spread(int size, int most) {
    return size <= most
        ? IntStream.range(0, size)
        : Arrays.stream(steps(0, size - 1, most)).mapToInt(at -> (int) Math.round(at));
  }

  public double lastX() {
    return x[x.length - 1];
  }

  public double lastY() {
    return y[y.length - 1];
  }

  public int size() {
    return x.length;
  }

  /** Returns at most that many of the points, evenly spread, with the first and the last. */
  public Trace thinned(int most) {
    if (size() <= most) {
      return this;
    }
    int[] kept = spread(size(), most).toArray();
    return new Trace(
        Arrays.stream(kept).mapToDouble(i -> x[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> y[i]).toArray());
  }
}
