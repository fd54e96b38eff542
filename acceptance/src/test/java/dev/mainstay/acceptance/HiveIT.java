package dev.mainstay.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mainstay.jobs.testing.Checkout;
import dev.mainstay.jobs.testing.DuckDb;
import dev.mainstay.jobs.testing.Published;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two runs publish to a real embedded Hive metastore, while a reader's session stays open. */
class HiveIT {
  // One process, since the embedded metastore admits no other. Each session has its own caches.
  private static final String PROGRAM =
      """
      import org.apache.hadoop.hive.conf.HiveConf;
      import org.apache.hadoop.hive.metastore.HiveMetaStoreClient;

      class Reader {
        public static void main(String[] folders) throws Exception {
          var spark = org.apache.spark.sql.SparkSession.builder().enableHiveSupport().getOrCreate();
          spark.sql("CREATE DATABASE plans");
          spark.sql("CREATE TABLE plans.lifetimes (start TIMESTAMP_NTZ) USING parquet LOCATION 'gone'"
              + " TBLPROPERTIES ('mainstay.output' = 'true')");
          var reader = spark.newSession();
          reader.conf().set("spark.sql.session.timeZone", "UTC");
          for (String date : new String[] {"2030-01-01", "2030-01-02"}) {
            dev.mainstay.jobs.cli.Main.main(new String[] {"run", "--input", folders[0], "--output", folders[1],
                "--as-of", date, "--set=publish.catalog=plans", "--set=publish.keep_runs=1"});
            System.out.println(reader.sql(
                "SELECT concat_ws(' ', 'read', max(as_of), min(start)) FROM plans.lifetimes").first().get(0));
          }
          var metastore = new HiveMetaStoreClient(new HiveConf());
          for (String name : metastore.getAllTables("plans")) {
            var stored = metastore.getTable("plans", name).getSd();
            System.out.println("table " + name + " " + stored.getSerdeInfo().getSerializationLib());
            stored.getCols().forEach(column ->
                System.out.println(name + "." + column.getName() + " " + column.getType() + " " + column.getComment()));
          }
          System.exit(0);
        }
      }
      """;

  @TempDir static Path temp;

  private static List<String> printed;
  private static Published run;

  @BeforeAll
  static void publishTwice() throws IOException {
    String hive = Files.readString(Checkout.file("acceptance/hive/target/spark.classpath")).strip();
    printed =
        Archive.sparkProgram(
                hive + ":" + Archive.JAR,
                Files.writeString(temp.resolve("Reader.java"), PROGRAM),
                "spark.sql.shuffle.partitions=2",
                "hive.exec.scratchdir=" + temp.resolve("scratch"))
            .with(Archive.COMPRESSOR, temp.resolve("out"))
            .in(temp)
            .run()
            .succeeded()
            .out()
            .lines()
            .toList();
    run = Published.current(temp.resolve("out"));
  }

  @Test
  void anOpenSessionReadsEachNewRunWithItsTimesUnmoved() {
    Object first =
        DuckDb.column("SELECT min(start)::VARCHAR FROM " + run.table("lifetimes")).get(0);

    assertThat(printed).contains("read 2030-01-01 " + first, "read 2030-01-02 " + first);
  }

  @Test
  void everyTableIsStoredInTheFormThatOtherEnginesRead() {
    assertThat(printed)
        .filteredOn(line -> line.startsWith("table "))
        .hasSameSizeAs(run.tables())
        .allMatch(line -> line.endsWith("ParquetHiveSerDe"));
    assertThat(printed)
        .contains("reliability.operating_h double The operating time observed. Unit: h.")
        .anyMatch(line -> line.startsWith("lifetimes.start timestamp Plant time"));
  }
}
