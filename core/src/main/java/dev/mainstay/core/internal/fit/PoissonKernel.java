package dev.mainstay.core.internal.fit;

import dev.mainstay.core.internal.numeric.GammaVariable;
import dev.mainstay.core.numeric.Roots;
import java.util.function.DoubleUnaryOperator;

/**
 * An item's log-likelihood as a function of its log hazard w, in the form that a Poisson count has:
 * c + n (w − w₀) − H (e^(w − w₀) − 1). A gamma multiplier then integrates out in closed form. It is
 * exact for a Weibull with known ages. Any other is matched at three points of the item's
 * posterior, as in efficient importance sampling (Richard and Zhang, 2007).
 *
 * @param value c, at the centre
 * @param due H, the failures due at the centre
 * @param centre w₀
 */
record PoissonKernel(double value, double failures, double due, double centre) {
  // Where a likelihood bends upward, it may undo this share of the prior and no more.
  private static final double MOST_UNDONE = 0.7;

  /** Three log hazards, evenly spaced. */
  record Nodes(double centre, double step) {
    // Gauss-Hermite's three nodes lie √3 standard deviations apart.
    private static final double SPACING = Math.sqrt(3);
    private static final double WIDEST_STEP = 1.5;

    static Nodes about(double logMean, double variance) {
      double step = Math.min(WIDEST_STEP, SPACING * Math.sqrt(variance));
      return new Nodes(logMean - step * step / 6, step);
    }

    boolean areNear(Nodes other) {
      return Math.abs(centre - other.centre) < 0.25 * step
          && Math.abs(step - other.step) < 0.2 * step;
    }

    /** Moves towards other nodes, no further than a kernel matched here can be trusted. */
    Nodes towards(Nodes other) {
      double reach = Math.max(1, 3 * step);
      return new Nodes(
          centre + Roots.clamp(other.centre - centre, -reach, reach),
          Roots.clamp(other.step, step / 4, 4 * step));
    }
  }

  /** The gamma posterior of an item's multiplier. Its variance is a share of the mean squared. */
  record Multiplier(double mean, double variance) {}

  static PoissonKernel matching(DoubleUnaryOperator logLikelihood, Nodes nodes) {
    double step = nodes.step();
    double below = logLikelihood.applyAsDouble(nodes.centre() - step);
    double middle = logLikelihood.applyAsDouble(nodes.centre());
    double above = logLikelihood.applyAsDouble(nodes.centre() + step);
    double up = Math.exp(step);
    double due = (2 * middle - below - above) / (up + 1 / up - 2);
    return new PoissonKernel(
        middle, (above - below + due * (up - 1 / up)) / (2 * step), due, nodes.centre());
  }

  /** Returns this as a function of a log hazard that is higher by that much. */
  PoissonKernel moved(double by) {
    return new PoissonKernel(value, failures, due, centre + by);
  }

  /** Returns the sum, about the other's centre. */
  PoissonKernel plus(PoissonKernel other) {
    double moved = due * Math.exp(other.centre - centre);
    return new PoissonKernel(
        value + failures * (other.centre - centre) - moved + due + other.value,
        failures + other.failures,
        moved + other.due,
        other.centre);
  }

  /**
   * Returns the log-likelihood with w = level + ln z, for a gamma z of mean 1 and that variance.
   */
  double logMarginal(double level, double spread) {
    double count = countFor(spread);
    double ratio = Math.exp(level - centre);
    double expected = dueFor(spread, ratio);
    return value
        + count * (level - centre)
        + expected / ratio
        + (spread == 0 ? -expected : GammaVariable.logMarginal(spread, count, expected));
  }

  Multiplier multiplier(double level, double spread) {
    double count = countFor(spread);
    return new Multiplier(
        (1 + spread * count) / (1 + spread * dueFor(spread, Math.exp(level - centre))),
        spread / (1 + spread * count));
  }

  private double countFor(double spread) {
    return failures >= 0 ? failures : Math.max(failures, -MOST_UNDONE / spread);
  }

  private double dueFor(double spread, double ratio) {
    return due >= 0 ? due * ratio : Math.max(due * ratio, -MOST_UNDONE / spread);
  }
}
