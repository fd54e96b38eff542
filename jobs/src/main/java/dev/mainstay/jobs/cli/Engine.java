package dev.mainstay.jobs.cli;

import dev.mainstay.jobs.config.Outage;
import dev.mainstay.jobs.config.UserError;
import dev.mainstay.jobs.output.Location;
import java.io.UncheckedIOException;
import java.net.URL;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Spark, started only when it is needed, so that a wrong call fails at once. Under spark-submit
 * every setting stays as the user made it.
 */
final class Engine implements AutoCloseable {
  private static final Pattern URL = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]*:/.*");
  private static final Pattern MASTER =
      Pattern.compile("local(\\[(\\*|[1-9]\\d*)(, *\\d+)?])?|spark://.+:\\d+");

  private static final String NO_EC2_KEYS = "AWS_EC2_METADATA_DISABLED";

  private final SparkConf conf;
  private final Configuration hadoop = new Configuration();
  private @Nullable SparkSession started;

  Engine(@Nullable String master, SparkConf conf) {
    this.conf = conf;
    boolean submitted = conf.contains("spark.submit.deployMode");
    if (submitted && master != null) {
      throw UserError.invalid("Give --master to spark-submit, before the name of the jar.");
    }
    if (!submitted) {
      embed(master == null ? conf.get("spark.master", "local[*]") : master);
    }
    for (Tuple2<String, String> setting : conf.getAllWithPrefix("spark.hadoop.")) {
      hadoop.set(setting._1(), setting._2());
    }
  }

  private void embed(String master) {
    if (!MASTER.matcher(master).matches()) {
      throw UserError.invalid(
          "--master must be local, local[CORES] or spark://HOST:PORT, but is "
              + master
              + ". For YARN or Kubernetes, use spark-submit.");
    }
    conf.setMaster(master)
        .setIfMissing("spark.app.name", "Mainstay")
        .setIfMissing("spark.ui.enabled", "false")
        // Tables that other engines wrote name their files so.
        .setIfMissing("spark.hadoop.fs.s3.impl", "org.apache.hadoop.fs.s3a.S3AFileSystem");
    if (!AwsKeys.areChosen(hadoop)) {
      conf.setIfMissing("spark.hadoop." + AwsKeys.SETTING, AwsKeys.EVERYWHERE);
    }
    if (!master.startsWith("local")) {
      conf.setIfMissing("spark.jars", String.join(",", ClassPath.toShip()))
          .setIfMissing(
              "spark.executorEnv." + NO_EC2_KEYS,
              System.getenv().getOrDefault(NO_EC2_KEYS, "true"));
      return;
    }
    int cores = Runtime.getRuntime().availableProcessors();
    conf.setIfMissing("spark.driver.host", "127.0.0.1")
        .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
        .setIfMissing("spark.sql.shuffle.partitions", String.valueOf(2 * cores))
        .setIfMissing("spark.sql.adaptive.enabled", "false")
        // Each job's plan is broadcast, and a whole block is cleared for it.
        .setIfMissing("spark.broadcast.blockSize", "128k")
        .setIfMissing("spark.hadoop.fs.file.impl", LocalDisk.class.getName());
  }

  Configuration hadoop() {
    return hadoop;
  }

  /** Returns the place that an option names: a URL, or a path on the default file system. */
  Location locate(String option, String text) {
    if (text.isBlank()) {
      throw UserError.invalid(option + " is empty. Give it a path.");
    }
    try {
      String anchored = text.startsWith("/") ? text : "./" + text;
      Path path = URL.matcher(text).matches() ? new Path(text) : new Path(null, null, anchored);
      Location place = Location.of(path, hadoop);
      // The first call to a store shows whether the address and the keys are right.
      place.exists();
      return place;
    } catch (IllegalArgumentException | UncheckedIOException e) {
      Outage.rethrowIfCauseOf(e);
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw UserError.invalid(
          "Cannot open "
              + option
              + " "
              + text
              + ": "
              + cause.getMessage()
              + (text.startsWith("s3") ? AwsKeys.ignored(hadoop, System.getenv()) : ""));
    }
  }

  /** Returns the session that this process already has, or else starts one. */
  SparkSession spark() {
    if (SparkSession.getDefaultSession().isEmpty()) {
      started = SparkSession.builder().config(conf).getOrCreate();
      if (!started.sparkContext().isLocal()
          && Thread.currentThread().getContextClassLoader() instanceof ConnectorLoader loader) {
        loader.shipTo(started.sparkContext());
      }
    }
    return SparkSession.getDefaultSession().get();
  }

  @Override
  public void close() {
    if (started != null) {
      started.stop();
    }
  }
}
