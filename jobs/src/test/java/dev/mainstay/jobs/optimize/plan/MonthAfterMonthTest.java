package dev.mainstay.jobs.optimize.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.OrderLog;
import dev.mainstay.jobs.testing.Plant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MonthAfterMonthTest {
  @TempDir Path folder;

  private Plant given(String rows) throws IOException {
    return new Plant(folder)
        .with(
            "parameters.csv",
            "asset_id,shape,scale_h,age_h,cost_preventive,cost_corrective\n" + rows);
  }

  @Test
  void aTaskChangesOnlyWhenKeepingItCostsClearlyMoreAndEachChangeHasItsCause() throws IOException {
    String rest = "decided,2.5,8000,0,100,1000\n";
    given(
            "drifts,2.5,8000,0,100,1000\ndearer,2.5,8000,0,100,1000\nshorter,2.5,8000,0,100,1000\nmarginal,1.5,8000,0,100,280\ngone,2.5,8000,0,100,1000\n"
                + rest)
        .run("2025-01-01");
    Plant plant =
        given(
                "drifts,2.5,9300,0,100,1000\ndearer,2.5,8000,0,100,9000\nshorter,2.5,3000,0,100,1000\nmarginal,1.5,8000,0,100,200\n"
                    + rest)
            .with("decisions.csv", "asset_id,decision,every_h\ndecided,override,500\n");
    String changes = "SELECT asset_id, change, cause, previous_every FROM @changes ORDER BY 1";
    List<String> expected =
        List.of(
            "dearer interval costs 4 months",
            "decided interval decision 4 months",
            "gone stopped new_history 4 months",
            "shorter interval settings 4 months");

    plant.run("2025-02-01");
    assertThat(plant.rows(changes)).isEqualTo(expected);
    assertThat(
            plant.rows(
                "SELECT r.policy AS advised, t.policy FROM @recommendations r JOIN @tasks t USING (asset_id) WHERE asset_id = 'marginal'"))
        .containsExactly("run_to_failure age");
    List<String> tasks = plant.rows("FROM @tasks ORDER BY ALL");

    plant.run("2025-02-01");
    assertThat(plant.rows(changes)).as("after a retry").isEqualTo(expected);
    assertThat(plant.rows("FROM @tasks ORDER BY ALL")).isEqualTo(tasks);

    plant.run("2025-03-01", "plan.start_from_last=false");
    assertThat(plant.rows("SELECT asset_id, change FROM @changes ORDER BY 1"))
        .containsExactly("drifts interval", "marginal stopped");
  }

  @Test
  void setsEarlierForecastsAndAChangeOfIntervalBesideWhatCame() throws IOException {
    OrderLog log = new OrderLog();
    log.assets(
        "pump",
        60,
        0,
        id -> log.parts(id, 0, Weibull.of(3, 400), day -> day < 6 * 365 ? 400 : 150));
    log.assets("fan", 40, 0, id -> log.parts(id, 0, Weibull.of(3, 400), day -> 300));
    Plant plant = new Plant(folder);
    log.writeTo(plant.input(), OrderLog.END);
    plant.run("2024-01-01");
    double forecast =
        plant.number(
            "SELECT failures FROM @forecast WHERE scope = 'fleet' AND month = '2024-03-01'");
    plant.run(OrderLog.END);

    String orders = DuckDb.literal(plant.input().resolve("work_orders.csv"));
    assertThat(
            plant.rows(
                "SELECT period, failures, planned_jobs, cost FROM @actuals WHERE scope = 'fleet' AND cost > 0 ORDER BY 1"))
        .isEqualTo(
            plant.rows(
                "SELECT date_trunc('month', start::TIMESTAMP)::DATE AS m, count(*) FILTER (type = 'corrective') AS f, count(*) FILTER (type = 'preventive') AS p, sum(cost)::DOUBLE AS c FROM "
                    + orders
                    + " GROUP BY 1 ORDER BY 1"));
    assertThat(
            plant.rows(
                "SELECT round(sum(operating_h)) AS h, sum(failures) AS f FROM @actuals GROUP BY scope"))
        .hasSize(4)
        .containsOnly(
            plant
                .rows("SELECT round(sum(operating_h)) AS h, sum(failures) AS f FROM @reliability")
                .get(0));
    assertThat(
            plant.number(
                "SELECT mtbf_h * failures FROM @actuals WHERE scope = 'item' AND asset_id = 'fan-1' AND failures > 0 AND year(period) % 4 > 0 LIMIT 1"))
        .isCloseTo(8760, within(1e-3));
    assertThat(
            plant.rows("SELECT DISTINCT downtime_h, availability FROM @actuals WHERE failures > 0"))
        .as("no order has an outage")
        .containsExactly("null null");

    assertThat(
            plant.number(
                "SELECT failures FROM @past_forecasts WHERE scope = 'fleet' AND month = '2024-03-01'"))
        .isEqualTo(forecast);
    assertThat(
            plant.rows(
                "SELECT p.actual_failures = a.failures AS same FROM @past_forecasts p JOIN @actuals a ON p.month = a.period AND p.scope = a.scope WHERE p.scope = 'fleet'"))
        .hasSize(12)
        .containsOnly("true");
    assertThat(
            plant.rows(
                "SELECT asset_class, year(changed_in) AS y, failure_ratio_high < 0.7 AS fewer, promised_as_of, promised_ratio < 0.7 AS promised FROM @interval_outcomes"))
        .containsExactly("pump 2024 true 2024-01-01 true");
  }
}
