package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.search.Seed;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates what an inspector would write down.
 *
 * @param gapHours the mean time between readings
 * @param jitter how far a gap may stray from that mean, as a share of it
 * @param noise the standard deviation of the gauge's error
 * @param resolution what readings are rounded to; 0 for not at all
 */
public record SyntheticWear(double gapHours, double jitter, double noise, double resolution) {
  public SyntheticWear {
    Require.positive("gapHours", gapHours);
    Require.positive("1 - jitter", 1 - Require.nonNegative("jitter", jitter));
    Require.nonNegative("noise", noise);
    Require.nonNegative("resolution", resolution);
  }

  /** Returns an inspector who is always on time and never wrong. */
  public static SyntheticWear every(double gapHours) {
    return new SyntheticWear(gapHours, 0, 0, 0);
  }

  /** Returns a new part's readings, until one reaches {@code untilWear} or the hours run out. */
  public WearPath path(GammaProcess process, double untilWear, double hours, Seed seed) {
    UniformRandomProvider random = seed.generator();
    WearSampler sampler = new WearSampler(random);
    DoubleStream.Builder ages = DoubleStream.builder().add(0);
    DoubleStream.Builder readings = DoubleStream.builder().add(0);
    double age = 0;
    double wear = 0;
    double reading = 0;
    while (reading < untilWear) {
      double gap = gapHours * (1 + jitter * (2 * random.nextDouble() - 1));
      age += gap;
      if (age > hours) {
        break;
      }
      wear += sampler.wearOver(process, gap);
      reading = wear + noise * sampler.standardNormal();
      reading = resolution == 0 ? reading : resolution * Math.rint(reading / resolution);
      ages.add(age);
      readings.add(reading);
    }
    return new WearPath(ages.build().toArray(), readings.build().toArray(), true);
  }
}
