package dev.mainstay.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The samples that have known answers, through the command line. */
class SamplesTest {
  @TempDir Path output;

  private Published run(String sample, Object... options) {
    Cli.run("run", Checkout.sample(sample), output, options).succeeded();
    return Published.current(output);
  }

  private static double number(Published out, String column, String table, String where) {
    return DuckDb.number("SELECT " + column + " FROM " + out.table(table) + " WHERE " + where);
  }

  @Test
  void theCompressorIsReplacedAt1113Hours() {
    Published out = run("compressor", "--set", "defaults.fit_method=mle");

    assertThat(number(out, "count(*)", "lifetimes", "true")).isEqualTo(30);
    assertThat(number(out, "shape", "fits", "used")).isCloseTo(3.895932, within(5e-7));
    assertThat(number(out, "scale_h", "fits", "used")).isCloseTo(2083.390, within(5e-4));
    assertThat(number(out, "ks_statistic", "fits", "used")).isCloseTo(0.07732, within(5e-6));
    assertThat(number(out, "interval_h", "recommendations", "policy = 'age'"))
        .isCloseTo(1113.48, within(0.005));
    assertThat(DuckDb.column("SELECT policy FROM " + out.table("policies")))
        .containsExactlyInAnyOrder("age", "block", "run_to_failure");
  }

  @Test
  void theCompressorNeedsFewerServicesBetweenOverhaulsThanFive() {
    Published out = run("compressor-overhauls");

    String fixed = "asset_id = 'five-periods'";
    assertThat(number(out, "interval_h", "recommendations", fixed))
        .isCloseTo(1807.64, within(0.005));
    assertThat(number(out, "cost_rate", "recommendations", fixed))
        .isCloseTo(1460.47, within(0.005));
    String free = "asset_id = 'free-periods' AND periods_per_overhaul = 3";
    assertThat(number(out, "interval_h", "recommendations", free))
        .isCloseTo(2835.43, within(0.005));
    assertThat(number(out, "cost_rate", "recommendations", free)).isCloseTo(1281.92, within(0.005));
  }

  @Test
  void theCranesPartsHaveTheirPublishedIntervals() {
    Published out = run("crane");

    String hoist = "chosen AND component = 'hoist'";
    assertThat(number(out, "interval_h", "policies", hoist)).isCloseTo(1520.59, within(0.005));
    assertThat(number(out, "cost_rate", "policies", hoist)).isCloseTo(5791.72, within(0.005));
    String slewing = "chosen AND component = 'slewing'";
    assertThat(number(out, "interval_h", "policies", slewing)).isCloseTo(1649.79, within(0.005));
    assertThat(number(out, "cost_rate", "policies", slewing)).isCloseTo(4478.41, within(0.005));
  }
}
