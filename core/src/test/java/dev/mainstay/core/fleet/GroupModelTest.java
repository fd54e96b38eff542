package dev.mainstay.core.fleet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.policy.Advice;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.synthetic.TrueClass;
import dev.mainstay.core.testing.Lives;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation") // Released classes must keep working.
class GroupModelTest {
  private static GroupModel fit(List<History> group) {
    return GroupModel.of(group, Recipe.FREE);
  }

  private static History history(String steps) {
    return new History(Lives.timeline(steps), List.of());
  }

  @ParameterizedTest
  @CsvSource({"10, 4, 0", "10, 30, 0.2", "30, 10, 0.2", "30, 100, 0", "300, 90, 0.2"})
  void theShapesBoundsCoverTheTruthNineTimesInTen(int failures, int assets, double spread) {
    int covered = 0;
    int fitted = 0;
    for (int trial = 0; trial < 600; trial++) {
      double shape = 0.8 + 0.4 * (trial % 9);
      TrueClass type = Lives.type(shape, spread, RepairModel.RENEWAL, null);
      GroupModel group =
          GroupModel.of(
              Lives.group(type, assets, failures, Seed.of(trial)), Recipe.of(Repair.REPLACE));
      if (group.fit() != null) {
        fitted++;
        covered += group.fit().pool().typical().shapeBounds().contains(shape) ? 1 : 0;
      }
    }
    assertThat(fitted).isGreaterThan(550);
    assertThat((double) covered / fitted).isBetween(0.85, 0.95);
  }

  @ParameterizedTest
  @CsvSource({"10, 4", "30, 10", "300, 90"})
  void aConstantFailureRateSeldomGetsPlannedWork(int failures, int assets) {
    int planned = 0;
    for (int trial = 0; trial < 300; trial++) {
      TrueClass type = Lives.type(1, 0.2, RepairModel.RENEWAL, null);
      List<History> group = Lives.group(type, assets, failures, Seed.of(trial));
      Optional<Advice> advice =
          fit(group)
              .member(group.get(0))
              .map(model -> Question.about(Situation.of(model, type.costs())).answer());
      planned += advice.isPresent() && advice.get().chosen().rule() != null ? 1 : 0;
    }
    assertThat(planned / 300.0).isLessThan(0.08);
  }

  @Test
  void anItemsOwnFailuresMoveItAndOneThatNeverFailedStillHasALife() {
    GroupModel group =
        fit(Lives.group(Lives.type(2.5, 0.3, RepairModel.RENEWAL, null), 80, 300, Seed.of(1)));
    double unseen =
        group.member(new History(Timeline.EMPTY, List.of())).orElseThrow().life().scale();
    assertThat(group.member(history("400F 500F 450F 300F 100E")).orElseThrow().life().scale())
        .isLessThan(0.8 * unseen);
    assertThat(group.member(history("2500E")).orElseThrow().life().scale())
        .isGreaterThan(1.5 * unseen);
  }

  @Test
  void aGroupWithNoFailureGetsALowerBoundAndNoShape() {
    GroupModel group = fit(List.of(history("1000E"), history("2000E")));
    assertThat(group.fit()).isNull();
    assertThat(group.leastScale()).isCloseTo(1001.4, within(0.1));
    assertThat(fit(List.of()).leastScale()).isNull();
  }

  @Test
  void autoStaysWithReplacementWhereRepairsRenew() {
    long strayed =
        IntStream.range(0, 200)
            .mapToObj(
                trial ->
                    Lives.group(
                        Lives.type(0.8 + 0.4 * (trial % 9), 0.2, RepairModel.RENEWAL, null),
                        30,
                        100,
                        Seed.of(trial)))
            .filter(group -> fit(group).repair().repair() != Repair.REPLACE)
            .count();
    assertThat(strayed).isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"POWER_LAW, 1", "KIJIMA1, 0.3", "KIJIMA2, 0.6"})
  void autoFindsTheTrueRepairModelInAmpleData(RepairModel.Kind kind, double factor) {
    TrueClass type = Lives.type(2.5, 0.05, new RepairModel(kind, factor, null), null);
    GroupModel group = fit(Lives.group(type, 150, 450, Seed.of(2)));
    assertThat(group.repair().kind()).isEqualTo(kind);
    assertThat(group.repair().repairFactor()).isCloseTo(factor, within(0.1));
    assertThat(group.fit().pool().estimate().life().shape()).isCloseTo(2.5, within(0.25));
  }

  @Test
  void estimatesAgeingFromTheServices() {
    Practice practice = new Practice(PolicyName.IMPERFECT, new Rule(900, 4));
    List<History> histories =
        Lives.group(
            Lives.type(2.5, 0.05, RepairModel.serviced(0.4), practice), 100, 1000, Seed.of(2));
    GroupModel group = fit(histories);
    assertThat(group.repair().ageing()).isCloseTo(0.4, within(0.06));
    Practice seen =
        Practice.seenIn(histories.stream().map(History::timeline).toList(), group.repair())
            .orElseThrow();
    assertThat(seen.rule().periods()).isEqualTo(4);
    assertThat(seen.rule().interval()).isCloseTo(900, within(1e-6));
  }

  @Property(seed = "1", tries = 30)
  void aChangeOfUnitScalesTheAdviceAndNothingElse(
      @ForAll long seed, @ForAll @DoubleRange(min = -5, max = 5) double power) {
    double unit = Math.pow(10, power);
    List<History> hours =
        Lives.group(Lives.type(3, 0.2, RepairModel.RENEWAL, null), 20, 60, Seed.of(seed));
    List<History> other =
        hours.stream()
            .map(History::timeline)
            .map(
                line ->
                    new Timeline(
                        0,
                        true,
                        Arrays.stream(line.hours()).map(step -> step * unit).toArray(),
                        line.marks()))
            .map(line -> new History(line, List.of()))
            .toList();
    Advice one = advise(hours);
    Advice two = advise(other);
    assertThat(two.verdict()).isEqualTo(one.verdict());
    assertThat(two.chosen().rule().interval())
        .isCloseTo(one.chosen().rule().interval() * unit, withinPercentage(1e-4));
    assertThat(two.chosen().cost().rate())
        .isCloseTo(one.chosen().cost().rate() / unit, withinPercentage(1e-4));
    assertThat(two.bounds().high()).isCloseTo(one.bounds().high() * unit, withinPercentage(1e-4));
  }

  private static Advice advise(List<History> group) {
    LifeModel model =
        GroupModel.of(group, Recipe.of(Repair.REPLACE)).member(group.get(0)).orElseThrow();
    return Question.about(Situation.of(model, Costs.of(1, 10))).answer();
  }

  @Property(seed = "1", tries = 400)
  void anyThinOrOddHistoryGivesSoundAdviceOrNone(@ForAll long seed) {
    UniformRandomProvider random = Seed.of(seed).generator();
    List<History> group = new ArrayList<>();
    double wildness = random.nextDouble(0, 3) * random.nextDouble(0, 3);
    for (int asset = random.nextInt(1, 5); asset > 0; asset--) {
      Timeline.Builder line =
          Timeline.enteredAt(random.nextInt(3) == 0 ? 5000 : 0, random.nextBoolean());
      for (int step = random.nextInt(7); step > 0; step--) {
        line.add(
            Math.floor(100 * Math.exp(wildness * random.nextDouble(-1, 1))),
            List.of(Timeline.Mark.values()).get(Math.max(0, random.nextInt(-3, 3))));
      }
      group.add(new History(line.add(random.nextInt(200), Timeline.Mark.END).build(), List.of()));
    }
    Repair repair = List.of(Repair.values()).get(random.nextInt(3));
    GroupModel.of(group, Recipe.of(repair))
        .member(group.get(0))
        .ifPresent(
            model -> {
              Advice advice = Question.about(Situation.of(model, new Costs(10, 1.0, 0.3))).answer();
              Rule rule = advice.chosen().rule();
              if (rule != null) {
                assertThat(advice.chosen().cost().rate()).isFinite().isPositive();
                assertThat(advice.bounds().contains(rule.interval())).isTrue();
              }
            });
  }
}
