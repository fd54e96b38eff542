package dev.mainstay.core.life;

import static dev.mainstay.core.testing.Digits.assertRoundsTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.numeric.Peaks;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.testing.Lives;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // Released classes must keep working.
class MaximumLikelihoodTest {
  private static MaximumLikelihood fit(String lives) {
    return MaximumLikelihood.of(Spells.of(Lives.of(lives))).orElseThrow();
  }

  @Test
  void fitsTheCompressor() {
    MaximumLikelihood fit = fit(Lives.COMPRESSOR);
    assertRoundsTo(fit.life().shape(), "3.895932");
    assertRoundsTo(fit.life().scale(), "2083.390");
    assertRoundsTo(fit.logLikelihood(), "-231.4966");
    assertRoundsTo(fit.shapeBounds().low(), "3.0256");
    assertRoundsTo(fit.shapeBounds().high(), "4.8849");
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/reference/weibull-fits.csv")
  void matchesTheReferenceWithFiniteBounds(String lives, String shape, String scale) {
    MaximumLikelihood fit = fit(lives);
    assertRoundsTo(fit.life().shape(), shape);
    assertRoundsTo(fit.life().scale(), scale);
    assertThat(fit.shapeBounds().high()).isFinite().isGreaterThan(fit.life().shape());
    assertThat(fit.scaleBounds().high()).isFinite().isGreaterThan(fit.life().scale());
  }

  @Test
  void fitsTheScaleToAKnownShape() {
    Spells spells = Spells.of(Lives.of("3600 4000 2500 4800 5500"));
    assertRoundsTo(MaximumLikelihood.withShape(spells, 3).orElseThrow().life().scale(), "4320.50");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "10 10 10",
        "13760 13467+ 12011+ 7798+ 7928+",
        "5+ 9+",
        "5 9+",
        "0-10 0-20",
        "5-10 6-12",
        "10 10 3+"
      })
  void givesNoEstimateWhereTheDataCannotTell(String lives) {
    assertThat(MaximumLikelihood.of(Spells.of(Lives.of(lives)))).isEmpty();
    assertThat(PooledLikelihood.of(Spells.of(Lives.of(lives)), null)).isEmpty();
  }

  @Test
  void givesNoEstimateForAFailureBeforeTheGivenLocation() {
    assertThat(MaximumLikelihood.of(Spells.of(Lives.of("5 20 30 45"), 10))).isEmpty();
    assertThat(MaximumLikelihood.of(Spells.of(Lives.of("5+ 20 30 45"), 10))).isPresent();
  }

  @Test
  void knowsACalendarFromWear() {
    assertThat(fit("8750 8755 8760 8765 8770").life().looksLikeACalendar()).isTrue();
    assertThat(fit(Lives.COMPRESSOR).life().looksLikeACalendar()).isFalse();
  }

  @Test
  void boundsTheLifeOfPartsThatNeverFailed() {
    // With no failure, the 95% limit on the expected number is −ln 0.05.
    assertThat(MaximumLikelihood.leastScale(Spells.of(Lives.of("100+x30")), 1))
        .isCloseTo(3000 / -Math.log(0.05), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"3 5 9 14 20+", "0-4 3-8x3 7 12+x2 9-15@2 6@1"})
  void agreesWithTheLikelihoodWrittenOut(String text) {
    List<Lifetime> lives = Lives.of(text);
    MaximumLikelihood fit = fit(text);
    double shape = Math.log(fit.life().shape());
    double scale = Math.log(fit.life().scale());
    double top = logLikelihood(lives, shape, scale);
    assertThat(fit.logLikelihood()).isCloseTo(top, within(1e-9));

    double h = 1e-4;
    double aa =
        (2 * top - logLikelihood(lives, shape + h, scale) - logLikelihood(lives, shape - h, scale))
            / (h * h);
    double bb =
        (2 * top - logLikelihood(lives, shape, scale + h) - logLikelihood(lives, shape, scale - h))
            / (h * h);
    double both =
        2 * top
            - logLikelihood(lives, shape + h, scale + h)
            - logLikelihood(lives, shape - h, scale - h);
    double ab = (both / (h * h) - aa - bb) / 2;
    assertThat(fit.covariance().logShape()).isCloseTo(bb / (aa * bb - ab * ab), within(1e-5));
    assertThat(fit.covariance().logScale()).isCloseTo(aa / (aa * bb - ab * ab), within(1e-5));
    assertThat(fit.covariance().between()).isCloseTo(-ab / (aa * bb - ab * ab), within(1e-5));

    for (double bound : new double[] {fit.scaleBounds().low(), fit.scaleBounds().high()}) {
      double best = Peaks.between(x -> logLikelihood(lives, x, Math.log(bound)), -2, 2);
      assertRoundsTo(2 * (top - logLikelihood(lives, best, Math.log(bound))), "2.70554");
    }
  }

  private static double logLikelihood(List<Lifetime> lives, double logShape, double logScale) {
    Weibull life = Weibull.of(Math.exp(logShape), Math.exp(logScale));
    double sum = 0;
    for (Lifetime each : lives) {
      double chance =
          life.reliability(each.time()) * (each.failed() ? life.hazard(each.time()) : 1);
      if (each.isIntervalCensored()) {
        chance = life.reliability(each.lastWorking()) - life.reliability(each.time());
      }
      sum += (double) each.count() * Math.log(chance / life.reliability(each.entry()));
    }
    return sum;
  }

  @Property(seed = "1", tries = 100)
  void aChangeOfUnitScalesTheScaleAndNothingElse(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.5, max = 8) double shape,
      @ForAll @DoubleRange(min = -9, max = 9) double power) {
    double unit = Math.pow(10, power);
    List<Lifetime> hours = Lives.sample(Weibull.of(shape, 1), 25, Seed.of(seed).generator());
    List<Lifetime> other =
        hours.stream()
            .map(life -> new Lifetime(life.time() * unit, life.failed(), 0, life.time() * unit, 1))
            .toList();
    MaximumLikelihood one = MaximumLikelihood.of(Spells.of(hours)).orElseThrow();
    MaximumLikelihood two = MaximumLikelihood.of(Spells.of(other)).orElseThrow();
    assertThat(two.life().shape()).isCloseTo(one.life().shape(), withinPercentage(1e-7));
    assertThat(two.life().scale()).isCloseTo(one.life().scale() * unit, withinPercentage(1e-7));
    assertThat(two.shapeBounds().low()).isCloseTo(one.shapeBounds().low(), withinPercentage(1e-6));
    assertThat(two.scaleBounds().high())
        .isCloseTo(one.scaleBounds().high() * unit, withinPercentage(1e-6));
    assertThat(RankRegression.STANDARD.fit(other).orElseThrow().scale())
        .isCloseTo(
            RankRegression.STANDARD.fit(hours).orElseThrow().scale() * unit,
            withinPercentage(1e-7));
  }
}
