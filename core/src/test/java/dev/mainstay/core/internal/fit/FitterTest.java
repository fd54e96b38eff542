package dev.mainstay.core.internal.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FitterTest {
  private static GroupFit fit(List<Lifetime> lives, Prior prior) {
    return new Fitter(
            List.of(Member.of(new History(Timeline.EMPTY, lives))),
            new Specification(Recipe.FREE, Law.AUTO, List.of(), true, prior))
        .fit();
  }

  private static List<Lifetime> quantiles(Life life, int count) {
    return new ArrayList<>(
        IntStream.range(0, count)
            .mapToObj(i -> Lifetime.failedAt(life.quantile((i + 0.5) / count)))
            .toList());
  }

  @Test
  void partsThatFailEarlyOrNeverAreAWeakShareAndShowNoWearOut() {
    List<Lifetime> lives = quantiles(Weibull.of(2, 1000), 60);
    lives.add(Lifetime.survivedTo(5000).times(40));

    GroupFit fit = fit(lives, null);

    WeakShare life = (WeakShare) fit.typical(fit.chosen()).estimate();
    assertThat(life.share()).isCloseTo(0.6, within(0.04));
    assertThat(life.weak().scale()).isCloseTo(1000, withinPercentage(5));
    assertThat(fit.showsWearOut()).isFalse();
  }

  @Test
  void theWeightOfALawMovesSmoothlyAsTheLivesBend() {
    double[] weights =
        IntStream.rangeClosed(0, 40)
            .mapToDouble(
                step -> {
                  List<Lifetime> lives = new ArrayList<>();
                  for (int i = 0; i < 80; i++) {
                    double share = (i + 0.5) / 80;
                    lives.add(
                        Lifetime.failedAt(
                            Math.pow(Weibull.of(2, 1000).quantile(share), 1 - step / 40.0)
                                * Math.pow(new LogNormal(0.65, 750).quantile(share), step / 40.0)));
                  }
                  return fit(lives, null).laws().stream()
                      .filter(law -> law.fit().law() == Law.WEIBULL)
                      .mapToDouble(GroupFit.WeightedLaw::weight)
                      .sum();
                })
            .toArray();

    assertThat(weights[0]).isEqualTo(1);
    assertThat(weights[40]).isLessThan(0.2);
    assertThat(
            IntStream.range(0, 40)
                .mapToDouble(step -> Math.abs(weights[step + 1] - weights[step]))
                .max()
                .orElseThrow())
        .isLessThan(0.25);
  }

  @Test
  void aMakersFigurePlansAClassThatNeverFailedAndYieldsToFailures() {
    Prior maker = Prior.ofMaker(36_000.0, 3.0, 5);

    GroupFit unseen = fit(List.of(Lifetime.survivedTo(3000)), maker);
    GroupFit overrated = fit(quantiles(Weibull.of(3, 5000), 60), maker);

    assertThat(unseen.typical(unseen.chosen()).estimate().mean())
        .isCloseTo(36_000, withinPercentage(3));
    assertThat(unseen.showsWearOut()).isTrue();
    assertThat(overrated.typical(overrated.chosen()).estimate().scale())
        .isCloseTo(5000, withinPercentage(4));
  }

  @Test
  void eitherOfTheMakersFiguresWorksAlone() {
    GroupFit byMean = fit(List.of(Lifetime.survivedTo(3000)), Prior.ofMaker(36_000.0, null, 5));
    GroupFit byShape =
        fit(
            List.of(Lifetime.failedAt(4000), Lifetime.survivedTo(3000)),
            Prior.ofMaker(null, 3.0, 5));

    assertThat(byMean.typical(byMean.chosen()).estimate().mean())
        .isCloseTo(36_000, withinPercentage(20));
    assertThat(byShape.chosen().best().exponent()).isCloseTo(3, withinPercentage(20));
  }
}
