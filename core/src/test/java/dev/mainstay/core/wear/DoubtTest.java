package dev.mainstay.core.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.search.Seed;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A part whose life is 1,000 h is read a few times, and a new one's life is forecast from that. */
class DoubtTest {
  private static final GammaProcess TRUTH = GammaProcess.of(0.03, 3);
  private static final double LIMIT = 10;

  private static PartState forecast(int steps, double gapHours, int seed) {
    List<WearPath> paths =
        List.of(SyntheticWear.every(gapHours).path(TRUTH, 1e9, gapHours * steps, Seed.of(seed)));
    WearModel model = WearClustering.of(paths, Seed.of(1)).orElseThrow().best(1).model();
    return PartState.ofNew(model.mixture()).with(Doubt.of(model, paths));
  }

  private static double covered(PartState state) {
    return TRUTH.failureProbability(state.lifeQuantile(0.9, LIMIT), LIMIT)
        - TRUTH.failureProbability(state.lifeQuantile(0.1, LIMIT), LIMIT);
  }

  @ParameterizedTest
  @CsvSource({"5, 50, 0.35", "12, 125, 0.66", "40, 125, 0.76"})
  void theRangeCoversEightLivesInTenWhereTheFitAloneCoversFewer(
      int steps, double gapHours, double fewer) {
    List<PartState> forecasts =
        IntStream.range(0, 400).mapToObj(seed -> forecast(steps, gapHours, seed)).toList();

    assertThat(forecasts.stream().mapToDouble(DoubtTest::covered).average().orElseThrow())
        .isBetween(0.75, 0.83);
    assertThat(
            forecasts.stream()
                .mapToDouble(state -> covered(state.with(Doubt.NONE)))
                .average()
                .orElseThrow())
        .isLessThan(fewer);
  }

  @Test
  void theMedianStaysAndTheProbabilityInvertsTheQuantile() {
    PartState state = forecast(5, 50, 1);

    assertThat(state.lifeQuantile(0.5, LIMIT))
        .isEqualTo(state.with(Doubt.NONE).lifeQuantile(0.5, LIMIT));
    assertThat(state.failureProbability(state.lifeQuantile(0.1, LIMIT), LIMIT))
        .isCloseTo(0.1, within(1e-6));
  }

  @Test
  void planningKeepsTheMeanWearAndWidensItsScatter() {
    WearMixture fitted = WearMixture.of(TRUTH);

    GammaProcess widened = new Doubt(1.0 / 12, 1.0 / 1_000).widened(fitted, LIMIT).process(0);

    assertThat(widened.wearPerHour()).isCloseTo(TRUTH.wearPerHour(), within(1e-12));
    assertThat(widened.variancePerHour() / TRUTH.variancePerHour()).isBetween(2.6, 2.8);
    assertThat(Doubt.NONE.widened(fitted, LIMIT)).isEqualTo(fitted);
  }
}
