package dev.mainstay.core.life;

import static dev.mainstay.core.testing.Digits.assertRoundsTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.fleet.OwnFit;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.testing.Lives;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OtherEstimatorsTest {
  private static final List<Lifetime> COMPRESSOR = Lives.of(Lives.COMPRESSOR);

  @ParameterizedTest
  @CsvSource({
    "MEDIAN, TIME_ON_PROBABILITY, 3.600734, 2090.667",
    "MEAN, PROBABILITY_ON_TIME, 3.36836, 2102.38"
  })
  void rankRegressionFitsTheCompressor(
      RankRegression.Ranks ranks, RankRegression.Direction direction, String shape, String scale) {
    Weibull life = new RankRegression(ranks, direction).fit(COMPRESSOR).orElseThrow();
    assertRoundsTo(life.shape(), shape);
    assertRoundsTo(life.scale(), scale);
  }

  @Test
  void aSuspensionRaisesTheRanksAfterIt() {
    // Johnson's ranks of these two failures among three units are 1 and 2.5.
    Weibull life = RankRegression.STANDARD.fit(Lives.of("10 20+ 30")).orElseThrow();
    assertThat(life.failureProbability(10)).isCloseTo(0.7 / 3.4, within(1e-12));
    assertThat(life.failureProbability(30)).isCloseTo(2.2 / 3.4, within(1e-12));
  }

  @Test
  void aCountIsTheSameAsRepeatedRows() {
    assertThat(RankRegression.STANDARD.fit(Lives.of("10x2 15+x2 30x3")).orElseThrow().shape())
        .isCloseTo(
            RankRegression.STANDARD.fit(Lives.of("10 10 15+ 15+ 30 30 30")).orElseThrow().shape(),
            within(1e-12));
  }

  @Test
  void rankRegressionDeclinesWhatItCannotRank() {
    assertThat(OwnFit.byRanks(Lives.of("10@2 20 30"), RankRegression.STANDARD))
        .isEqualTo(new OwnFit.None(OwnFit.Obstacle.NOT_APPLICABLE));
    assertThat(OwnFit.byRanks(Lives.of("10 10 10"), RankRegression.STANDARD))
        .isEqualTo(new OwnFit.None(OwnFit.Obstacle.NOT_ESTIMABLE));
  }

  @Test
  void threeParametersRecoverAFailureFreePeriod() {
    List<Lifetime> lives = Lives.sample(Weibull.of(2.5, 100, 400), 2000, Seed.of(3).generator());
    Weibull life = ThreeParameters.fit(lives).orElseThrow().life();
    assertThat(life.location()).isCloseTo(400, within(5.0));
    assertThat(life.shape()).isCloseTo(2.5, within(0.2));
  }

  @Test
  void threeParametersSayWhenTheLikelihoodIsUnbounded() {
    List<Lifetime> lives = Lives.sample(Weibull.of(0.7, 100, 400), 60, Seed.of(3).generator());
    assertThat(OwnFit.withLocation(lives)).isEqualTo(new OwnFit.None(OwnFit.Obstacle.UNBOUNDED));
    assertThat(OwnFit.withLocation(Lives.of("10 20")))
        .isEqualTo(new OwnFit.None(OwnFit.Obstacle.NOT_ESTIMABLE));
  }

  @Test
  void kaplanMeierAllowsForSuspensionsAndLateEntry() {
    List<KaplanMeier.Step> steps = KaplanMeier.of(Lives.of("1 2+ 3 3+ 5@2.5 6+@4")).steps();
    assertThat(steps).extracting(KaplanMeier.Step::age).containsExactly(1.0, 3.0, 5.0);
    assertThat(steps.get(2).after()).isCloseTo(1 - 3.0 / 4 * 2 / 3 * 1 / 2, within(1e-12));
  }

  @Test
  void kolmogorovSmirnovMeasuresTheCompressor() {
    assertRoundsTo(statistic(COMPRESSOR), "0.07732");
  }

  @Test
  void pValuesAreUniformForATrueWeibullAndAbsentUnderCensoring() {
    UniformRandomProvider random = Seed.of(5).generator();
    int rejected = 0;
    for (int trial = 0; trial < 1000; trial++) {
      List<Lifetime> lives =
          Stream.generate(() -> Lifetime.failedAt(Weibull.of(3, 50).sampleRemaining(0, random)))
              .limit(20)
              .toList();
      rejected += KolmogorovSmirnov.pValue(lives, statistic(lives)).orElseThrow() <= 0.1 ? 1 : 0;
    }
    assertThat(rejected).isBetween(70, 130);
    assertThat(KolmogorovSmirnov.pValue(Lives.of("1 2 3 4 5 6+"), 0.2)).isEmpty();
  }

  private static double statistic(List<Lifetime> lives) {
    return KolmogorovSmirnov.statistic(
            lives, MaximumLikelihood.of(Spells.of(lives)).orElseThrow().life())
        .orElseThrow();
  }
}
