package dev.mainstay.core.internal.budget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.internal.forecast.Simulation;
import dev.mainstay.core.internal.forecast.YearlyFailures;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EconomicLifeTest {
  private static double[] costs(double shape, double ageYears) {
    LifeModel model = LifeModel.certain(Weibull.of(shape, 5 * 8760), RepairModel.MINIMAL);
    Simulation.Subject item =
        Simulation.Subject.of(model, new RepairModel.Standing(ageYears * 8760, true, 0, 0), null);
    return MathArrays.scale(1000, YearlyFailures.of(item, 8760, 60, Seed.of(1)));
  }

  @ParameterizedTest
  @CsvSource({"2, 16000", "3, 16000", "1.5, 8000", "2.5, 100000"})
  void agreesWithTheClosedFormForAPowerLaw(double shape, double price) {
    double life = 5 * Math.pow(price / (1000 * (shape - 1)), 1 / shape);
    EconomicLife found = new EconomicLife(costs(shape, 4), costs(shape, 0), price, 0);
    assertThat((double) found.challengerYears()).isCloseTo(life, within(0.6));
    assertThat(4.0 + found.bestYear(0)).isCloseTo(life, within(0.6));
    assertThat(found.annualCost())
        .isCloseTo(price * shape / (shape - 1) / life, withinPercentage(0.5));
  }

  @Test
  void replacesABadActorThatDoesNotAgeButNoOrdinaryAsset() {
    double[] usual = costs(1, 0);
    assertThat(new EconomicLife(MathArrays.scale(10, usual), usual, 10_000, 0.05).bestYear(0))
        .isZero();
    assertThat(new EconomicLife(usual, usual, 10_000, 0.05).bestYear(0)).isEqualTo(usual.length);
  }

  @Test
  void discountingPutsAReplacementOff() {
    assertThat(new EconomicLife(costs(2, 4), costs(2, 0), 16_000, 0.08).bestYear(0))
        .isGreaterThan(new EconomicLife(costs(2, 4), costs(2, 0), 16_000, 0).bestYear(0) + 3);
  }
}
