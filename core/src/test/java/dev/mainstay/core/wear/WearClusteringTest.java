package dev.mainstay.core.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.search.Seed;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WearClusteringTest {
  private static final GammaProcess SLOW = GammaProcess.of(1, 1);
  private static final GammaProcess FAST = GammaProcess.of(2, 1);
  private static final SyntheticWear EXACT = new SyntheticWear(4, 0.5, 0, 0);

  private static List<WearPath> paths(
      SyntheticWear inspector, int units, long seed, GammaProcess... qualities) {
    return IntStream.range(0, units)
        .mapToObj(
            i -> inspector.path(qualities[i % qualities.length], 25, 1e9, Seed.of(seed).derive(i)))
        .toList();
  }

  private static WearClustering clustering(List<WearPath> paths) {
    return WearClustering.of(paths, Seed.of(1)).orElseThrow();
  }

  @Test
  void findsTwoUnlabelledQualities() {
    WearMixture found = clustering(paths(EXACT, 400, 1, SLOW, FAST)).best(4).model().mixture();

    assertThat(found.size()).isEqualTo(2);
    assertThat(found.share(0)).isCloseTo(0.5, within(0.05));
    assertThat(found.process(0).wearPerHour()).isCloseTo(1, withinPercentage(5));
    assertThat(found.process(1).wearPerHour()).isCloseTo(2, withinPercentage(5));
    assertThat(found.process(0).shapePerHour()).isCloseTo(1, withinPercentage(12));
    assertThat(found.process(1).shapePerHour()).isCloseTo(2, withinPercentage(15));
  }

  @Test
  void findsOneQualityInAtLeast19RunsOf20() {
    long single =
        IntStream.range(0, 20)
            .filter(
                run ->
                    clustering(paths(EXACT, 400, run, SLOW)).best(4).model().mixture().size() == 1)
            .count();

    assertThat(single).isGreaterThanOrEqualTo(19);
  }

  @Test
  void theMixtureUndoesTheBiasOfHardLabels() {
    List<WearPath> paths = paths(EXACT, 600, 2, SLOW, GammaProcess.of(1.5, 1));
    List<WearPath> labelledFast = RateClusters.split(paths, 2, Seed.of(1)).get(1);

    double hard = clustering(labelledFast).into(1).model().mixture().process(0).wearPerHour();
    double soft = clustering(paths).into(2).model().mixture().process(1).wearPerHour();

    assertThat(hard).isGreaterThan(1.6);
    assertThat(soft).isCloseTo(1.5, within(0.07));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 1", "1, 1, 0", "0.1, 0, 0.1", "0.1, 2, 0", "10, 0.5, 0"})
  void seesThroughRoundingAndNoise(double shape, double noise, double resolution) {
    SyntheticWear inspector = new SyntheticWear(3, 0.5, noise, resolution);

    WearModel model =
        clustering(paths(inspector, 200, 3, GammaProcess.of(shape, shape))).best(3).model();

    assertThat(model.mixture().size()).isEqualTo(1);
    assertThat(model.mixture().process(0).wearPerHour()).isCloseTo(1, withinPercentage(10));
    assertThat(model.mixture().process(0).shapePerHour()).isCloseTo(shape, withinPercentage(25));
    assertThat(model.noise())
        .isCloseTo(Math.hypot(noise, resolution / Math.sqrt(12)), withinPercentage(20));
  }

  @ParameterizedTest
  @ValueSource(doubles = {2.25, 2.15})
  void aStallGivesNearlyTheLifeOfASmallStepEitherWay(double fourth) {
    PartState stalled = afterReadings(2.2);
    PartState other = afterReadings(fourth);

    assertThat(stalled.lifeQuantile(0.5, 10))
        .isCloseTo(other.lifeQuantile(0.5, 10), withinPercentage(2));
    assertThat(stalled.lifeQuantile(0.1, 10))
        .isCloseTo(other.lifeQuantile(0.1, 10), withinPercentage(8));
    assertThat(stalled.lifeQuantile(0.9, 10))
        .isCloseTo(other.lifeQuantile(0.9, 10), withinPercentage(8));
  }

  private static PartState afterReadings(double fourth) {
    WearPath path =
        WearPath.of(new double[] {0, 1, 2, 3, 4, 5}, new double[] {0, 1, 2.2, fourth, 3.1, 4.3});
    return clustering(List.of(path)).best(4).model().stateAfter(path);
  }

  @Test
  void eightInTenPartsFailBetweenTheTenthAndNinetiethPercentile() {
    WearModel truth =
        new WearModel(WearMixture.of(new Quality(0.5, SLOW), new Quality(0.5, FAST)), 0);
    WearModel fitted = clustering(paths(EXACT, 400, 4, SLOW, FAST)).best(4).model();
    WearSampler sampler = new WearSampler(Seed.of(5).generator());
    int inside = 0;
    for (int i = 0; i < 1_000; i++) {
      GammaProcess process = truth.mixture().process(i % 2);
      WearPath path = EXACT.path(process, 99, 8, Seed.of(6).derive(i));
      PartState state = fitted.stateAfter(path);
      double life =
          sampler.hoursToPass(process, 40 - state.wear(), 100, sampler.wearOver(process, 100));
      inside += life > state.lifeQuantile(0.1, 40) && life < state.lifeQuantile(0.9, 40) ? 1 : 0;
    }
    assertThat(inside).isBetween(760, 840);
  }

  @Test
  void readingsOnAStraightLineStillLeaveDoubt() {
    WearPath line = WearPath.of(new double[] {0, 1, 2, 3, 4}, new double[] {0, 1, 2, 3, 4});
    PartState state = clustering(List.of(line)).best(4).model().stateAfter(line);

    assertThat(state.lifeQuantile(0.5, 10)).isCloseTo(6, within(0.01));
    assertThat(state.lifeQuantile(0.1, 10)).isLessThan(5.9);
  }

  @Test
  void flatReadingsGiveNoModel() {
    assertThat(
            WearClustering.of(
                List.of(WearPath.of(new double[] {0, 1, 2}, new double[] {3, 3, 3})), Seed.of(1)))
        .isEmpty();
  }

  @Test
  void warnsOfWearThatSpeedsUpButNotOfPartsReplacedWhenWorn() {
    List<WearPath> linear = paths(EXACT, 100, 7, GammaProcess.of(0.1, 0.1));
    List<WearPath> speeding =
        paths(EXACT, 20, 7, GammaProcess.of(4, 4)).stream()
            .map(
                path ->
                    WearPath.of(Arrays.stream(path.hours()).map(Math::sqrt).toArray(), path.wear()))
            .toList();

    assertThat(clustering(linear).acceleration(clustering(linear).best(4).model())).isEmpty();
    assertThat(
            clustering(speeding).acceleration(clustering(speeding).best(4).model()).orElseThrow())
        .isGreaterThan(2);
  }
}
