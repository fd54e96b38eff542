package dev.mainstay.core.policy;

import static dev.mainstay.core.policy.OptimumTest.replaced;
import static dev.mainstay.core.testing.Digits.assertRoundsTo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.GroupModel;
import dev.mainstay.core.fleet.History;
import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.fleet.Recipe;
import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.Advice.Verdict;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.synthetic.FleetDesign;
import dev.mainstay.core.synthetic.TrueAsset;
import dev.mainstay.core.synthetic.TrueClass;
import dev.mainstay.core.testing.Lives;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("deprecation") // Released classes must keep working.
class AdviceTest {
  private static final Situation WEARING = replaced(2.5, 1000, 1, 5);

  private static Advice advise(Situation situation) {
    return Question.about(situation).answer();
  }

  @Test
  void pricesEverySuitablePolicyAndTakesTheCheapest() {
    Advice advice = advise(WEARING);
    assertThat(advice.candidates())
        .extracting(Optimum::policy)
        .containsExactly(PolicyName.RUN_TO_FAILURE, PolicyName.AGE, PolicyName.BLOCK);
    assertThat(advice.chosen().policy()).isEqualTo(PolicyName.AGE);
    assertThat(advice.bounds()).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "1.1, SAVES_TOO_LITTLE, 0.00518182, FOUND",
    "0.8, NO_WEAR_OUT, 0.00441305, NO_FINITE_OPTIMUM"
  })
  void runsToFailureWherePlanningGainsNothing(
      double shape, Verdict verdict, String rate, Optimum.Outcome ofAge) {
    Advice advice = advise(replaced(shape, 1000, 1, 5));
    assertThat(advice.verdict()).isEqualTo(verdict);
    assertRoundsTo(advice.chosen().cost().rate(), rate);
    assertThat(advice.candidates().get(1).outcome()).isEqualTo(ofAge);
  }

  @ParameterizedTest
  @CsvSource({"5, 1", "5, 5", "5, 0", "0, 0"})
  void aFailureThatCostsNoMoreThanPreventionMeansRunningToFailure(
      double preventive, double corrective) {
    assertThat(advise(replaced(4, 1000, preventive, corrective)).verdict())
        .isEqualTo(Verdict.FAILURE_IS_CHEAPER);
  }

  @ParameterizedTest
  @CsvSource({
    "600, , , 600, MIN_INTERVAL_H",
    ", 300, , 300, MAX_INTERVAL_H",
    ", 300, 0.99, 158.81, MIN_RELIABILITY",
    "100, 900, 0.5, 493.047, "
  })
  void namesTheLimitThatBinds(
      Double least, Double most, Double reliability, String interval, Limits.Limit limit) {
    Situation situation = WEARING.with(new Limits(least, most, reliability, null));
    for (SolverName solver : List.of(SolverName.EXACT, SolverName.GOLDEN)) {
      Rule rule =
          new Question(situation, PolicyName.AUTO, solver, 0.01, null).answer().chosen().rule();
      assertRoundsTo(rule.interval(), interval);
      assertThat(IntervalRange.of(situation, 1).binding(rule.interval())).isEqualTo(limit);
    }
  }

  @Test
  void aCapHoldsEvenWhereRunningToFailureIsCheaper() {
    Advice advice = advise(replaced(0.8, 1000, 1, 5).with(new Limits(null, 1e6, null, null)));
    assertThat(advice.verdict()).isEqualTo(Verdict.PLANNED_WORK_REQUIRED);
    assertThat(advice.chosen().rule().interval()).isEqualTo(1e6);
  }

  @Test
  void saysWhenNoIntervalMeetsTheLimits() {
    assertThat(advise(WEARING.with(new Limits(500.0, null, 0.99, null))).verdict())
        .isEqualTo(Verdict.INFEASIBLE);
    assertThat(advise(WEARING.with(new Limits(null, null, 1.0, null))).verdict())
        .isEqualTo(Verdict.INFEASIBLE);
  }

  @Test
  void aRiskWeightTradesCostForSteadiness() {
    CostEstimate neutral = advise(replaced(4, 1000, 1, 5)).chosen().cost();
    CostEstimate cautious =
        advise(replaced(4, 1000, 1, 5).with(new Attitude(0, 1, 8760))).chosen().cost();
    assertThat(cautious.rate()).isGreaterThan(neutral.rate());
    assertThat(cautious.withRisk(1)).isLessThan(neutral.withRisk(1));
  }

  @Test
  void refusesAPolicyThatDoesNotSuitTheRepairModel() {
    assertThat(
            new Question(WEARING, PolicyName.IMPERFECT, SolverName.AUTO, 0.01, null)
                .answer()
                .verdict())
        .isEqualTo(Verdict.POLICY_DOES_NOT_SUIT);
  }

  @Test
  void thinEvidenceNeitherStartsNorStopsPlannedWork() {
    History history = new History(Timeline.EMPTY, Lives.of("500 700 950 1000+x200"));
    LifeModel model = GroupModel.of(List.of(history), Recipe.FREE).member(history).orElseThrow();
    Situation situation = Situation.of(model, Costs.of(1, 50));
    Practice today = new Practice(PolicyName.AGE, Rule.every(1000));
    assertThat(model.showsWearOut()).isFalse();
    assertThat(advise(situation).verdict()).isEqualTo(Verdict.NO_WEAR_OUT);
    Advice advice = new Question(situation, PolicyName.AUTO, SolverName.AUTO, 0.01, today).answer();
    assertThat(advice.verdict()).isEqualTo(Verdict.KEEP_TODAYS_INTERVAL);
    assertThat(advice.chosen().rule()).isEqualTo(today.rule());
  }

  @Test
  void theIntervalsBoundsCoverTheTrueOptimumNineTimesInTen() {
    FleetDesign design = new FleetDesign(15, 1, 1, 1, 0, FleetDesign.Departures.NONE);
    TrueClass type = Lives.type(2.8, 0.2, RepairModel.RENEWAL, null);
    int covered = 0;
    for (int trial = 0; trial < 500; trial++) {
      List<History> group = Lives.group(type, 15, 50, Seed.of(trial));
      LifeModel model =
          GroupModel.of(group, Recipe.of(Repair.REPLACE)).member(group.get(0)).orElseThrow();
      LifeModel truth =
          LifeModel.certain(
              TrueAsset.of(design, type, 0, Seed.of(trial)).life(), RepairModel.RENEWAL);
      double best = advise(Situation.of(truth, type.costs())).chosen().rule().interval();
      covered += advise(Situation.of(model, type.costs())).bounds().contains(best) ? 1 : 0;
    }
    assertThat(covered / 500.0).isBetween(0.83, 0.95);
  }

  @ParameterizedTest
  @CsvSource({
    "500R 100F 500R 200F 300F 250F 500R 500R 40E, AGE",
    "500R 100F 400R 200F 300R 250F 250R 500R 40E, BLOCK",
    "90R 900F 80R 700F 800F 70R 950F 600F 500E, "
  })
  void readsTodaysPracticeFromTheHistory(String steps, PolicyName policy) {
    assertThat(Practice.seenIn(List.of(Lives.timeline(steps)), RepairModel.RENEWAL))
        .isEqualTo(Optional.ofNullable(policy).map(name -> new Practice(name, Rule.every(500))));
  }

  @Test
  void aLongForecastApproachesThePolicysLongRunRate() {
    Practice practice = new Practice(PolicyName.AGE, Rule.every(800));
    Weibull life = WEARING.model().life();
    double forecast =
        new Forecast(WEARING.model(), new RepairModel.Standing(0, true, 0, 0), practice)
            .failuresWithin(1e5, Seed.of(1));
    assertThat(forecast)
        .isCloseTo(1e5 * life.failureProbability(800) / life.meanUpTo(800), withinPercentage(2));
  }
}
