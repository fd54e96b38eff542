package dev.mainstay.jobs.ingest.row;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SamplesTest {
  @Test
  void summarisesDenseReadingsAsHourlyMeansDatedByTheirLast() {
    double[] minutes =
        IntStream.rangeClosed(1, 60 * 48).mapToDouble(minute -> 60.0 * minute).toArray();

    Samples means =
        new Samples(minutes, new double[0], Arrays.stream(minutes).map(time -> time / 60).toArray())
            .summarised(10, 1);

    assertThat(means.times()).hasSize(48).startsWith(3600, 7200);
    assertThat(means.values()).startsWith(30.5, 90.5);
  }
}
