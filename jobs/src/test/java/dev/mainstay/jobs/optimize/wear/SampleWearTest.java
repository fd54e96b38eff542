package dev.mainstay.jobs.optimize.wear;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import dev.mainstay.jobs.testing.SamplePlant;
import org.junit.jupiter.api.Test;

class SampleWearTest {
  private final Published plant = SamplePlant.published();

  @Test
  void bothWornClassesShowTheirTwoQualities() {
    assertThat(
            DuckDb.column(
                "SELECT asset_class FROM "
                    + plant.table("clusters")
                    + " WHERE law <> 'runaway' ORDER BY 1"))
        .containsExactly("ball_mill", "ball_mill", "screen", "screen");
    assertThat(
            DuckDb.column(
                "SELECT round(30 / wear_per_h / 2000) * 2000 FROM "
                    + plant.table("clusters")
                    + " WHERE asset_class = 'ball_mill' ORDER BY cluster"))
        .containsExactly(8_000.0, 4_000.0);
  }

  @Test
  void theMillsFollowASimulatedPolicy() {
    assertThat(
            DuckDb.column(
                "SELECT policy FROM "
                    + plant.table("policies")
                    + " WHERE asset_id LIKE 'BM-%' AND chosen AND cost_rate_error > 0"))
        .hasSize(8)
        .containsOnly("inspect_by_cluster");
  }

  @Test
  void theScreensHaveAStockPlan() {
    assertThat(DuckDb.column("SELECT status FROM " + plant.table("stocks")))
        .containsExactly("ok", "ok");
    assertThat(DuckDb.number("SELECT sum(stock_level) FROM " + plant.table("stocks"))).isPositive();
  }

  @Test
  void theAeratorsFailInTwoWaysAndOneIsCloseToIt() {
    assertThat(
            DuckDb.column(
                "SELECT signal FROM "
                    + plant.table("signal_weights")
                    + " WHERE share > 0.9 ORDER BY cluster"))
        .containsExactly("vibration", "temperature");
    assertThat(
            DuckDb.column(
                "SELECT asset_id FROM "
                    + plant.table("conditions")
                    + " WHERE moved_signals IS NOT NULL AND remaining_p90_h < 1500"))
        .containsExactly("AE-1");
  }
}
