package dev.mainstay.bench;

import dev.mainstay.jobs.cluster.ClusterStage;
import dev.mainstay.jobs.config.Settings;
import dev.mainstay.jobs.fit.FitStage;
import dev.mainstay.jobs.ingest.Ingest;
import dev.mainstay.jobs.ingest.IngestSummary;
import dev.mainstay.jobs.optimize.OptimizeStage;
import dev.mainstay.jobs.report.Reports;
import dev.mainstay.jobs.stage.Run;
import dev.mainstay.jobs.table.Store;
import java.io.File;
import java.util.List;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/**
 * What the page and the workbook add to a run: {@code bench/run ReportBenchmark INPUT_FOLDER}. The
 * floor of comparison is the rest of the same run.
 */
public final class ReportBenchmark {
  private record Clock(double wall, double cpu) {
    static Clock now() {
      double cpu = ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
      return new Clock(System.nanoTime() / 1e9, cpu / 1e9);
    }

    void printSince(Clock start, String work) {
      System.out.printf(
          Locale.ROOT, "%s: %.1f s, %.1f s of CPU%n", work, wall - start.wall, cpu - start.cpu);
    }
  }

  private ReportBenchmark() {}

  public static void main(String[] arguments) {
    File output = Processes.SCRATCH.resolve("report").toFile();
    Path folder = new Path(output.toURI());
    try (SparkSession spark = session()) {
      Clock start = Clock.now();
      Settings settings = Settings.defaults();
      Store store = new Store(spark, folder);
      IngestSummary input =
          Ingest.run(settings, new Path(new File(arguments[0]).toURI()), null, store);
      Run run = new Run(settings, input.asOfDate(), store);
      List.of(new FitStage(), new ClusterStage(), new OptimizeStage())
          .forEach(stage -> stage.run(run));
      Clock planned = Clock.now();
      new Reports(settings).write(run, input, folder);
      Clock reported = Clock.now();
      planned.printSince(start, "Ingest to optimize, " + input.items() + " items");
      reported.printSince(planned, "Page and workbook");
    }
    for (String name : List.of(Reports.PAGE, Reports.WORKBOOK)) {
      System.out.printf(Locale.ROOT, "%s: %.1f MB%n", name, new File(output, name).length() / 1e6);
    }
  }

  private static SparkSession session() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.ui.enabled", false)
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.sql.adaptive.enabled", false)
        .config("spark.sql.shuffle.partitions", 4)
        .getOrCreate();
  }
}
