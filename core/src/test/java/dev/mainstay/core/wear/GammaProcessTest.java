package dev.mainstay.core.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.search.Seed;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GammaProcessTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-4, 0.03, 0.5, 1, 2.7, 40, 3_000, 2e5})
  void theIncompleteGammaAgreesWithCommonsMath(double shape) {
    for (double score = -6; score <= 12; score += 0.5) {
      double x = Math.max(1e-3 * shape, shape + score * Math.sqrt(shape + 1));
      IncompleteGamma function = IncompleteGamma.of(shape);
      double tolerance = shape > 1e5 ? 1e-6 : 1e-10;
      assertThat(function.lower(x)).isCloseTo(Gamma.regularizedGammaP(shape, x), within(tolerance));
      assertThat(function.upper(x)).isCloseTo(Gamma.regularizedGammaQ(shape, x), within(tolerance));
    }
  }

  @Test
  void theUpperTailKeepsItsDigits() {
    assertThat(IncompleteGamma.of(1).upper(200)).isCloseTo(Math.exp(-200), withinPercentage(1e-8));
  }

  @Test
  void oneHourOfShapeOneIsExponential() {
    assertThat(GammaProcess.of(1, 0.5).reliability(1, 4))
        .isCloseTo(1 - Math.exp(-2), within(1e-12));
  }

  @Test
  void aPartWithNoMarginHasFailed() {
    assertThat(GammaProcess.of(1, 1).reliability(0, 0)).isZero();
    assertThat(WearMixture.of(GammaProcess.of(1, 1)).lifeQuantile(0.9, -1)).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1, 1e-6", "0.1, 0.1, 0.5", "0.001, 0.001, 0.9", "500, 1e5, 0.1"})
  void aLifeQuantileInvertsTheReliability(double shape, double rate, double probability) {
    GammaProcess process = GammaProcess.of(shape, rate);
    double hours = WearMixture.of(process).lifeQuantile(probability, 30);
    assertThat(process.failureProbability(hours, 30))
        .isCloseTo(probability, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0.1", "2, 2", "0.004, 0.02"})
  void theBridgeFindsFailuresWhenTheReliabilitySaysTheyCome(double shape, double rate) {
    GammaProcess process = GammaProcess.of(shape, rate);
    WearSampler sampler = new WearSampler(Seed.of(1).generator());
    double span = 1.5 * process.typicalLife(30);
    int draws = 40_000;
    int early = 0;
    for (int i = 0; i < draws; i++) {
      double added = sampler.wearOver(process, span);
      early += added >= 30 && sampler.hoursToPass(process, 30, span, added) < 0.625 * span ? 1 : 0;
    }
    assertThat((double) early / draws)
        .isCloseTo(process.failureProbability(0.625 * span, 30), within(0.008));
  }

  @Test
  void refusesWhatIsNoProcess() {
    assertThatThrownBy(() -> GammaProcess.of(Double.NaN, 1)).hasMessageContaining("shapePerHour");
    assertThatThrownBy(() -> WearMixture.of(new Quality(0.4, GammaProcess.of(1, 1))))
        .hasMessageContaining("add up to 1");
  }
}
