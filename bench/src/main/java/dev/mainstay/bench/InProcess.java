package dev.mainstay.bench;

import dev.mainstay.jobs.cli.Main;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** The command line on one Spark session, for trials that judge answers and not speed. */
final class InProcess {
  static final SparkSession SPARK =
      SparkSession.builder()
          .master("local[*]")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .getOrCreate();

  private InProcess() {}

  /** Runs a command, and throws what it said unless it succeeded. */
  static void mainstay(Object... arguments) {
    SparkSession.setDefaultSession(SPARK);
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said, true);
    if (Main.execute(out, out, Stream.of(arguments).map(String::valueOf).toArray(String[]::new))
        != 0) {
      throw new IllegalStateException(said.toString());
    }
  }

  static Dataset<Row> table(Path output, String name) {
    return SPARK.read().parquet(output.resolve(name).toString());
  }
}
