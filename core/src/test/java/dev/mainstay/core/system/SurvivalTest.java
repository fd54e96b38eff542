package dev.mainstay.core.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.core.life.Weibull;
import org.junit.jupiter.api.Test;

class SurvivalTest {
  private static final Survival AGED = Survival.of(Weibull.of(2, 1_000), 500);

  @Test
  void anAgedPartHasOnlyTheHazardThatLiesAhead() {
    assertThat(AGED.at(500)).isCloseTo(Math.exp(0.25 - 1), within(1e-15));
    assertThat(Survival.of(Weibull.of(50, 1), 1e9).at(1)).isZero();
  }

  @Test
  void aTableIsCloseToItsCurveAndNeverAboveIt() {
    Survival table = AGED.tabulated();

    assertThat(table.at(0)).isEqualTo(1);
    Survival falling = hours -> 1 - hours;
    assertThat(falling.tabulated().at(Double.MIN_VALUE)).isCloseTo(1 - 1e-6, within(1e-8));
    for (double hours = 0.01; hours < 5_000; hours *= 1.37) {
      assertThat(table.at(hours)).isBetween(AGED.at(1.002 * hours), AGED.at(hours));
    }
    assertThat(table.fall(300)).isCloseTo(AGED.fall(300), withinPercentage(10));
  }
}
