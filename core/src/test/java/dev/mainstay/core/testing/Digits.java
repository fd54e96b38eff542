package dev.mainstay.core.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;

/** Compares with a reference value to the digits that it is written with. */
public final class Digits {
  private Digits() {}

  public static void assertRoundsTo(double actual, String expected) {
    BigDecimal reference = new BigDecimal(expected);
    assertThat(actual)
        .isCloseTo(reference.doubleValue(), within(0.501 * reference.ulp().doubleValue()));
  }
}
