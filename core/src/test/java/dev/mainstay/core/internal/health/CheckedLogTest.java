package dev.mainstay.core.internal.health;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.internal.health.SignalLog.Renewal;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Hourly readings of parts that each fail after 200 h, and whose signal rises for the last 50. */
class CheckedLogTest {
  private static final int HOURS = 900;
  private static final List<Renewal> FAILURES =
      IntStream.of(700, 500, 300, 100).mapToObj(ago -> new Renewal(ago + 0.5, true)).toList();

  private final Random random = new Random(1);

  private static double fault(int hour) {
    return 15 * Math.pow(Math.max(0, hour % 200 - 149) / 50.0, 2);
  }

  private SignalLog log(IntToDoubleFunction level, List<Renewal> orders) {
    return new SignalLog(
        List.of(
            new SignalLog.Series(
                "shake",
                IntStream.range(0, HOURS).mapToDouble(hour -> HOURS - hour).toArray(),
                new double[0],
                IntStream.range(0, HOURS)
                    .mapToDouble(hour -> level.applyAsDouble(hour) + random.nextGaussian())
                    .toArray())),
        orders,
        null);
  }

  /** Checks an item among five peers whose orders are right. */
  private CheckedLog checked(SignalLog item) {
    List<SignalLog> logs = new ArrayList<>(List.of(item));
    IntStream.range(0, 5).forEach(peer -> logs.add(log(CheckedLogTest::fault, FAILURES)));
    List<CheckedLog> checked = CheckedLog.of(logs, List.of(), Seed.of(1));
    assertThat(checked.subList(1, 6))
        .allSatisfy(peer -> assertThat(peer.log().renewals()).isEqualTo(FAILURES));
    return checked.get(0);
  }

  private static List<Renewal> shifted(double hours) {
    return FAILURES.stream().map(order -> new Renewal(order.hoursAgo() + hours, true)).toList();
  }

  @Test
  void aRenewalThatNobodyBookedStartsANewPartAndIsNoFailure() {
    CheckedLog checked = checked(log(CheckedLogTest::fault, FAILURES.subList(0, 3)));

    assertThat(checked.unbooked()).isEqualTo(1);
    assertThat(checked.log().renewals()).hasSize(4).endsWith(new Renewal(100.5, false));
  }

  @Test
  void anOrderThatWasBookedLateMovesToTheNewPart() {
    assertThat(checked(log(CheckedLogTest::fault, shifted(-10))).redated()).isEqualTo(4);
    assertThat(checked(log(CheckedLogTest::fault, shifted(-1))).redated())
        .as("by one reading")
        .isZero();
    assertThat(checked(log(CheckedLogTest::fault, shifted(-10))).log().renewals())
        .isEqualTo(FAILURES);
  }

  @Test
  void readingsBetweenAFailureAndItsRepairAreOfNoPart() {
    CheckedLog checked = checked(log(CheckedLogTest::fault, shifted(5)));

    assertThat(checked.log().renewals()).isEqualTo(shifted(5));
    assertThat(checked.log().series().get(0).values()).hasSize(HOURS - 4 * 5);
    assertThat(checked.log().parts(List.of()))
        .allSatisfy(part -> assertThat(part.signals().get(0).values()[0]).isLessThan(4));
  }

  @Test
  void plannedWorkAfterWhichSignalsStayHighRenewsNothing() {
    List<Renewal> orders = new ArrayList<>(FAILURES);
    IntStream.range(0, HOURS / 25)
        .forEach(round -> orders.add(new Renewal(25 * round + 10.5, false)));
    orders.sort((one, other) -> Double.compare(other.hoursAgo(), one.hoursAgo()));

    assertThat(checked(log(CheckedLogTest::fault, orders)).log().renewals()).isEqualTo(FAILURES);
  }

  @Test
  void anUpsetOfTheProcessIsNoRenewal() {
    CheckedLog checked =
        checked(log(hour -> fault(hour) + (hour % 200 / 10 == 9 ? 10 : 0), FAILURES));

    assertThat(checked.log().renewals()).isEqualTo(FAILURES);
  }

  @Test
  void aCoarseGaugeThatFlickersBetweenTwoDigitsIsNoRenewal() {
    CheckedLog checked =
        checked(log(hour -> hour % 200 > 100 && random.nextBoolean() ? 10 : 0, FAILURES));

    assertThat(checked.log().renewals()).isEqualTo(FAILURES);
  }
}
