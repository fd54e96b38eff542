package dev.mainstay.core.internal.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A smooth function of the log of the age. A likelihood asks for one at a great many points, so it
 * may be tabulated, as a cubic B-spline whose error is of the fourth order in the step. Only the
 * stretches that are asked for are worked out, so the cost grows with the distinct ages.
 */
final class LogAgeCurve {
  private final DoubleUnaryOperator function;
  private final Grid grid;
  private final double perStep;
  private double[] values = {};

  /** For each step, the four coefficients of its cubic; NaN until it is first asked for. */
  private double[] cubics = {};

  /** Where to tabulate. Outside it, the function itself is asked. */
  record Grid(double start, double step, int points) {
    static final Grid NONE = new Grid(0, 1, 0);

    // The error of a hazard is then under 0.1%, however steep the law.
    private static final double STEPS_A_SHAPE = 2.5;
    private static final double LEAST_STEPS = 6;
    private static final int POINTS = 256;
    private static final int POINTS_BELOW_THE_SCALE = 200;

    // With fewer terms than this, a table would cost more than it saves.
    private static final int FEWEST_TERMS = 60;

    /** Returns a grid for a life of scale 1, of which that many values will be asked. */
    static Grid of(double steepness, double terms) {
      double step = 1 / Math.max(LEAST_STEPS, STEPS_A_SHAPE * steepness);
      return terms < FEWEST_TERMS ? NONE : new Grid(-POINTS_BELOW_THE_SCALE * step, step, POINTS);
    }
  }

  LogAgeCurve(DoubleUnaryOperator function, Grid grid) {
    this.function = function;
    this.grid = grid;
    this.perStep = 1 / grid.step();
  }

  double at(double logAge) {
    double position = (logAge - grid.start()) * perStep;
    if (!(position >= 2 && position < grid.points() - 3)) {
      return function.applyAsDouble(logAge);
    }
    int step = (int) position;
    int i = 4 * step;
    if (i >= cubics.length || Double.isNaN(cubics[i])) {
      tabulate(step);
    }
    double t = position - step;
    return cubics[i] + t * (cubics[i + 1] + t * (cubics[i + 2] + t * cubics[i + 3]));
  }

  /**
   * Returns Σ b·that − a·this, over some shifted ages. A fit spends most of its time here. The two
   * curves must share a grid.
   */
  double against(double[] a, LogAgeCurve that, double[] b, double[] logAges, double shift) {
    double[] mine = cubics;
    double[] its = that.cubics;
    double offset = shift - grid.start();
    double sum = 0;
    for (int k = 0; k < logAges.length; k++) {
      double position = (logAges[k] + offset) * perStep;
      int step = (int) position;
      int i = 4 * step;
      double t = position - step;
      double term = Double.NaN;
      if (position >= 0 && step < mine.length / 4 && mine.length == its.length) {
        term =
            b[k] * (its[i] + t * (its[i + 1] + t * (its[i + 2] + t * its[i + 3])))
                - a[k] * (mine[i] + t * (mine[i + 1] + t * (mine[i + 2] + t * mine[i + 3])));
      }
      if (Double.isNaN(term)) {
        double gained = that.at(logAges[k] + shift);
        double lost = at(logAges[k] + shift);
        term = (b[k] == 0 ? 0 : b[k] * gained) - (a[k] == 0 ? 0 : a[k] * lost);
        mine = cubics;
        its = that.cubics;
      }
      sum += term;
    }
    return sum;
  }

  private void tabulate(int step) {
    if (cubics.length == 0) {
      values = new double[grid.points()];
      cubics = new double[4 * grid.points()];
      Arrays.fill(values, Double.NaN);
      Arrays.fill(cubics, Double.NaN);
    }
    double a = coefficient(step - 1);
    double b = coefficient(step);
    double c = coefficient(step + 1);
    double d = coefficient(step + 2);
    cubics[4 * step] = a + 4 * b + c;
    cubics[4 * step + 1] = 3 * (c - a);
    cubics[4 * step + 2] = 3 * (a + c) - 6 * b;
    cubics[4 * step + 3] = d - a + 3 * (b - c);
  }

  private double coefficient(int point) {
    return (8 * value(point) - value(point - 1) - value(point + 1)) / 36;
  }

  private double value(int point) {
    if (Double.isNaN(values[point])) {
      values[point] = function.applyAsDouble(grid.start() + point * grid.step());
    }
    return values[point];
  }
}
