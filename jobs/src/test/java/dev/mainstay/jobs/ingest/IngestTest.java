package dev.mainstay.jobs.ingest;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.core.policy.PolicyName;
import dev.mainstay.core.search.SolverName;
import dev.mainstay.jobs.ingest.fleet.ReliabilityRow;
import dev.mainstay.jobs.ingest.fleet.SpellRow;
import dev.mainstay.jobs.item.InspectedItem;
import dev.mainstay.jobs.item.Origin;
import dev.mainstay.jobs.item.Reject;
import dev.mainstay.jobs.item.Supplier;
import dev.mainstay.jobs.item.SystemDefinition;
import dev.mainstay.jobs.testing.DuckDb;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole stage, with its tables read back by DuckDB. */
class IngestTest {
  @TempDir Path folder;

  @Test
  void writesEveryTableFromEveryInput() {
    IngestFixture trial =
        new IngestFixture(folder)
            .file(
                "work_orders.csv",
                """
                work_order_id,asset_id,component,type,start,end,cost
                1,P1,seal,corrective,2024-01-11 00:00,2024-01-11 15:00,100
                2,P1,seal,corrective,2024-01-11 00:10,2024-01-11 14:00,50
                3,P1,seal,preventive,2024-01-21 15:00,2024-01-21 20:00,30
                4,P1,seal,corrective,never,,
                """)
            .file(
                "assets.csv",
                "asset_id,asset_class,site,installed\nP1,pump,north,2024-01-01\nP2,pump,south,2024-01-21\n")
            .file("meter_readings.csv", "asset_id,time,meter_h\nP2,2024-01-26,60\n")
            .file("lifetimes.csv", "asset_id,time_h,failed,count\nF1,100,true,2\nF1,300,false,1\n")
            .file("inspections.csv", "asset_id,component,time,level\nP1,seal,2024-01-30,2.5\n")
            .file(
                "parameters.csv",
                "asset_class,cost_preventive,policy,clusters,failed\npump,7,age,,no\n")
            .file(
                "systems.csv",
                "system_id,structure,solver,stop_h\nS,\"series(P1/seal, F1)\",greedy,6\n")
            .file("suppliers.csv", "asset_class,supplier,unit_cost,cluster\npump,Acme,30,1\n")
            .asOf("2024-01-31");

    IngestSummary summary = trial.run();

    assertThat(summary.items()).isEqualTo(3);
    assertThat(summary.sources().get(0))
        .isEqualTo(new IngestSummary.Source("work_orders", "work_orders.csv", 4, 2, 1, 1));
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', asset_id, start, \"end\", time_h, failed, downtime_h, count) FROM "
                    + trial.table(SpellRow.TABLE)
                    + " ORDER BY asset_id, spell"))
        .containsExactly(
            "F1 100.0 true 2",
            "F1 300.0 false 1",
            "P1 2024-01-01 00:00:00 2024-01-11 00:00:00 240.0 true 15.0 1",
            "P1 2024-01-11 15:00:00 2024-01-21 15:00:00 240.0 false 5.0 1",
            "P1 2024-01-21 20:00:00 2024-01-31 00:00:00 220.0 false 1",
            "P2 2024-01-21 00:00:00 2024-01-31 00:00:00 120.0 false 1");
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', asset_id, failures, operating_h, mtbf_h, mttr_h, round(availability, 4)) FROM "
                    + trial.table(ReliabilityRow.TABLE)
                    + " ORDER BY 1"))
        .containsExactly("F1 2 500.0 250.0", "P1 1 700.0 700.0 15.0 0.9722", "P2 0 120.0 1.0");
    assertThat(
            DuckDb.column(
                "SELECT concat_ws(' ', file, row, severity, reason) FROM "
                    + trial.table(Reject.TABLE)
                    + " ORDER BY 1"))
        .containsExactly("work_orders.csv 3 info merged", "work_orders.csv 5 error bad_date");

    InspectedItem inspected = trial.stored(InspectedItem.TABLE).get(0);
    assertThat(inspected.readings())
        .containsExactly(
            new InspectedItem.Reading(24.0, null, 2.5, new Origin("inspections.csv", 2)));
    assertThat(inspected.item().parameters().choice().policy()).isEqualTo(PolicyName.AGE);
    assertThat(inspected.item().orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(1L, 150d);
    assertThat(trial.stored(SystemDefinition.TABLE))
        .containsExactly(
            new SystemDefinition(
                new Origin("systems.csv", 2),
                "S",
                "series(P1/seal, F1)",
                SolverName.GREEDY,
                new SystemDefinition.Stop(null, 6.0, null),
                new SystemDefinition.Horizon(null, null),
                null));
    assertThat(trial.stored(Supplier.TABLE))
        .containsExactly(
            new Supplier(
                new Origin("suppliers.csv", 2),
                "pump",
                "whole",
                "Acme",
                new Supplier.Terms(30.0, null, null, null),
                new Supplier.Wear(1, null, null)));
  }

  @Test
  void readsParquetWithItsOwnTypes() {
    IngestFixture trial = new IngestFixture(folder).asOf("2024-01-04");
    DuckDb.rows(
        "COPY (SELECT 7 AS asset_id, 'corrective' AS type, TIMESTAMP '2024-01-01 06:00' + INTERVAL (i) DAY AS start, 1.5::DECIMAL(9, 2) AS downtime_h, CASE WHEN i > 0 THEN 0.1::FLOAT END AS cost, [1] AS nested FROM range(3) t(i)) TO "
            + DuckDb.literal(trial.path("work_orders.parquet")));

    IngestFixture.Result result = trial.read();

    assertThat(result.spells("7")).containsExactly("22.5F", "22.5F", "16.5S");
    assertThat(result.item("7").orderCosts().corrective())
        .extracting("events", "total")
        .containsExactly(2L, 0.2d);
  }
}
