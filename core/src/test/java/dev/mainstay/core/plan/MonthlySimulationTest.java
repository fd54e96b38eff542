package dev.mainstay.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.policy.Practice;
import dev.mainstay.core.policy.Rule;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Sets the forecast beside a simulation that shares nothing with it: a clock that tosses a coin
 * every few hours.
 */
@SuppressWarnings("deprecation") // Released classes must keep working.
class MonthlySimulationTest {
  private static final double SHAPE = 2.5;
  private static final double SCALE = 1500;
  private static final int MONTH = 720;
  private static final int MONTHS = 6;
  private static final int STEP = 4;
  private static final int RUNS = 6000;
  private static final int INTERVAL = 1000;

  @ParameterizedTest
  @CsvSource({
    "AGE, WEIBULL, 0, 400",
    "AGE, WEIBULL, 0, 2400",
    "BLOCK, WEIBULL, 0, 400",
    "RUN_TO_FAILURE, WEIBULL, 0, 900",
    "MINIMAL_REPAIR, POWER_LAW, 1, 400",
    "RUN_TO_FAILURE, KIJIMA2, 0.5, 400"
  })
  void eachMonthMatches(PolicyName policy, RepairModel.Kind kind, double kept, int startAge) {
    boolean planned = policy != PolicyName.RUN_TO_FAILURE;
    MonthlyCounts forecast =
        new MonthlySimulation(
                LifeModel.certain(Weibull.of(SHAPE, SCALE), new RepairModel(kind, kept, null)),
                new RepairModel.Standing(startAge, true, startAge, 0),
                null,
                IntStream.rangeClosed(1, MONTHS).mapToDouble(month -> month * MONTH).toArray(),
                Seed.of(1))
            .under(planned ? new Practice(policy, Rule.every(INTERVAL)) : null, null, 20_000);

    double[] chance =
        IntStream.range(0, 3000)
            .mapToDouble(
                step ->
                    Math.pow((step + 1.0) * STEP / SCALE, SHAPE)
                        - Math.pow((double) step * STEP / SCALE, SHAPE))
            .toArray();
    int[][] failures = new int[MONTHS][RUNS];
    double[] renewals = new double[MONTHS];
    Random random = new Random(2);
    for (int run = 0; run < RUNS; run++) {
      int age = startAge;
      int sinceWork = startAge;
      for (int hour = 0; hour < MONTHS * MONTH; hour += STEP) {
        if (planned && sinceWork >= INTERVAL) {
          renewals[hour / MONTH] += 1.0 / RUNS;
          age = 0;
          sinceWork = 0;
        }
        boolean fails = random.nextDouble() < chance[age / STEP];
        age += STEP;
        sinceWork += STEP;
        if (fails) {
          failures[hour / MONTH][run]++;
          age = (int) (kept * age);
          sinceWork = policy == PolicyName.AGE ? 0 : sinceWork;
        }
      }
    }

    for (int month = 0; month < MONTHS; month++) {
      double mean = IntStream.of(failures[month]).average().orElseThrow();
      double variance =
          IntStream.of(failures[month])
              .mapToDouble(count -> Math.pow(count - mean, 2))
              .average()
              .orElseThrow();
      assertThat(forecast.failures()[month])
          .isCloseTo(mean, within(4 * Math.sqrt(variance / RUNS)));
      assertThat(forecast.variance()[month]).isCloseTo(variance, within(0.15 * variance));
      assertThat(forecast.renewals()[month]).isCloseTo(renewals[month], within(0.03));
    }
  }
}
