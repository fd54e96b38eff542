package dev.mainstay.core.wear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.history.Timeline;
import dev.mainstay.core.history.Timeline.Mark;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WearHistoriesTest {
  private static final Timeline RENEWED_500_HOURS_AGO =
      Timeline.fromNew().add(1_500, Mark.RENEWAL).add(500, Mark.END).build();

  /** Takes pairs of hours ago and level. */
  private static List<Reading> dated(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> Reading.hoursAgo(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }

  private static List<Reading> aged(double... pairs) {
    return IntStream.range(0, pairs.length / 2)
        .mapToObj(i -> Reading.atAge(pairs[2 * i], pairs[2 * i + 1]))
        .toList();
  }

  private static WearHistory history(
      List<Reading> readings, Timeline timeline, Double initial, Double failure) {
    return WearHistories.of(List.of(new Logbook(readings, timeline, initial, failure))).get(0);
  }

  private static List<Integer> sizes(WearHistory history) {
    return history.units().stream().map(Unit::readings).toList();
  }

  @Test
  void aRecordedRenewalStartsAUnitOfKnownAge() {
    WearHistory history =
        history(dated(1_500, 3, 900, 7, 300, 1, 100, 2), RENEWED_500_HOURS_AGO, 0.0, 10.0);

    assertThat(sizes(history)).containsExactly(2, 2);
    assertThat(history.pathOf(history.current()).orElseThrow().hours())
        .containsExactly(0, 200, 400);
    assertThat(history.current().idleHours()).isEqualTo(100);
  }

  @Test
  void aPartPutInAfterTheLastReadingIsNew() {
    WearHistory history = history(dated(1_500, 3, 900, 7), RENEWED_500_HOURS_AGO, 0.0, 10.0);

    assertThat(sizes(history)).containsExactly(2, 0);
    assertThat(history.current().idleHours()).isEqualTo(500);
  }

  @ParameterizedTest
  @ValueSource(doubles = {500, 491})
  void theReadingThatPromptedARenewalBelongsToTheOldPart(double hoursAgo) {
    assertThat(
            sizes(
                history(
                    dated(1_500, 3, 900, 6, hoursAgo, 8, 100, 2),
                    RENEWED_500_HOURS_AGO,
                    0.0,
                    10.0)))
        .containsExactly(3, 1);
  }

  @Test
  void theOldAndTheNewPartMayBeReadAtOneMoment() {
    assertThat(
            sizes(history(dated(900, 6, 500, 0, 500, 8, 100, 2), RENEWED_500_HOURS_AGO, 0.0, 10.0)))
        .containsExactly(2, 2);
  }

  @Test
  void anOrderThatLeftTheWearAloneRenewsNothing() {
    assertThat(
            sizes(
                history(dated(1_500, 3, 900, 5, 300, 7, 100, 8), RENEWED_500_HOURS_AGO, 0.0, 10.0)))
        .containsExactly(4);
  }

  @Test
  void aLargeFallIsARenewalAndASmallOneIsNoise() {
    WearHistory history =
        history(dated(900, 3, 800, 2.8, 700, 5, 600, 8, 500, 1, 400, 2), Timeline.EMPTY, 0.0, 10.0);

    assertThat(sizes(history)).containsExactly(4, 2);
    assertThat(history.split().unrecorded()).isEqualTo(1);
  }

  @Test
  void aMisplacedDecimalPointIsLeftOutAndCounted() {
    WearHistory history =
        history(dated(900, 1, 800, 2, 700, 31, 600, 4, 500, 5), Timeline.EMPTY, 0.0, 10.0);

    assertThat(history.current().levels()).containsExactly(1, 2, 4, 5);
    assertThat(history.split().slips()).isEqualTo(1);
  }

  @Test
  void aZeroBetweenTwoWornReadingsIsNoNewPartUnlessAnOrderSaysSo() {
    List<Reading> readings = dated(900, 4, 800, 4.5, 700, 5, 600, 5.5, 450, 0, 300, 6.5, 200, 7);

    assertThat(sizes(history(readings, Timeline.EMPTY, 0.0, 10.0))).containsExactly(6);
    assertThat(history(readings, RENEWED_500_HOURS_AGO, 0.0, 10.0).split().slips()).isZero();
  }

  @Test
  void readingsThatOnlyScatterAreTakenToMoveTowardsTheFailureLevel() {
    List<Reading> readings = aged(1, 2.6, 2, 2.4, 3, 2.7, 4, 2.5, 5, 2.3, 6, 2.6, 7, 2.5, 8, 2.4);

    assertThat(history(readings, Timeline.EMPTY, null, 7.0).scale().rising()).isTrue();
  }

  @Test
  void repeatedReadingsAreAveraged() {
    WearHistory history = history(aged(10, 1, 20, 2, 20, 2.2, 30, 3), Timeline.EMPTY, 0.0, 10.0);

    assertThat(history.paths().get(0).wear())
        .containsExactly(new double[] {0, 1, 2.1, 3}, within(1e-12));
  }

  @Test
  void aFallingLevelBecomesRisingWear() {
    WearHistory history = history(aged(100, 11, 200, 10, 300, 9), Timeline.EMPTY, null, 4.0);

    assertThat(history.scale()).isEqualTo(new WearScale(12, false));
    assertThat(history.paths().get(0).wear()).containsExactly(1, 2, 3);
  }

  @Test
  void aRenewalBetweenTwoReadingsIsNotFallingWear() {
    assertThat(history(dated(900, 8, 100, 2), RENEWED_500_HOURS_AGO, null, 10.0).scale())
        .isEqualTo(new WearScale(0, true));
  }

  @Test
  void anOrderOnEveryRoundDoesNotHideThatLevelsFall() {
    Timeline.Builder rounds = Timeline.fromNew();
    IntStream.range(0, 7).forEach(round -> rounds.add(100, Mark.RENEWAL));
    List<Reading> readings = dated(650, 12, 550, 11, 450, 10, 350, 9, 250, 8, 150, 7, 50, 6);

    WearHistory history = history(readings, rounds.add(0, Mark.END).build(), null, 4.0);

    assertThat(history.scale().rising()).isFalse();
  }

  @Test
  void readingsByAgeMayComeInAnyOrder() {
    assertThat(sizes(history(aged(30, 3, 40, 4, 10, 1, 20, 2, 50, 5), Timeline.EMPTY, 0.0, 10.0)))
        .containsExactly(5);
  }

  @Test
  void agesThatStartAgainAreAnotherPart() {
    WearHistory history =
        history(aged(10, 2, 20, 4, 30, 7, 10, 1, 20, 2.5), Timeline.EMPTY, 0.0, 10.0);

    assertThat(sizes(history)).containsExactly(3, 2);
    assertThat(history.current().levels()).containsExactly(1, 2.5);
  }

  @Test
  void aLoneReadingPastTheLimitIsNotMistakenForANewPart() {
    assertThat(history(aged(100, 12), Timeline.EMPTY, null, 10.0).scale())
        .isEqualTo(new WearScale(0, true));
  }
}
