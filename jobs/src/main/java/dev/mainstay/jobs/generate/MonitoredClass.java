package dev.mainstay.jobs.generate;

import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.search.Seed;
import java.time.Duration;
import java.time.LocalDateTime;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Aerators with a weekly round of two signals, both of which follow the load. A bearing's signals
 * are flat until a fault starts at a moment of its own, and then grow with the square of the time:
 * vibration after a spall, and temperature when the grease fails.
 */
final class MonitoredClass {
  static final String DUTY = "load";

  private static final String CLASS = "aerator";
  private static final String COMPONENT = "bearing";
  private static final int ASSETS = 8;
  private static final LocalDateTime INSTALLED = Generate.END.minusYears(3).atTime(8, 0);
  private static final int ROUND_H = 168;
  private static final double[] LOADS = {55, 90};
  private static final Weibull TIME_TO_ONSET = Weibull.of(2, 6_000);
  private static final double ONSET_TO_FAILURE_H = 2_000;
  private static final double SHARE_SPALLED = 0.6;

  // One bearing is this near its failure at the end, so that there is a fault to look at.
  private static final long AILING_LEFT_H = 700;

  private MonitoredClass() {}

  static void add(CsvFolder files, Seed seed) {
    files
        .row("parameters")
        .with("asset_class", CLASS)
        .with("component", COMPONENT)
        .with("cost_preventive", 1_500)
        .with("cost_corrective", 14_000);
    for (int i = 1; i <= ASSETS; i++) {
      files.line(
          "assets",
          "AE-" + i,
          CLASS,
          "south",
          INSTALLED.toLocalDate(),
          INSTALLED.toLocalDate(),
          1,
          null,
          null);
      addBearings(files, "AE-" + i, i == 1, seed.derive(i).generator());
    }
  }

  private static void addBearings(
      CsvFolder files, String asset, boolean ailing, UniformRandomProvider random) {
    ZigguratSampler.NormalizedGaussian noise = ZigguratSampler.NormalizedGaussian.of(random);
    long end = Duration.between(INSTALLED, Generate.END.atStartOfDay()).toHours();
    long round = ROUND_H;
    long failed = 0;
    for (int part = 1; round < end; part++) {
      double fitted = (double) failed;
      double onset = fitted + TIME_TO_ONSET.quantile(random.nextDouble());
      failed = (long) (onset + ONSET_TO_FAILURE_H * Math.exp(0.2 * noise.sample()));
      if (ailing && failed > end + AILING_LEFT_H) {
        onset = Math.max(fitted, onset - (double) (failed - end - AILING_LEFT_H));
        failed = end + AILING_LEFT_H;
      }
      boolean spalled = random.nextDouble() < SHARE_SPALLED;
      for (; round < Math.min(failed, end); round += ROUND_H) {
        double fault = Math.pow(Math.max(0, (double) round - onset) / ((double) failed - onset), 2);
        double load = LOADS[random.nextInt(LOADS.length)] + 2 * noise.sample();
        LocalDateTime time = INSTALLED.plusHours(round);
        read(files, asset, time, DUTY, load);
        read(
            files,
            asset,
            time,
            "vibration",
            0.03 * load + (spalled ? 5 : 0.5) * fault + 0.2 * noise.sample());
        read(
            files,
            asset,
            time,
            "temperature",
            35 + 0.3 * load + (spalled ? 3 : 25) * fault + 1.5 * noise.sample());
      }
      if (failed < end) {
        files.line(
            "work_orders",
            asset + "-" + part,
            asset,
            COMPONENT,
            "corrective",
            INSTALLED.plusHours(failed),
            null,
            null);
      }
    }
  }

  private static void read(
      CsvFolder files, String asset, LocalDateTime time, String signal, double level) {
    files
        .row("inspections")
        .with("asset_id", asset)
        .with("component", COMPONENT)
        .with("time", time)
        .with("level", Math.rint(10 * level) / 10)
        .with("signal", signal);
  }
}
