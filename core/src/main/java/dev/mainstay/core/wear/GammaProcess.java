package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;

/**
 * Wear that grows by Gamma(shapePerHour · t, rate) in any t hours, whatever went before. A part's
 * margin is the wear that it can still take before it fails.
 */
public record GammaProcess(double shapePerHour, double rate) implements Serializable {
  public GammaProcess {
    Require.positive("shapePerHour", shapePerHour);
    Require.positive("rate", rate);
  }

  public static GammaProcess of(double shapePerHour, double rate) {
    return new GammaProcess(shapePerHour, rate);
  }

  public double wearPerHour() {
    return shapePerHour / rate;
  }

  public double variancePerHour() {
    return shapePerHour / (rate * rate);
  }

  /** Returns P(shapePerHour · hours, rate · margin): the chance of lasting that long. */
  public double reliability(double hours, double margin) {
    return 1 - failureProbability(hours, margin);
  }

  public double failureProbability(double hours, double margin) {
    if (margin <= 0 || hours <= 0) {
      return margin <= 0 ? 1 : 0;
    }
    return IncompleteGamma.of(shapePerHour * hours).upper(rate * margin);
  }

  /**
   * Returns the mean hours to use up a margin, by the renewal theorem: within 1% once rate · margin
   * is 1 or more, and too long below that.
   */
  public double typicalLife(double margin) {
    return (rate * margin + 0.5) / shapePerHour;
  }
}
