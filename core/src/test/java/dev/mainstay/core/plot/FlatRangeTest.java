package dev.mainstay.core.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class FlatRangeTest {
  private static FlatRange range(DoubleUnaryOperator cost, double from, double to) {
    return FlatRange.of(cost, Trace.of(Trace.ratios(from, to, 30), cost), 0.25).orElse(null);
  }

  @Test
  void findsTheLeastCostAndWhereItIsAQuarterMore() {
    FlatRange range = range(t -> 100 / t + t / 100, 7, 900);

    assertThat(range.best()).isCloseTo(100, within(1e-3));
    assertThat(range.leastCost()).isCloseTo(2, within(1e-9));
    assertThat(range.from()).isCloseTo(50, within(1e-3));
    assertThat(range.to()).isCloseTo(200, within(1e-3));
  }

  @Test
  void leavesASideOpenIfTheCostStaysLowToTheEnd() {
    FlatRange range = range(t -> 100 / t + t / 100, 60, 170);

    assertThat(range.from()).isZero();
    assertThat(range.to()).isInfinite();
  }

  @Test
  void findsNothingInACostThatOnlyFalls() {
    assertThat(range(t -> 1 + 100 / t, 7, 900)).isNull();
  }
}
