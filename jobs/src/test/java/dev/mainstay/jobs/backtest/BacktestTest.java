package dev.mainstay.jobs.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.SamplePlant;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestTest {
  @TempDir Path output;

  @Test
  void theModelsForecastThePlantBetterThanAConstantRate() {
    String printed =
        Cli.run("backtest", SamplePlant.INPUT, output, "--as-of", "2024-07-01").succeeded().out();
    String scores = DuckDb.table(output.resolve("backtest/backtest"));
    String items = DuckDb.table(output.resolve("backtest/backtest_items"));

    double later =
        DuckDb.number(
            "SELECT count(*) FROM read_csv(%s) JOIN %s USING (asset_id) WHERE type = 'corrective' AND start >= '2024-07-01' AND predicted IS NOT NULL"
                .formatted(DuckDb.literal(SamplePlant.INPUT.resolve("work_orders.csv")), items));
    assertThat(DuckDb.column("SELECT sum(observed)::DOUBLE FROM " + scores + " GROUP BY grouping"))
        .containsExactly(later, later, later);
    String all = " FROM " + scores + " WHERE grouping = 'all'";
    assertThat(DuckDb.number("SELECT predicted" + all)).isCloseTo(later, withinPercentage(15));
    assertThat(DuckDb.number("SELECT deviance / baseline_deviance" + all)).isLessThan(1);
    assertThat(printed).contains("risk decile 10", "pump / seal");
    String wear = " FROM " + DuckDb.table(output.resolve("backtest/backtest_wear"));
    assertThat(DuckDb.column("SELECT hidden" + wear + " WHERE NOT failed_check"))
        .containsExactly("after_as_of", "after_as_of", "after_as_of");
    assertThat(DuckDb.number("SELECT sum(readings_held) / sum(readings)" + wear))
        .isBetween(0.7, 0.9);
    assertThat(output.resolve("current")).doesNotExist();
  }

  @Test
  void aDateWithNothingAfterItIsRefused() {
    assertThat(
            Cli.run("backtest", Checkout.sample("compressor"), output, "--as-of", "2020-01-01")
                .refusal(2))
        .contains("Give an earlier --as-of");
  }
}
