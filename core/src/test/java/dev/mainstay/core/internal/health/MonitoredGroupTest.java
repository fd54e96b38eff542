package dev.mainstay.core.internal.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

/**
 * Synthetic parts whose signals are flat and then grow with the square of the time, which is not
 * the law that is fitted.
 */
class MonitoredGroupTest {
  private final UniformRandomProvider random = Seed.of(3).generator();
  private final ZigguratSampler.NormalizedGaussian noise =
      ZigguratSampler.NormalizedGaussian.of(random);

  /** Returns a part that ran to failure. It is read every 10 h under one of three loads. */
  private MonitoredPart part(String drifting) {
    double rising = 300 * Math.exp(0.15 * noise.sample());
    double life = rising + 700 * Math.exp(0.35 * noise.sample());
    double[] ages = IntStream.range(1, (int) (life / 10)).mapToDouble(i -> 10.0 * i).toArray();
    double[] loads = Arrays.stream(ages).map(any -> 40 + 25 * random.nextInt(3)).toArray();
    List<Signal> signals =
        new ArrayList<>(
            List.of(
                new Signal("load", ages, loads),
                new Signal("stuck", ages, new double[ages.length])));
    for (String name : List.of("heat", "shake", "weather")) {
      signals.add(
          new Signal(
              name,
              ages,
              IntStream.range(0, ages.length)
                  .mapToDouble(
                      i ->
                          loads[i] * loads[i] / 100
                              + noise.sample()
                              + (name.equals(drifting)
                                  ? 15 * Math.pow(Math.max(0, 1 - (life - ages[i]) / rising), 2)
                                  : 0))
                  .toArray()));
    }
    return new MonitoredPart(signals, life, true);
  }

  private List<MonitoredPart> parts(int count, String... drifting) {
    return IntStream.range(0, count).mapToObj(i -> part(drifting[i % drifting.length])).toList();
  }

  private static MonitoredGroup fit(List<MonitoredPart> parts) {
    return MonitoredGroup.of(parts, List.of("load"), 4, Seed.of(1));
  }

  @Test
  void findsTheRegimesTheWaysOfFailingAndTheLifeLeft() {
    MonitoredGroup group = fit(parts(36, "shake", "shake", "heat"));
    HealthModel model = group.learnt().model();

    assertThat(group.regimes().count()).isEqualTo(3);
    assertThat(model.ways()).map(FailureWay::failures).containsExactly(24, 12);
    assertThat(model.ways().get(0).index().share(group.regimes().names().indexOf("shake")))
        .isGreaterThan(0.95);
    assertThat(model.ways().get(1).index().share(group.regimes().names().indexOf("heat")))
        .isGreaterThan(0.95);
    List<HealthModel.Prognosis> late =
        parts(30, "heat").stream()
            .map(part -> model.prognosis(group.deviations(part.until(part.endAge() - 80))))
            .toList();
    assertThat(late).allSatisfy(each -> assertThat(each.chances()[1]).isGreaterThan(0.9));
    assertThat(
            late.stream()
                .mapToDouble(each -> Math.abs(each.life().quantile(0.5) - 80))
                .average()
                .orElseThrow())
        .isLessThan(30);
    assertThat(
            late.stream()
                .filter(each -> each.life().quantile(0.1) < 80 && 80 < each.life().quantile(0.9)))
        .hasSizeGreaterThan(19);
  }

  @Test
  void countsPartsThatWereRenewedInTimeAsCensored() {
    List<MonitoredPart> all = parts(60, "shake");
    double median =
        StatUtils.percentile(all.stream().mapToDouble(MonitoredPart::endAge).toArray(), 50);

    MonitoredGroup group =
        fit(all.stream().map(part -> part.endAge() < 900 ? part : part.until(900)).toList());

    assertThat(group.failures()).isLessThan(25);
    assertThat(group.learnt().model().newPart().quantile(0.5))
        .isCloseTo(median, withinPercentage(8));
  }

  @Test
  void promisesNothingOfSignalsThatGiveNoWarning() {
    MonitoredGroup.Learnt learnt = fit(parts(20, "none")).learnt();

    assertThat(learnt.model().warns()).isFalse();
    assertThat(RiskRule.of(learnt.replays(), new RiskRule.Timing(10, 0)))
        .noneMatch(rule -> rule.lifeShare() > 0.85 && rule.failureShare() < 0.1);
  }

  @Test
  void replacesEarlierForALongerLeadTime() {
    List<Replay> replays = fit(parts(20, "shake")).learnt().replays();
    DoubleFunction<RiskRule> best =
        lead ->
            RiskRule.best(
                    RiskRule.of(replays, new RiskRule.Timing(10, lead)),
                    rule -> (1 + 9 * rule.failureShare()) / rule.lifeShare())
                .orElseThrow();

    assertThat(best.apply(0).lifeShare())
        .isGreaterThan(0.88)
        .isGreaterThan(best.apply(150).lifeShare());
    assertThat(best.apply(0).failureShare()).isLessThan(0.05);
  }

  @Test
  void claimsNoLifeFromFourFailuresButSeesWhatHasMoved() {
    List<MonitoredPart> parts = parts(4, "heat");
    MonitoredGroup group = fit(parts);

    assertThat(group.learnt()).isNull();
    assertThat(group.deviations(parts.get(0)).recent()[group.regimes().names().indexOf("heat")])
        .isGreaterThan(8);
  }

  /** Returns a part with each reading of one signal changed by a function of its age and value. */
  private static MonitoredPart changed(
      MonitoredPart part, String name, DoubleBinaryOperator change) {
    return new MonitoredPart(
        part.signals().stream()
            .map(
                signal ->
                    !signal.name().equals(name)
                        ? signal
                        : new Signal(
                            name,
                            signal.ages(),
                            IntStream.range(0, signal.ages().length)
                                .mapToDouble(
                                    i -> change.applyAsDouble(signal.ages()[i], signal.values()[i]))
                                .toArray()))
            .toList(),
        part.endAge(),
        part.failed());
  }

  private static double medianLeft(MonitoredGroup group, MonitoredPart part, double left) {
    return group
        .learnt()
        .model()
        .prognosis(group.deviations(part.until(part.endAge() - left)))
        .life()
        .quantile(0.5);
  }

  @Test
  void learnsFromASignalThatIsConstantUntilAFaultStarts() {
    List<MonitoredPart> parts =
        parts(21, "none").stream()
            .map(
                part ->
                    changed(
                        part,
                        "stuck",
                        (age, zero) -> Math.floor(30 * Math.exp((age - part.endAge()) / 80))))
            .toList();

    assertThat(medianLeft(fit(parts.subList(1, 21)), parts.get(0), 60))
        .isCloseTo(60, withinPercentage(25));
  }

  @Test
  void aSensorThatDropsToZeroDoesNotMakeAWornPartLookSound() {
    MonitoredGroup group = fit(parts(20, "shake"));
    MonitoredPart part = part("shake");

    MonitoredPart cut =
        changed(part, "shake", (age, value) -> age > part.endAge() - 90 ? 0 : value);

    assertThat(medianLeft(group, cut, 50)).isCloseTo(50, within(30.0));
  }

  @Test
  void failuresWithNoWarningAreAWayOfTheirOwn() {
    HealthModel model = fit(parts(32, "shake", "shake", "shake", "none")).learnt().model();

    assertThat(model.ways()).map(FailureWay::failures).containsExactly(24, 8);
    assertThat(model.ways()).map(FailureWay::warns).containsExactly(true, false);
  }
}
