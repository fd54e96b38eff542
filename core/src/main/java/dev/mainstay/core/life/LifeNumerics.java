package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Integrals;
import dev.mainstay.core.numeric.Memo;
import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.numeric.Tangent;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a law with no closed form works out by roots and quadrature, in the log of the age. */
final class LifeNumerics {
  private static final double WIDEST_LOG_AGE = 300;
  private static final double[] PANEL_HAZARDS = {1e-9, 1e-6, 1e-4, 0.003, 0.05, 0.3, 1, 3, 10, 45};
  private static final double[] PANEL_SCALES = {0.03, 0.2, 0.5, 1};
  private static final int STEPS = 300;
  private static final Memo<Life, MeanTable> MEANS = new Memo<>(1024, LifeNumerics::tabulate);
  private static final Memo<Life, Panels> PANELS = new Memo<>(1024, LifeNumerics::panels);
  private static final Memo<Moment, Double> MOMENTS =
      new Memo<>(1024, key -> unitMoment(key.unit(), key.order(), Double.POSITIVE_INFINITY));

  /**
   * Where an integral over a life starts, and the logs of the ages at which it is cut, over that.
   */
  private record Panels(double start, double[] breaks) {}

  private record Moment(Life unit, int order) {}

  /** ∫ R and its slope in the position, for a life of scale 1, at ages in equal ratios. */
  private record MeanTable(double logStart, double logStep, double[] means, double[] slopes) {

    // Cubic Hermite interpolation.
    double at(double age) {
      double position = (Math.log(age) - logStart) / logStep;
      if (position <= 0 || position >= STEPS) {
        return position <= 0 ? age : means[STEPS];
      }
      int i = (int) position;
      double t = position - i;
      double rise = means[i + 1] - means[i];
      double square = 3 * rise - 2 * slopes[i] - slopes[i + 1];
      double cube = slopes[i] + slopes[i + 1] - 2 * rise;
      return means[i] + t * (slopes[i] + t * (square + t * cube));
    }
  }

  private LifeNumerics() {}

  /**
   * Returns the ratio of two scales to twelve digits. Stretching a life then leaves it the same to
   * the last bit, so that lives of one shape share their tables.
   */
  static double ratio(double one, double other) {
    return Double.longBitsToDouble((Double.doubleToLongBits(one / other) + 0x800) & ~0xFFF);
  }

  static double ageAt(Life life, double cumulativeHazard) {
    if (cumulativeHazard == 0 || Double.isInfinite(cumulativeHazard)) {
      return cumulativeHazard;
    }
    double logRatio =
        Roots.descending(
            x -> {
              double age = life.scale() * Math.exp(x);
              double hazard = life.cumulativeHazard(age);
              return new Tangent(
                  Math.log(cumulativeHazard / hazard), -age * life.hazard(age, hazard) / hazard);
            },
            0,
            -WIDEST_LOG_AGE,
            WIDEST_LOG_AGE);
    return life.scale() * Math.exp(logRatio);
  }

  static double partialMoment(Life life, int order, double age) {
    Life unit = life.withScale(1);
    return Math.pow(life.scale(), order)
        * (Double.isInfinite(age)
            ? MOMENTS.get(new Moment(unit, order))
            : unitMoment(unit, order, age / life.scale()));
  }

  private static double unitMoment(Life unit, int order, double age) {
    Panels panels = PANELS.get(unit);
    return Integrals.upTo(
        Math.min(Math.log(age / panels.start()), panels.breaks()[panels.breaks().length - 1]),
        x -> {
          double at = panels.start() * Math.exp(x);
          return Math.pow(at, order + 1) * unit.firstFailure(at).slope();
        },
        panels.breaks());
  }

  private static Panels panels(Life unit) {
    double start = unit.ageAtCumulativeHazard(1e-14);
    return new Panels(
        start,
        DoubleStream.concat(
                Arrays.stream(PANEL_HAZARDS).map(unit::ageAtCumulativeHazard),
                Arrays.stream(PANEL_SCALES))
            .map(each -> Math.log(each / start))
            .sorted()
            .toArray());
  }

  /** Returns ∫ R from a table, which all lives that differ only in scale share. */
  static double meanUpTo(Life life, double age) {
    return life.scale() * MEANS.get(life.withScale(1)).at(age / life.scale());
  }

  // Simpson's rule on each step. What comes before the first is under a millionth of the mean.
  private static MeanTable tabulate(Life life) {
    double logStart = Math.log(1e-6 * life.quantile(0.5));
    double logStep = (Math.log(life.ageAtCumulativeHazard(40)) - logStart) / STEPS;
    DoubleUnaryOperator slope =
        position -> {
          double age = Math.exp(logStart + position * logStep);
          return logStep * age * life.reliability(age);
        };
    double[] means = new double[STEPS + 1];
    double[] slopes = new double[STEPS + 1];
    Arrays.setAll(slopes, slope::applyAsDouble);
    means[0] = Math.exp(logStart);
    for (int i = 0; i < STEPS; i++) {
      means[i + 1] = means[i] + (slopes[i] + 4 * slope.applyAsDouble(i + 0.5) + slopes[i + 1]) / 6;
    }
    return new MeanTable(logStart, logStep, means, slopes);
  }
}
