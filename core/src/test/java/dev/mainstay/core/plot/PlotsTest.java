package dev.mainstay.core.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.history.Timeline.Mark;
import dev.mainstay.core.life.Belief;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.RepairModel;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlotsTest {
  private static final Weibull LIFE = Weibull.of(2, 100);

  private static History failing(double last, double... spells) {
    Timeline.Builder timeline = Timeline.fromNew();
    Arrays.stream(spells).forEach(spell -> timeline.add(spell, Mark.FAILURE));
    return new History(timeline.add(last, Mark.END).build(), List.of());
  }

  @Test
  void aSuspensionRaisesTheFailuresAfterIt() {
    Trace points =
        ProbabilityPlot.observed(
            List.of(
                Lifetime.failedAt(10),
                Lifetime.survivedTo(15),
                Lifetime.failedAt(20),
                Lifetime.survivedTo(30)));

    assertThat(points.x()).containsExactly(10, 20);
    assertThat(points.y()).containsExactly(new double[] {0.125, 0.4375}, within(1e-12));
  }

  @Test
  void theLineIsTheLifeAndItsBoundsFollowTheScale() {
    Belief belief =
        new Belief(
            new double[] {2, 2, 2}, new double[] {80, 100, 130, 80, 100, 130, 80, 100, 130}, 0);
    Trace line = ProbabilityPlot.modelled(LIFE, 0.01, 0.99);
    Envelope bounds = ProbabilityPlot.bounds(belief, 0.01, 0.99);

    assertThat(line.lastY()).isCloseTo(0.99, within(1e-12));
    for (int i = 0; i < line.size(); i++) {
      assertThat(LIFE.failureProbability(line.x()[i])).isCloseTo(line.y()[i], within(1e-12));
      assertThat(bounds.low().x()[i] / line.x()[i]).isCloseTo(0.8, within(1e-9));
      assertThat(bounds.high().x()[i] / line.x()[i]).isCloseTo(1.3, within(1e-9));
    }
  }

  @Test
  void minimalRepairExpectsThePowerLaw() {
    FailureGrowth growth =
        FailureGrowth.of(failing(50, 100, 150), LifeModel.certain(LIFE, RepairModel.MINIMAL))
            .orElseThrow();

    assertThat(growth.observed().x()).containsExactly(0, 100, 250, 300);
    assertThat(growth.observed().y()).containsExactly(0, 1, 2, 2);
    assertThat(growth.expected().y())
        .containsExactly(
            Arrays.stream(growth.expected().x()).map(LIFE::cumulativeHazard).toArray(),
            within(1e-9));
  }

  @Test
  void partialRepairExpectsFailuresAtTheVirtualAge() {
    LifeModel halving = LifeModel.certain(LIFE, RepairModel.kijima(RepairModel.Kind.KIJIMA1, 0.5));

    FailureGrowth growth = FailureGrowth.of(failing(100, 100), halving).orElseThrow();

    assertThat(growth.expected().lastY()).isCloseTo(1 + (1.5 * 1.5 - 0.5 * 0.5), within(1e-9));
  }

  @Test
  void theMeanCountDividesEachFailureByTheItemsStillWatched() {
    Trace mean =
        MeanFailures.observed(List.of(failing(10, 10), failing(10, 5, 25)), RepairModel.MINIMAL);

    assertThat(mean.x()).containsExactly(0, 5, 10, 30, 40);
    assertThat(mean.y()).containsExactly(0, 0.5, 1, 2, 2);
  }

  @Test
  void thinningKeepsBothEnds() {
    assertThat(Trace.of(Trace.steps(0, 100, 101), x -> x).thinned(3).x())
        .containsExactly(0, 50, 100);
  }
}
