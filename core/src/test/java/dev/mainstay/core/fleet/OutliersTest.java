package dev.mainstay.core.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.history.Timeline;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutliersTest {
  private static Timeline failing(int times, double inHours) {
    Timeline.Builder timeline = Timeline.fromNew();
    for (int failure = 0; failure < times; failure++) {
      timeline.add(inHours / times, Timeline.Mark.FAILURE);
    }
    return timeline.build();
  }

  private static boolean standsOut(Timeline member, Timeline... others) {
    return Outliers.among(Stream.concat(Stream.of(member), Stream.of(others)).toList())
        .include(member);
  }

  @Test
  void itTakesFiftyTimesTheRateOfTheRest() {
    assertThat(standsOut(failing(260, 1000), failing(5, 1000))).isTrue();
    assertThat(standsOut(failing(240, 1000), failing(5, 1000))).isFalse();
  }

  @Test
  void oneOutlierDoesNotHideAnother() {
    assertThat(standsOut(failing(300, 1000), failing(9000, 1000), failing(5, 1000))).isTrue();
  }

  @Test
  void aShortRunOfBadLuckIsNoOutlier() {
    assertThat(standsOut(failing(20, 10), failing(5, 1000))).isFalse();
  }

  @Test
  void peersWithTooFewFailuresOfTheirOwnKeepTheEvidence() {
    assertThat(standsOut(failing(1000, 1000), failing(4, 1000))).isFalse();
  }
}
