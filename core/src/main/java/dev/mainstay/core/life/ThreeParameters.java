package dev.mainstay.core.life;

import dev.mainstay.core.numeric.Peaks;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Maximum likelihood with a failure-free period. The likelihood always grows without limit as the
 * location nears the first failure, so the estimate is the highest local maximum before that.
 */
public final class ThreeParameters {
  private static final int STEPS = 60;
  private static final double CLOSEST_LOG_GAP = Math.log(1e-6);

  private ThreeParameters() {}

  /** Returns whether the lives have the three distinct failure ages that the fit needs. */
  public static boolean hasEnough(List<Lifetime> lifetimes) {
    return failureAges(lifetimes).distinct().count() >= 3;
  }

  /** Returns the fit, or nothing where the likelihood rises all the way to the first failure. */
  public static Optional<MaximumLikelihood> fit(List<Lifetime> lifetimes) {
    if (!hasEnough(lifetimes)) {
      return Optional.empty();
    }
    double first = failureAges(lifetimes).min().orElseThrow();
    DoubleFunction<Optional<MaximumLikelihood>> fitAt =
        step ->
            MaximumLikelihood.of(
                Spells.of(lifetimes, first * (1 - Math.exp(CLOSEST_LOG_GAP * step / STEPS))));
    DoubleUnaryOperator height =
        step -> fitAt.apply(step).map(MaximumLikelihood::logLikelihood).orElse(Double.NaN);
    double[] heights = IntStream.rangeClosed(0, STEPS).asDoubleStream().map(height).toArray();
    return IntStream.range(0, STEPS)
        .filter(i -> heights[i] > heights[i + 1] && (i == 0 || heights[i] >= heights[i - 1]))
        .boxed()
        .max(Comparator.comparingDouble(i -> heights[i]))
        .flatMap(i -> fitAt.apply(Peaks.between(height, Math.max(0, i - 1), i + 1)));
  }

  private static DoubleStream failureAges(List<Lifetime> lifetimes) {
    return lifetimes.stream().filter(Lifetime::failed).mapToDouble(Lifetime::time);
  }
}
