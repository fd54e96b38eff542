package dev.mainstay.jobs.testing;

import com.typesafe.config.ConfigFactory;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Store;
import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.spark.sql.SparkSession;

/** The one Spark session that all tests share. */
public final class TestSpark {
  public static final LocalDate AS_OF = LocalDate.of(2025, 1, 1);

  private TestSpark() {}

  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.sql.shuffle.partitions", 2)
        .config("spark.sql.adaptive.enabled", false)
        .getOrCreate();
  }

  public static Store store(Path folder) {
    return new Store(session(), new org.apache.hadoop.fs.Path(folder.toUri()));
  }

  public static Run run(Path folder, String settings) {
    return new Run(Settings.of(ConfigFactory.parseString(settings)), AS_OF, store(folder));
  }
}
