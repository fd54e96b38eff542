package dev.mainstay.core.wear;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** What a model leaves unexplained in each step, taking every unit as its likeliest quality. */
final class Residuals {
  private static final double CLEAR_SCORE = 3.5;
  private static final double CLEAR_RATIO = 1.5;
  private static final double LARGEST_RATIO = 100;

  /** The step's wear less the expected, and the variance of that difference. */
  private record Step(double age, double expected, double excess, double variance, boolean first) {
    double weight() {
      return expected * expected / variance;
    }

    double relative() {
      return excess / expected;
    }
  }

  private final List<Step> steps = new ArrayList<>();

  private Residuals() {}

  static Residuals of(List<WearPath> paths, WearModel model) {
    Residuals residuals = new Residuals();
    for (WearPath path : paths) {
      GammaProcess process =
          model.mixture().process(model.stateAfter(path).qualities().likeliest());
      for (int step = 0; step < path.steps(); step++) {
        double hours = path.hoursIn(step);
        double expected = process.wearPerHour() * hours;
        double variance = process.variancePerHour() * hours + 2 * model.noise() * model.noise();
        double age = path.hours()[step] + hours / 2;
        residuals.steps.add(
            new Step(age, expected, path.wearIn(step) - expected, variance, step == 0));
      }
    }
    return residuals;
  }

  /**
   * Returns the gauge noise that neighbouring steps imply, whose covariance is minus its square; 0
   * unless that is clearly negative.
   */
  double hiddenNoise() {
    double sum = 0;
    double squares = 0;
    int pairs = 0;
    for (int i = 1; i < steps.size(); i++) {
      if (!steps.get(i).first()) {
        double product = steps.get(i).excess() * steps.get(i - 1).excess();
        sum += product;
        squares += product * product;
        pairs++;
      }
    }
    return sum < -CLEAR_SCORE * Math.sqrt(squares) ? Math.sqrt(-sum / pairs) : 0;
  }

  /**
   * Regresses the wear rate on age, and returns the ratio of its ends if both the slope and the
   * ratio are clear. Age is known before a step is, so replacing worn parts does not fake a trend.
   */
  OptionalDouble acceleration() {
    double weight = sum(step -> 1);
    double meanAge = sum(Step::age) / weight;
    double mean = sum(Step::relative) / weight;
    double ageSquares = sum(step -> Math.pow(step.age() - meanAge, 2));
    if (steps.size() < 5 || ageSquares <= 1e-12 * weight * meanAge * meanAge) {
      return OptionalDouble.empty();
    }
    double slope = sum(step -> (step.age() - meanAge) * step.relative()) / ageSquares;
    double scatter =
        sum(step -> Math.pow(step.relative() - mean - slope * (step.age() - meanAge), 2));
    double error = Math.sqrt(scatter / (steps.size() - 2) / ageSquares);
    // Evenly spread ages reach √3 standard deviations to each side of their mean.
    double swing = Math.abs(slope) * Math.sqrt(3 * ageSquares / weight);
    double ratio =
        (1 + mean + swing) / Math.max(1 + mean - swing, (1 + mean + swing) / LARGEST_RATIO);
    return Math.abs(slope) > CLEAR_SCORE * error && ratio > CLEAR_RATIO
        ? OptionalDouble.of(slope > 0 ? ratio : 1 / ratio)
        : OptionalDouble.empty();
  }

  private double sum(ToDoubleFunction<Step> figure) {
    return steps.stream().mapToDouble(step -> step.weight() * figure.applyAsDouble(step)).sum();
  }
}
