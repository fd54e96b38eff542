package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Bounds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Doubt about a Weibull life, as nine weighted lives: the 5th, 50th and 95th percentiles of the
 * shape, and at each of them the same three of the scale. The weights are those of the extended
 * Pearson-Tukey rule, which matches the mean and variance of most smooth distributions.
 *
 * @param shapes three, rising
 * @param scales three for each shape, rising
 */
public record Belief(double[] shapes, double[] scales, double location) implements Serializable {
  private static final double[] WEIGHTS = {0.185, 0.63, 0.185};

  /** One life that the item may have, and its chance. */
  public record Scenario(Weibull life, double weight) {
    /** Returns the index of one of the scenarios, drawn by weight. */
    public static int draw(List<Scenario> scenarios, UniformRandomProvider random) {
      double left = random.nextDouble();
      int index = 0;
      for (; index < scenarios.size() - 1 && left >= scenarios.get(index).weight(); index++) {
        left -= scenarios.get(index).weight();
      }
      return index;
    }
  }

  public Weibull median() {
    return life(1, 1);
  }

  public List<Scenario> scenarios() {
    List<Scenario> scenarios = new ArrayList<>(9);
    for (int shape = 0; shape < 3; shape++) {
      for (int scale = 0; scale < 3; scale++) {
        scenarios.add(new Scenario(life(shape, scale), WEIGHTS[shape] * WEIGHTS[scale]));
      }
    }
    return scenarios;
  }

  public Bounds shapeBounds() {
    return new Bounds(shapes[0], shapes[2]);
  }

  /**
   * Returns 90% bounds on an age that grows with the scale, such as a quantile or a best interval.
   */
  public Bounds boundsOn(ToDoubleFunction<Weibull> age) {
    double centre = age.applyAsDouble(median());
    Bounds byShape = Bounds.between(age.applyAsDouble(life(0, 1)), age.applyAsDouble(life(2, 1)));
    if (Double.isInfinite(centre)) {
      return new Bounds(Double.isFinite(byShape.low()) ? byShape.low() : 0, centre);
    }
    double stretch = Math.max(0, centre - location) / scales[4];
    Bounds byScale =
        new Bounds(
            centre + stretch * (scales[3] - scales[4]), centre + stretch * (scales[5] - scales[4]));
    return Bounds.combining(centre, byShape, byScale);
  }

  private Weibull life(int shape, int scale) {
    return Weibull.of(shapes[shape], scales[3 * shape + scale], location);
  }
}
