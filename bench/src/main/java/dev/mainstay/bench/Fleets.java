package dev.mainstay.bench;

import dev.mainstay.bench.baseline.BareSpark;
import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;
import org.apache.commons.rng.UniformRandomProvider;

/** Synthetic inputs with twenty work orders an asset. */
final class Fleets {
  // With the generator's failures and planned work, this many make twenty orders.
  private static final String ROUNDS = "inspections_per_asset=16";
  private static final int BUSY_ORDERS = 200_000;

  private Fleets() {}

  static Path even(int assets) throws IOException {
    return generate("even-" + assets, assets, ROUNDS);
  }

  /**
   * Returns a fleet with 80% of its assets in one class, among them one that fails every 13
   * minutes.
   */
  static Path skewed(int assets) throws IOException {
    Path folder = generate("skewed-" + assets, assets, ROUNDS, "largest_class_share=0.8");
    Files.writeString(
        folder.resolve("assets.csv"),
        "BUSY,pump,north,2021-01-02,2021-01-02,1\n",
        StandardOpenOption.APPEND);
    UniformRandomProvider random = Seed.of(1).generator();
    DateTimeFormatter minutes = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    LocalDateTime time = LocalDateTime.of(2021, 1, 2, 0, 0);
    List<String> orders = new ArrayList<>();
    for (int order = 0; order < BUSY_ORDERS; order++) {
      time = time.plusMinutes(random.nextInt(1, 26));
      orders.add((1_000_000_000 + order) + ",BUSY,seal,corrective," + minutes.format(time) + ",,");
    }
    Files.write(folder.resolve("work_orders.csv"), orders, StandardOpenOption.APPEND);
    return folder;
  }

  /** Returns a fleet whose orders are all failures or renewals, in shuffled Parquet. */
  static Path failing(int assets) throws IOException {
    Path csv =
        generate(
            "failing-" + assets,
            assets,
            "inspections_per_asset=0",
            "failures_per_asset=18.5",
            "minimal_repair_share=0");
    return asParquet(csv, BareSpark.Job.SCATTER);
  }

  /**
   * Returns a fleet with no register, whose lives are no Weibull: an order every 4,000 h or so, of
   * which a third are planned.
   */
  static Path unregistered(int assets) throws IOException {
    Path folder = Processes.SCRATCH.resolve("unregistered-" + assets);
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("mainstay.conf"),
        "defaults { cost_preventive = 1000, cost_corrective = 5000 }\n");
    UniformRandomProvider random = Seed.of(1).generator();
    DateTimeFormatter minutes = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);
    try (Writer orders = Files.newBufferedWriter(folder.resolve("work_orders.csv"))) {
      orders.write("work_order_id,asset_id,component,type,start,end,cost,asset_class\n");
      for (int asset = 0; asset < assets; asset++) {
        for (int order = 0; order < 20; order++) {
          LocalDateTime time =
              LocalDateTime.of(2016, 1, 1, 0, 0)
                  .plusMinutes(60L * 4000 * order + random.nextInt(60 * 3500));
          orders.write(
              (20L * asset + order)
                  + ",A"
                  + asset
                  + ",,"
                  + (random.nextInt(3) == 0 ? "preventive," : "corrective,")
                  + minutes.format(time)
                  + ",,,class"
                  + asset / 250
                  + "\n");
        }
      }
    }
    return folder;
  }

  /** Returns a copy of a fleet whose work orders are typed Parquet. */
  static Path asParquet(Path csv, BareSpark.Job job) throws IOException {
    Path folder = Path.of(csv + "-parquet");
    FileUtils.copyDirectory(
        csv.toFile(), folder.toFile(), file -> !file.getName().contains("work_orders"));
    Processes.java(
        BareSpark.class,
        job,
        csv.resolve("work_orders.csv"),
        folder.resolve("work_orders.parquet"));
    return folder;
  }

  private static Path generate(String name, int assets, String... settings) throws IOException {
    Path folder = Processes.SCRATCH.resolve(name);
    FileUtils.deleteDirectory(folder.toFile());
    List<Object> command =
        new ArrayList<>(List.of("generate", "--assets", assets, "--output", folder));
    Stream.of(settings).forEach(setting -> command.add("--set=generate." + setting));
    Processes.mainstay(command.toArray()).lines().stream().limit(1).forEach(System.out::println);
    return folder;
  }
}
