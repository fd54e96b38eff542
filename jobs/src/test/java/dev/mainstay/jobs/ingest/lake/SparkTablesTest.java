package dev.mainstay.jobs.ingest.lake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Cli;
import dev.mainstay.jobs.testing.CommandResult;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.TestSpark;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What needs no connector. LakehouseIT reads real Delta and Iceberg tables. */
class SparkTablesTest {
  private static final String ORDERS =
      "SELECT 'P1' AS asset_id, date_add(DATE '2020-01-01', 30 * int(id)) AS start, 'corrective' AS type FROM range(0, 12, 1, 3)";

  @TempDir Path input;

  @ParameterizedTest
  @CsvSource({
    ".hoodie/hoodie.properties, work_orders, is a Hudi table",
    "snapshot/snapshot-1, work_orders, is a Paimon table",
    "delta_0000001_0000001_0000/bucket_00000, work_orders, is a transactional Hive table",
    "_delta_log/00000000000000000000.json, work_orders, io.delta:delta-spark_2.12",
    "metadata/v1.metadata.json, work_orders, iceberg-spark-runtime",
    "_delta_log/00000000000000000000.json, work_orders/site=a, only a part of the Delta table",
    "metadata/v1.metadata.json, work_orders/*/*.parquet, only a part of the Iceberg table"
  })
  void aTableIsNeverReadAsPlainParquet(String log, String path, String refusal) throws IOException {
    plainFiles("work_orders/site=a");
    touch("work_orders/" + log);

    assertThat(check("input.work_orders.path=" + path).refusal(2)).contains(refusal);
  }

  @Test
  void anIcebergFolderWithTwoLastCommitsIsLeftToItsCatalog() throws IOException {
    for (String commit : List.of("00000-a", "00001-b", "00001-c")) {
      touch("work_orders/metadata/" + commit + ".metadata.json");
    }

    assertThat(check("seed=1").refusal(2)).contains("Only its catalog knows");
  }

  @ParameterizedTest
  @CsvSource({
    "5 6, 1 2, Only its catalog knows",
    "3 4, 1 2, Only its catalog knows",
    "0 1 2 3 4, 2 3, Only its catalog knows",
    "'', 1 2 7 8, iceberg-spark-runtime"
  })
  void anIcebergFolderThatAlsoHoldsADroppedTableIsLeftToItsCatalog(
      String dropped, String live, String refusal) throws IOException {
    Path metadata = Files.createDirectories(input.resolve("work_orders/metadata"));
    for (Map.Entry<String, String> table : Map.of("a", dropped, "b", live).entrySet()) {
      for (String commit : StringUtils.split(table.getValue())) {
        Files.writeString(
            metadata.resolve("0000" + commit + "-" + table.getKey() + ".metadata.json"),
            "{\"table-uuid\": \"" + table.getKey() + "\"}");
      }
    }

    assertThat(check("seed=1").refusal(2)).contains(refusal);
  }

  @ParameterizedTest
  @CsvSource({"wrong type, start", "cut short, part-0.parquet", "overwritten, part-0.parquet"})
  void aFileThatCannotBeDecodedIsTheUsersToCure(String fault, String named) throws IOException {
    plainFiles("stored");
    Path file = input.resolve("stored/part-0.parquet");
    byte[] bytes = Files.readAllBytes(file);
    if (fault.equals("overwritten")) {
      Arrays.fill(bytes, 4, 60, (byte) -1);
    }
    Files.write(file, fault.equals("cut short") ? Arrays.copyOf(bytes, bytes.length / 2) : bytes);
    TestSpark.session()
        .read()
        .schema(
            "asset_id STRING, type STRING, start "
                + (fault.equals("wrong type") ? "DOUBLE" : "DATE"))
        .parquet(file.toString())
        .createOrReplaceGlobalTempView("damaged");

    CommandResult result = check("input.work_orders.table=global_temp.damaged");

    assertThat(TestSpark.session().catalog().dropGlobalTempView("damaged")).isTrue();
    assertThat(result.refusal(2)).contains("Cannot read global_temp.damaged", named);
  }

  @Test
  void foldersThatOnlyResembleALogAreReadAsBefore() throws IOException {
    plainFiles("work_orders/delta_20200101_20201231");
    touch("work_orders/metadata/about.json");

    assertThat(check("seed=1").succeeded().out()).contains("Parquet", "12 read");
  }

  @Test
  void aQueryIsReadWithItsRowsNumberedAcrossPartitionsAndCanChangeNothing() {
    TestSpark.session().sql(ORDERS).createOrReplaceGlobalTempView("orders");
    String query =
        "SELECT asset_id, start, if(start = '2020-10-27', NULL, type) AS type, NULL AS cost, DATE '0001-01-01' AS never FROM global_temp.orders -- all";

    assertThat(check("input.work_orders.query=" + query).succeeded().out())
        .contains("catalog query", "12 read", "row 11");
    assertThat(check("input.work_orders.query=DROP VIEW global_temp.orders").refusal(2))
        .contains("Cannot read input.work_orders.query");
    assertThat(check("input.work_orders.table=global_temp.orderz").refusal(2))
        .contains("orderz", "cannot be found");
    assertThat(TestSpark.session().catalog().dropGlobalTempView("orders")).isTrue();
  }

  private CommandResult check(String setting) {
    return Cli.call("check", "--input", input, "--set", setting);
  }

  private void plainFiles(String folder) throws IOException {
    Path file = Files.createDirectories(input.resolve(folder)).resolve("part-0.parquet");
    DuckDb.rows(
        "COPY (SELECT 'P1' AS asset_id, DATE '2020-01-01' + 30 * i::INT AS start, 'corrective' AS type FROM range(12) t(i)) TO "
            + DuckDb.literal(file));
  }

  private void touch(String file) throws IOException {
    Files.createDirectories(input.resolve(file).getParent());
    Files.writeString(input.resolve(file), "{}");
  }
}
