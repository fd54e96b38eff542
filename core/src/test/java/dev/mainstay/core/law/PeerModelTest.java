package dev.mainstay.core.law;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.CompetingModes;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Lifetime;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Costs;
import dev.mainstay.core.policy.Optimum;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Question;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.policy.Situation;
import dev.mainstay.core.policy.TimePolicy;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

@SuppressWarnings("deprecation") // Released classes must keep working.
class PeerModelTest {
  private static final PeerModel.Request FREE = request(List.of());
  private static final Weibull WEAR = Weibull.of(3.5, 1000);
  private static final Life BATHTUB = new WeakShare(0.15, Weibull.of(1, 40), WEAR);
  private static final Costs COSTS = Costs.of(1, 10);
  private static final double RECORD = 3000;

  private final UniformRandomProvider random = Seed.of(3).generator();

  private static PeerModel.Request request(List<Factor> factors) {
    return new PeerModel.Request(Recipe.FREE, Law.AUTO, factors, false);
  }

  /** Returns an item that had run for some hours, with no record of them, when its record began. */
  private PeerModel.Member member(Life life, double before, String... factors) {
    Timeline.Builder timeline = Timeline.enteredAt(before, false);
    double recorded = 0;
    for (double now = life.sampleRemaining(0, random) - before;
        now < RECORD;
        now += life.sampleRemaining(0, random)) {
      if (now > 0) {
        timeline.add(now - recorded, Timeline.Mark.FAILURE);
        recorded = now;
      }
    }
    return new PeerModel.Member(
        new History(timeline.add(RECORD - recorded, Timeline.Mark.END).build(), List.of()),
        new ItemTraits(List.of(factors), List.of(), List.of()));
  }

  private List<PeerModel.Member> group(Life life, int size, double before) {
    return Stream.generate(() -> member(life, before)).limit(size).toList();
  }

  private static double regret(LifeModel model, Life truth) {
    Situation known = Situation.of(LifeModel.certain(truth, RepairModel.RENEWAL), COSTS);
    Rule rule = Question.about(Situation.of(model, COSTS)).answer().chosen().rule();
    TimePolicy byAge = TimePolicy.named(PolicyName.AGE).orElseThrow();
    Optimum advised =
        rule == null ? Optimum.runningToFailure(known) : Optimum.at(known, byAge, rule);
    return advised.cost().rate() / Question.about(known).answer().chosen().cost().rate() - 1;
  }

  static Stream<Arguments> laws() {
    Life competing = new CompetingModes(List.of(Weibull.of(5, 1000), Weibull.of(1, 1500)));
    return Stream.of(0, 7000)
        .flatMap(
            before ->
                Stream.of(
                    Arguments.of(new LogNormal(0.45, 800), Law.LOG_NORMAL, before),
                    Arguments.of(BATHTUB, Law.WEAK_SHARE, before),
                    Arguments.of(competing, Law.COMPETING, before)));
  }

  @ParameterizedTest
  @MethodSource("laws")
  void findsEachLawAndAdvisesWellUnderItEvenFromALateRecord(Life truth, Law law, int before) {
    List<PeerModel.Member> members = group(truth, 120, before);
    PeerModel model = PeerModel.of(members, FREE);

    assertThat(model.refined().law()).isEqualTo(law);
    assertThat(regret(model.member(members.get(0)).orElseThrow(), truth)).isLessThan(0.02);
  }

  @Test
  void theWeibullStandsInNineWeibullGroupsOfTen() {
    long others =
        Stream.generate(() -> PeerModel.of(group(WEAR, 40, 0), FREE).refined())
            .limit(40)
            .filter(refined -> refined != null && refined.law() != Law.WEIBULL)
            .count();

    assertThat(others).isLessThanOrEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 7000})
  void measuresAFactorUnderABathtubAndShrinksAUselessOne(int before) {
    List<PeerModel.Member> members = new ArrayList<>();
    for (int i = 0; i < 120; i++) {
      double load = random.nextDouble(0.5, 1.5);
      members.add(
          member(
              BATHTUB.times(Math.pow(load, -1.5)),
              before,
              Double.toString(load),
              "colour " + random.nextInt(12)));
    }
    RefinedModel model =
        PeerModel.of(members, request(List.of(Factor.parse("log(load)"), Factor.parse("colour"))))
            .refined();

    assertThat(model.law()).isEqualTo(Law.WEAK_SHARE);
    assertThat(Math.log(model.effects().get(0).lifeRatio())).isCloseTo(-1.5, withinPercentage(10));
    assertThat(model.effects().subList(1, 13))
        .allSatisfy(effect -> assertThat(effect.lifeRatio()).isCloseTo(1, within(0.07)));
  }

  private Experience experienceOf(double... shapes) {
    return Arrays.stream(shapes)
        .mapToObj(
            shape -> PeerModel.of(group(Weibull.of(shape, 1000), 15, 0), FREE).experience(FREE))
        .reduce(Experience.NONE, Experience::plus);
  }

  private static PeerModel taught(List<PeerModel.Member> members, Experience others) {
    PeerModel alone = PeerModel.of(members, FREE);
    Experience all = others.plus(alone.experience(FREE));
    return alone.learning(members, FREE, all, all);
  }

  @Test
  void aThinGroupBorrowsOnlyFromOthersThatAgree() {
    List<PeerModel.Member> thin = group(WEAR, 1, 0);
    PeerModel taught = taught(thin, experienceOf(3.3, 3.5, 3.7, 3.4, 3.6));

    assertThat(taught.refined().loan().source()).isEqualTo(Loan.Source.COMPONENT);
    assertThat(taught.member(thin.get(0)).orElseThrow().belief().shapeBounds().low())
        .isGreaterThan(2.2);
    assertThat(taught(thin, experienceOf(0.5, 8, 0.7, 5, 1, 9)).refined()).isNull();
  }

  @Test
  void aGroupWithEnoughFailuresBorrowsNothing() {
    List<PeerModel.Member> ample = group(Weibull.of(1.2, 1000), 20, 0);

    assertThat(
            taught(ample, experienceOf(3.3, 3.5, 3.7, 3.4, 3.6))
                .member(ample.get(0))
                .orElseThrow()
                .life())
        .isEqualTo(PeerModel.of(ample, FREE).member(ample.get(0)).orElseThrow().life());
  }

  @Test
  void aFewThatDieYoungAmongManyThatLastAreAWeakShareAndNoWeibull() {
    List<Lifetime> lives = new ArrayList<>(List.of(new Lifetime(5000, false, 0, 5000, 20_000)));
    for (int i = 0; i < 40; i++) {
      double age = Weibull.of(0.5, 20).quantile((i + 0.5) / 40);
      lives.add(new Lifetime(age, true, 0, age, 1));
    }
    PeerModel.Member batch =
        new PeerModel.Member(new History(Timeline.EMPTY, lives), ItemTraits.NONE);
    PeerModel model = PeerModel.of(List.of(batch), FREE);
    LifeModel life = model.member(batch).orElseThrow();

    assertThat(model.refined().plausible()).isEmpty();
    assertThat(((WeakShare) life.estimate()).share()).isCloseTo(0.002, withinPercentage(25));
    assertThat(Question.about(Situation.of(life, COSTS)).answer().chosen().rule()).isNull();
  }

  @Test
  void aVeryLargeGroupIsFittedOnASampleAndCountedWhole() {
    List<PeerModel.Member> members = group(WEAR.times(0.1), 3300, 0);
    PeerModel model =
        PeerModel.of(
            members,
            new PeerModel.Request(Recipe.of(Repair.REPLACE), Law.WEIBULL, List.of(), false));

    assertThat(model.stride()).isEqualTo(2);
    assertThat(model.pooled().evidence().totals().failures())
        .isEqualTo(members.stream().mapToLong(each -> each.history().timeline().steps() - 1).sum());
    assertThat(model.pooled().fit().pool().estimate().life().shape())
        .isCloseTo(3.5, withinPercentage(1));
  }

  @Test
  void theSearchAmongTheSingleLivesIntervalsFindsWhatAScanOfEveryIntervalDoes() {
    List<PeerModel.Member> members = group(BATHTUB, 60, 0);
    PeerModel model = PeerModel.of(members, FREE);

    for (int i = 0; i < 12; i++) {
      Situation situation =
          Situation.of(model.member(members.get(i)).orElseThrow(), Costs.of(1, 2.5 + i * i));
      TimePolicy byAge = TimePolicy.named(PolicyName.AGE).orElseThrow();
      assertThat(situation.model().otherLaw()).isNotNull();
      assertThat(Optimum.of(situation, byAge, SolverName.EXACT).cost().rate())
          .isCloseTo(
              Optimum.of(situation, byAge, SolverName.GOLDEN).cost().rate(),
              withinPercentage(1e-4));
    }
  }
}
