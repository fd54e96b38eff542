package dev.mainstay.core.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.LogNormal;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.WeakShare;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.FailureCount;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.CostEstimate;
import dev.mainstay.core.search.MonteCarlo;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.core.system.Structure;
import dev.mainstay.core.system.Survival;
import dev.mainstay.core.system.group.Arrangement;
import dev.mainstay.core.system.group.Behaviour;
import dev.mainstay.core.system.group.Grouping;
import dev.mainstay.core.system.group.Member;
import dev.mainstay.core.system.group.Slot;
import dev.mainstay.core.system.schedule.Renewals;
import dev.mainstay.core.system.schedule.Schedule;
import dev.mainstay.core.system.schedule.ScheduleItem;
import dev.mainstay.core.system.schedule.ScheduleProblem;
import dev.mainstay.core.system.schedule.ScheduleSolver;
import dev.mainstay.core.system.stop.StopItem;
import dev.mainstay.core.system.stop.StopOutcome;
import dev.mainstay.core.system.stop.StopProblem;
import dev.mainstay.core.system.stop.StopSolver;
import dev.mainstay.core.testing.Sums;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Laws beside the Weibull through every policy and system planner, against plain sums. */
@SuppressWarnings("deprecation") // Released classes must keep working.
class OtherLawsTest {
  private static final Life LIFE = new LogNormal(0.4, 1000);
  private static final LogNormalDistribution TRUTH =
      new LogNormalDistribution(null, Math.log(1000), 0.4);
  private static final Costs COSTS = new Costs(6, 1.0, 0.4);
  private static final double AGEING = 0.3;

  private static double survival(double age) {
    return 1 - Sums.upTo(age, TRUTH::density);
  }

  private static double ageRate(double interval, double planned) {
    double surviving = survival(interval);
    return (planned * surviving + 6 * (1 - surviving))
        / (Sums.upTo(interval, age -> age * TRUTH.density(age)) + interval * surviving);
  }

  // The renewal density m = f + m∗f, on a grid.
  private static double renewals(double interval) {
    double[] density = new double[1001];
    double step = interval / 1000;
    double[] first =
        IntStream.rangeClosed(0, 1000).mapToDouble(i -> TRUTH.density(i * step)).toArray();
    for (int i = 1; i <= 1000; i++) {
      density[i] = first[i];
      for (int j = 1; j < i; j++) {
        density[i] += step * density[j] * first[i - j];
      }
    }
    return step * (Arrays.stream(density).sum() - density[1000] / 2);
  }

  private static double trueRate(PolicyName policy, double interval, int periods) {
    double factors = IntStream.range(0, periods).mapToDouble(j -> Math.exp(AGEING * j)).sum();
    return switch (policy) {
      case AGE -> ageRate(interval, 1);
      case BLOCK -> (1 + 6 * renewals(interval)) / interval;
      default ->
          (1 + 0.4 * (periods - 1) - 6 * factors * Math.log(survival(interval)))
              / (periods * interval);
    };
  }

  // A log-normal hazard dies away at last, so without a limit repairs alone would end up cheapest.
  private static Situation situation(PolicyName policy) {
    boolean renews = TimePolicy.named(policy).orElseThrow().repair() == Repair.REPLACE;
    return Situation.of(
            LifeModel.certain(LIFE, renews ? RepairModel.RENEWAL : RepairModel.serviced(AGEING)),
            COSTS)
        .with(new Limits(null, renews ? null : 5000.0, null, null));
  }

  @ParameterizedTest
  @EnumSource(names = {"AGE", "BLOCK", "MINIMAL_REPAIR", "IMPERFECT"})
  void everySolverFindsTheLeastTrueCost(PolicyName name) {
    for (SolverName solver : List.of(SolverName.EXACT, SolverName.GOLDEN, SolverName.GA)) {
      Optimum found = Optimum.of(situation(name), TimePolicy.named(name).orElseThrow(), solver);
      Rule rule = found.rule();

      assertThat(found.cost().rate())
          .isCloseTo(trueRate(name, rule.interval(), rule.periods()), withinPercentage(0.01));
      for (double ratio : new double[] {0.5, 0.95, 1.05, 2}) {
        assertThat(trueRate(name, ratio * rule.interval(), rule.periods()))
            .isGreaterThan(found.cost().rate());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AGE", "BLOCK", "MINIMAL_REPAIR", "IMPERFECT"})
  void discountedCostsAndSpreadsAreThoseOfSimulatedCycles(PolicyName name) {
    TimePolicy policy = TimePolicy.named(name).orElseThrow();
    int periods = name == PolicyName.IMPERFECT ? 3 : 1;
    CostCurve plain = policy.curve(situation(name), LIFE, periods);
    CostCurve discounted =
        policy.curve(situation(name).with(new Attitude(0.3, 0, 1000)), LIFE, periods);
    MonteCarlo luck = new MonteCarlo(Seed.of(1));
    CostEstimate simulated = luck.estimate(random -> discounted.simulate(900, random), 10_000);

    assertThat(discounted.at(900).value())
        .isCloseTo(simulated.rate(), within(4 * simulated.standardError()));
    assertThat(plain.spread(900))
        .isCloseTo(
            luck.estimate(random -> plain.simulate(900, random), 10_000).spread(),
            withinPercentage(4));
  }

  @Test
  void runningToFailureForecastsAndPartialRepairFollowTheLaw() {
    Situation renewed = situation(PolicyName.AGE);
    Forecast forecast =
        new Forecast(renewed.model(), new RepairModel.Standing(0, true, 0, 0), null);
    FailureCount partial =
        FailureCount.of(LIFE, RepairModel.kijima(RepairModel.Kind.KIJIMA1, 1), Seed.of(1));

    assertThat(Optimum.runningToFailure(renewed).cost().rate())
        .isCloseTo(6 / TRUTH.getNumericalMean(), withinPercentage(1e-6));
    assertThat(forecast.failuresWithin(3000, Seed.of(1)))
        .isCloseTo(renewals(3000), withinPercentage(5));
    assertThat(partial.mean(2000).value())
        .isCloseTo(-Math.log(survival(2000)), withinPercentage(3));
  }

  @ParameterizedTest
  @CsvSource({"8, 2000, 9000", "3000, 1, 100"})
  void theDeeperOfTwoValleysWins(double failureCost, double from, double to) {
    Life bathtub = new WeakShare(0.15, Weibull.of(4, 300), Weibull.of(4, 8000));
    Situation situation =
        Situation.of(LifeModel.certain(bathtub, RepairModel.RENEWAL), Costs.of(1, failureCost));
    Optimum chosen = Question.about(situation).answer().chosen();

    assertThat(chosen.rule().interval()).isBetween(from, to);
    for (double age = 10; age < 20_000; age *= 1.2) {
      double failed = bathtub.failureProbability(age);
      assertThat((1 - failed + failureCost * failed) / Sums.upTo(age, bathtub::reliability))
          .isGreaterThan(chosen.cost().rate() * (1 - 1e-6));
    }
  }

  @Test
  void aStopPlanRenewsThePartThatGainsMost() {
    StopItem.Task hour = new StopItem.Task(1, 0);
    List<StopItem> items =
        DoubleStream.of(200, 900)
            .mapToObj(
                age ->
                    new StopItem(Survival.of(LIFE, age), Survival.of(LIFE, 0), false, null, hour))
            .toList();
    StopProblem problem = StopProblem.of(pair(), items, 400, 1, StopProblem.NO_BUDGET);

    for (StopSolver solver : StopSolver.values()) {
      assertThat(((StopOutcome.Planned) solver.solve(problem, 1)).plan().reliability())
          .isCloseTo(survival(600) / survival(200) * survival(400), within(1e-6));
    }
  }

  @Test
  void aScheduleHoldsItsFloor() {
    Survival fresh = Survival.of(LIFE, 0);
    ScheduleItem item = new ScheduleItem(fresh, fresh, 0, false, 1, ScheduleItem.Spacing.ANY);
    ScheduleProblem problem = new ScheduleProblem(pair(), List.of(item, item), 2000, 0.9, 20);

    for (ScheduleSolver solver : ScheduleSolver.values()) {
      Schedule best = solver.solve(problem, Seed.of(1), 0.01).best();
      double low = best.low().time();
      double truth = 1;
      for (Renewals own : best.renewals()) {
        truth *=
            survival(
                low
                    - IntStream.range(0, own.count())
                        .mapToDouble(own::time)
                        .filter(time -> time < low)
                        .max()
                        .orElse(0));
      }
      assertThat(best.low().availability())
          .isCloseTo(truth, within(1e-6))
          .isGreaterThanOrEqualTo(0.9);
    }
  }

  @Test
  void groupingPricesSeparateCommonAndOpportunisticStops() {
    Situation situation = situation(PolicyName.AGE);
    double best = Optimum.of(situation, new AgeReplacement(), SolverName.EXACT).rule().interval();
    Member member =
        new Member() {
          @Override
          public Intervals intervals() {
            return new Intervals(10, best, 5000);
          }

          @Override
          public double alone(double interval, double setupCost) {
            return new ExpectedCost(
                    situation.with(COSTS.plus(setupCost, 0)), new AgeReplacement(), 1)
                .rate(interval);
          }

          @Override
          public double onCalendar(double interval) {
            return new ExpectedCost(situation, new BlockReplacement(), 1).rate(interval);
          }

          @Override
          public double unplanned() {
            return 6 / LIFE.mean();
          }

          @Override
          public Optional<Behaviour> behaviour() {
            return Optional.of(Behaviour.replaced(Posterior.certain(LIFE), 1, 6));
          }
        };
    List<Arrangement.Priced> priced =
        Grouping.compare(List.of(member, member), 0.5, Seed.of(1), 0.1).arrangements().stream()
            .map(Arrangement.Priced.class::cast)
            .toList();
    double apart = ((Slot.Alone) priced.get(0).slots().get(0)).interval();
    double common = ((Slot.OnCalendar) priced.get(1).slots().get(0)).interval();

    assertThat(priced.get(0).costRate()).isCloseTo(2 * ageRate(apart, 1.5), withinPercentage(0.01));
    assertThat(priced.get(1).costRate())
        .isCloseTo((2.5 + 12 * renewals(common)) / common, withinPercentage(0.01));
    // No sharing beats two parts that each pay half of every set-up.
    assertThat(priced.get(3).costRate())
        .isBetween(0.99 * 2 * ageRate(1.05 * best, 1.25), 0.97 * priced.get(0).costRate());
  }

  private static Structure pair() {
    return Structure.series(List.of(Structure.item(0), Structure.item(1)));
  }
}
