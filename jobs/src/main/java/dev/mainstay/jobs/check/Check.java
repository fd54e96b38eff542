package dev.mainstay.jobs.check;

import dev.mainstay.jobs.config.Settings;
import java.time.LocalDate;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Reads the input as a run would, writes nothing, and says what it found. */
public final class Check {
  private Check() {}

  public static String run(
      Settings settings, Path input, @Nullable LocalDate asOf, SparkSession spark) {
    throw new UnsupportedOperationException("check is not built yet");
  }
}
