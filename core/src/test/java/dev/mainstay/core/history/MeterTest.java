package dev.mainstay.core.history;

import static dev.mainstay.core.history.Hours.at;
import static dev.mainstay.core.history.Hours.log;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeterTest {
  private static Meter meter(double... pairs) {
    return Meter.of(log(pairs), null).orElseThrow();
  }

  @Test
  void runsStraightBetweenReadingsAndAtItsMeanRateBeyondThem() {
    Meter meter = meter(1000, 100, 2000, 900, 3000, 1100);

    assertThat(meter.hours(at(1500), at(2500))).isEqualTo(500);
    assertThat(meter.hours(at(3000), at(4000))).isEqualTo(500);
    assertThat(meter.hours(at(0), at(1000))).isEqualTo(500);
    assertThat(meter.usage()).isEqualTo(0.5);
  }

  @Test
  void countsOnThroughARollOver() {
    assertThat(meter(0, 99_400, 1000, 99_900, 2000, 200).hours(at(1000), at(2000))).isEqualTo(300);
    assertThat(log(0, 9_400, 1000, 9_900, 2000, 200).breaks()).isZero();
  }

  @Test
  void estimatesTheHoursAcrossAReplacedMeter() {
    double[] readings = {0, 4000, 1000, 4500, 2000, 100, 3000, 600};

    assertThat(log(readings).breaks()).isOne();
    assertThat(meter(readings).hours(at(0), at(3000))).isEqualTo(1500);
  }

  @ParameterizedTest
  @ValueSource(doubles = {150, 15_000})
  void setsAsideAReadingThatItsNeighboursContradict(double slip) {
    double[] readings = {0, 1000, 1000, slip, 2000, 2000, 3000, 2500};

    assertThat(log(readings).doubted()).containsExactly(1);
    assertThat(meter(readings).hours(at(0), at(3000))).isEqualTo(1500);
  }

  @Test
  void startsFromZeroAtInstallation() {
    assertThat(Meter.of(log(1000, 250), 0L).orElseThrow().hours(0, at(400))).isEqualTo(100);
  }

  @Test
  void givesNoClockWithoutARateOfUse() {
    assertThat(Meter.of(log(1000, 250), null)).isEmpty();
    assertThat(Meter.of(log(0, 250, 1000, 250), null)).isEmpty();
  }
}
