package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.mainstay.acceptance.Cluster.Release;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real Delta and Iceberg tables, made and read back by a Spark program that is not Mainstay. */
class LakehouseIT {
  private static final String SQL =
      """
      class Sql {
        public static void main(String[] statements) {
          try (var spark = org.apache.spark.sql.SparkSession.builder().getOrCreate()) {
            for (String statement : statements) {
              if (statement.startsWith("run")) {
                dev.mainstay.jobs.cli.Main.main(statement.split("\\n"));
              } else {
                spark.sql(statement).collectAsList().forEach(row -> System.out.println(row.mkString(" ")));
              }
            }
          }
        }
      }
      """;
  private static final String DELTA_CATALOG =
      "spark.sql.catalog.spark_catalog=org.apache.spark.sql.delta.catalog.DeltaCatalog";
  private static final String DELTA_RULES =
      "spark.sql.extensions=io.delta.sql.DeltaSparkSessionExtension";

  @TempDir static Path temp;
  private static String snapshot;

  /** Twelve failures of each asset. Three are deleted and two prove preventive, which leaves 7. */
  @BeforeAll
  static void makeTables() throws IOException {
    List<String> statements = new ArrayList<>();
    statements.addAll(
        orders(
            "D",
            delta(),
            "delta",
            "'delta.enableDeletionVectors' = 'true', 'delta.columnMapping.mode' = 'name'"));
    statements.addAll(
        orders("I", "lake.cmms.work_orders", "iceberg", "'write.delete.mode' = 'merge-on-read'"));
    statements.add("SELECT snapshot_id FROM lake.cmms.work_orders.refs");
    snapshot = sql(statements).lines().reduce((earlier, later) -> later).orElseThrow();
  }

  private static List<String> orders(String asset, String table, String format, String properties) {
    return List.of(
        ("CREATE TABLE %s USING %s TBLPROPERTIES (%s) AS SELECT '%s' AS asset_id, concat('%4$s', id) AS order_id, id AS n,"
                + " date_add(DATE '2020-01-01', int(40 * id + id * id %% 7)) AS start, 'corrective' AS type FROM range(0, 12, 1, 2)")
            .formatted(table, format, properties, asset),
        "DELETE FROM " + table + " WHERE n IN (2, 5, 8)",
        "UPDATE " + table + " SET type = 'preventive' WHERE n IN (3, 9)");
  }

  @Test
  void theLauncherReadsBothFoldersWithNoSetUp() {
    Path out = temp.resolve("folders");

    Archive.mainstay("run", temp.resolve("delta"), out)
        .with("--set", "input.work_orders=[{}, { path = \"../lake/cmms/work_orders\" }]")
        .run()
        .succeeded();

    Published run = Published.current(out).assertWhole();
    assertThat(failures(run)).containsExactly("D 7", "I 7");
    assertThat(versions(run)).containsExactly("delta 2", "iceberg " + snapshot);
    assertThat(run.runJson().at("/inputs/files")).as("one commit for each table").hasSize(2);
  }

  @Test
  void theLauncherReadsFromAnIcebergCatalogAndReplacesItsOwnTablesThere() throws IOException {
    Path out = temp.resolve("catalog");
    Path empty = Files.createDirectory(temp.resolve("empty"));
    String options = "-D" + String.join(" -D", lake());

    for (String command : List.of("run", "publish")) {
      Archive.mainstay(
              command,
              empty,
              out,
              "--set",
              "input.work_orders.table=lake.cmms.work_orders",
              "--set",
              "publish.catalog=lake.plans")
          .env("MAINSTAY_JAVA_OPTS", options)
          .run()
          .succeeded();
    }

    assertThat(versions(Published.current(out))).containsExactly("iceberg " + snapshot);
    assertThat(
            sql(List.of(
                    "SELECT asset_id, failures FROM lake.plans.reliability",
                    "DESCRIBE lake.plans.reliability",
                    "SELECT count(*), 'commits' FROM lake.plans.reliability.snapshots"))
                .lines())
        .containsOnlyOnce("I 7")
        .contains("operating_h double The operating time observed. Unit: h.", "2 commits");
  }

  @Test
  void aClusterReadsDeltaWithItsOwnJars() throws IOException {
    Path out = temp.resolve("submitted");
    try (Cluster cluster = new Cluster(Release.SPARK_3, temp.resolve("spark"))) {
      cluster.startMaster();
      cluster.startWorker("only");
      List<String> jars = List.of("--jars", Archive.connector("delta").replace(':', ','));

      cluster.submit(1, jars, temp.resolve("delta"), out).run().succeeded();
    }
    assertThat(failures(Published.current(out))).containsExactly("D 7");
  }

  @Test
  void deltasCatalogGainsNewTablesAndHasAnOldOneReplacedInOneCommit() throws IOException {
    String printed =
        sql(
            List.of(
                "CREATE DATABASE plans LOCATION '" + temp.resolve("plans") + "'",
                "CREATE TABLE plans.reliability (asset_id STRING) USING delta TBLPROPERTIES ('mainstay.output' = 'true')",
                String.join(
                    "\n",
                    "run",
                    "--input=" + temp.resolve("delta"),
                    "--output=" + temp.resolve("in-session"),
                    "--set=publish.catalog=plans"),
                "SELECT asset_id, failures FROM plans.reliability",
                "DESCRIBE plans.reliability",
                "DESCRIBE plans.recommendations",
                "SHOW TBLPROPERTIES plans.reliability"));

    assertThat(printed)
        .contains("D 7", "The operating time observed.", "interval_h double Operating hours")
        .contains("mainstay.output true");
    assertThat(temp.resolve("plans/reliability/_delta_log").toFile().list())
        .filteredOn(name -> name.endsWith(".json"))
        .hasSize(2);
    assertThat(temp.resolve("plans").toFile().list())
        .containsExactlyInAnyOrderElementsOf(
            Published.current(temp.resolve("in-session")).tables());
  }

  @Test
  void aDeltaFileWithAWrongColumnTypeIsNamedInOneLine() throws IOException {
    Path table =
        Files.createDirectories(temp.resolve("mistyped/work_orders/_delta_log")).getParent();
    Path file = table.resolve("part-0.parquet");
    DuckDb.rows("COPY (SELECT 'soon' AS start) TO " + DuckDb.literal(file));
    Files.writeString(
        table.resolve("_delta_log/00000000000000000000.json"),
        """
        {"protocol":{"minReaderVersion":1,"minWriterVersion":2}}
        {"metaData":{"id":"a","format":{"provider":"parquet","options":{}},"partitionColumns":[],"configuration":{},\
        "schemaString":"{'type':'struct','fields':[{'name':'start','type':'date','nullable':true,'metadata':{}}]}"}}
        {"add":{"path":"part-0.parquet","partitionValues":{},"size":%d,"modificationTime":0,"dataChange":true}}
        """
            .replace("'", "\\\"")
            .formatted(Files.size(file)));

    assertThat(
            Archive.mainstay("run", table.getParent(), temp.resolve("mistyped-out"))
                .run()
                .refusal(2))
        .contains("Cannot read the Delta table", "part-0.parquet", "[start]");
  }

  @Test
  void aConnectorThatCannotBeFetchedIsNamed() throws IOException {
    Path offline = Files.createDirectory(temp.resolve("offline"));
    Files.writeString(offline.resolve("mvn"), "#!/bin/sh\necho '[ERROR] No network.'\nexit 1\n")
        .toFile()
        .setExecutable(true);

    CommandResult check =
        Command.of(Archive.LAUNCHER, "check", "--input", temp.resolve("delta"))
            .env("XDG_CACHE_HOME", offline)
            .env("PATH", offline + ":" + System.getenv("PATH"))
            .run();

    assertThat(check.refusal(2))
        .contains("No network.", "io.delta:delta-spark_2.12:3.3.2", "MAINSTAY_CLASSPATH");
  }

  private static String delta() {
    return "delta.`" + temp.resolve("delta/work_orders") + "`";
  }

  private static List<String> lake() {
    return List.of(
        "spark.sql.catalog.lake=org.apache.iceberg.spark.SparkCatalog",
        "spark.sql.catalog.lake.type=hadoop",
        "spark.sql.catalog.lake.warehouse=" + temp.resolve("lake"));
  }

  private static String sql(List<String> statements) throws IOException {
    Path program = Files.writeString(temp.resolve("Sql.java"), SQL);
    List<String> settings = new ArrayList<>(lake());
    settings.addAll(
        List.of(
            DELTA_CATALOG,
            DELTA_RULES,
            "spark.databricks.delta.snapshotPartitions=1",
            "spark.sql.shuffle.partitions=2"));
    return Archive.sparkProgram(
            Archive.connector("delta") + ":" + Archive.connector("iceberg") + ":" + Archive.JAR,
            program,
            settings.toArray(String[]::new))
        .with(statements.toArray())
        .run()
        .succeeded()
        .out();
  }

  private static List<Object> failures(Published run) {
    return DuckDb.column(
        "SELECT concat_ws(' ', asset_id, failures) FROM "
            + run.table("reliability")
            + " ORDER BY 1");
  }

  private static List<String> versions(Published run) {
    List<String> versions = new ArrayList<>();
    for (JsonNode table : run.runJson().at("/inputs/versions")) {
      versions.add(table.get("format").asText() + " " + table.get("version").asText());
    }
    return versions;
  }
}
