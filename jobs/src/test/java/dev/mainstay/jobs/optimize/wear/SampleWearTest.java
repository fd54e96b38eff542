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
    assertThat(DuckDb.column("SELECT asset_class FROM " + plant.table("clusters") + " ORDER BY 1"))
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
}
