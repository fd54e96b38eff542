package dev.mainstay.bench;

import dev.mainstay.bench.baseline.BareSpark;
import dev.mainstay.core.search.Seed;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A whole run on a historian's readings, one to a row, beside a bare Spark job that reads the same
 * rows, shuffles and sorts them, and writes them. Takes the number of readings, ten million by
 * default, and then any of hourly, daily and minutely to run only those.
 */
public final class ReadingsBenchmark {
  private static final LocalDateTime END = LocalDateTime.of(2026, 1, 1, 0, 0);
  private static final List<String> SIGNALS =
      List.of("load", "vibration", "heat", "flow", "current");
  private static final int ASSETS_A_CLASS = 250;
  private static final int LIVES_AN_ASSET = 4;
  private static final double WARNING_SHARE_OF_LIFE = 0.3;

  /** How often each signal is read, and how many times. */
  private record Fleet(String name, int minutes, int rounds) {}

  private ReadingsBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    int readings = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 10_000_000;
    List<String> named = Stream.of(arguments).skip(1).toList();
    // In a checkout the launcher builds first, which is no part of a run.
    Processes.mainstay("--version");
    for (Fleet fleet :
        List.of(
            new Fleet("hourly", 60, 10_000),
            new Fleet("daily", 1440, 1000),
            new Fleet("minutely", 1, 100_000))) {
      if (named.isEmpty() || named.contains(fleet.name)) {
        int assets = Math.max(1, readings / SIGNALS.size() / fleet.rounds);
        Path input = write(fleet, assets);
        ScaleBenchmark.print(
            String.format(
                Locale.ROOT, "%,d readings of %,d assets, %s", readings, assets, fleet.name),
            ScaleBenchmark.timed("run", input),
            "a bare sort",
            Processes.tunedJava(
                    BareSpark.class,
                    BareSpark.Job.SORT_READINGS,
                    input.resolve("inspections.csv"),
                    Processes.SCRATCH.resolve("floor"))
                .seconds());
      }
    }
  }

  /** Writes the readings in order of time, as a historian does. Parts fail in two ways. */
  private static Path write(Fleet fleet, int assets) throws IOException {
    Path folder = Files.createDirectories(Processes.SCRATCH.resolve("readings-" + fleet.name));
    Files.writeString(
        folder.resolve("mainstay.conf"),
        "wear.duty_signals = [load]\ndefaults { cost_preventive = 1000, cost_corrective = 10000 }\n");
    UniformRandomProvider random = Seed.of(1).generator();
    ZigguratSampler.NormalizedGaussian noise = ZigguratSampler.NormalizedGaussian.of(random);
    double usualLife = (double) fleet.rounds / LIVES_AN_ASSET;
    double[] fails = new double[assets];
    int[] drifting = new int[assets];
    try (Writer rows = Files.newBufferedWriter(folder.resolve("inspections.csv"));
        Writer orders = Files.newBufferedWriter(folder.resolve("work_orders.csv"))) {
      rows.write("asset_id,asset_class,time,signal,level\n");
      orders.write("asset_id,asset_class,start,type\n");
      for (int round = 0; round < fleet.rounds; round++) {
        LocalDateTime time = END.minusMinutes((long) fleet.minutes * (fleet.rounds - round));
        String when = time.toString().replace('T', ' ');
        for (int asset = 0; asset < assets; asset++) {
          String key = "A" + asset + ",class" + asset / ASSETS_A_CLASS + "," + when + ",";
          // The load changes every ten hours.
          double load = 50 + 20 * ((round * fleet.minutes / 600 + asset) % 3);
          double fault =
              Math.max(0, 1 - (fails[asset] - round) / (WARNING_SHARE_OF_LIFE * usualLife));
          for (int signal = 0; signal < SIGNALS.size(); signal++) {
            double level =
                load
                    + noise.sample()
                    + (round > 0 && signal == drifting[asset] ? 15 * fault * fault : 0);
            rows.write(key + SIGNALS.get(signal) + "," + Math.rint(100 * level) / 100 + "\n");
          }
          if (round >= fails[asset]) {
            orders.write(round > 0 ? key + "corrective\n" : "");
            fails[asset] = round + usualLife * Math.exp(0.3 * noise.sample());
            drifting[asset] = 1 + random.nextInt(2);
          }
        }
      }
    }
    return folder;
  }
}
