package dev.mainstay.core.internal.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.wear.WearPath;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StepRatesTest {
  private final Random random = new Random(1);

  /** Returns 60 paths of ten steps, each of which gains so much from its wear. */
  private List<WearPath> paths(DoubleUnaryOperator gain, double noise) {
    return Stream.generate(
            () -> {
              double[] read = new double[11];
              double wear = 0;
              for (int i = 0; i < read.length; i++) {
                read[i] = wear + noise * random.nextGaussian();
                wear += gain.applyAsDouble(wear);
              }
              return WearPath.of(IntStream.range(0, 11).asDoubleStream().toArray(), read);
            })
        .limit(60)
        .toList();
  }

  private double rare(double size) {
    return random.nextDouble() < 0.05 ? size : 0;
  }

  @Test
  void findsAPlateauOnlyWhereWearSlowsAndThenDrops() {
    assertThat(StepRates.levelOffAndDrop(paths(wear -> Math.max(0, 25 - wear) / 3 + rare(15), 1)))
        .isTrue();
    assertThat(StepRates.levelOffAndDrop(paths(wear -> (25 - wear) / 3, 1)))
        .as("running in")
        .isFalse();
    assertThat(StepRates.levelOffAndDrop(paths(wear -> rare(15), 1)))
        .as("shocks at any age")
        .isFalse();
    assertThat(StepRates.levelOffAndDrop(paths(wear -> 3 + rare(15), 1)))
        .as("steady wear")
        .isFalse();
  }

  @Test
  void keepsReadingsAfterFailureOnlyWhereWearGoesOnUnchanged() {
    List<WearPath> steady = paths(wear -> 1 + random.nextInt(3), 0);
    List<WearPath> flattening = paths(wear -> 1 + (wear < 12 ? random.nextInt(3) : 0), 0);

    assertThat(
            StepRates.goOnAfterFailure(steady, steady.stream().map(path -> path.until(7)).toList()))
        .isTrue();
    assertThat(
            StepRates.goOnAfterFailure(
                flattening, flattening.stream().map(path -> path.until(7)).toList()))
        .isFalse();
  }
}
