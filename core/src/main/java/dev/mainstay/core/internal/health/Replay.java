package dev.mainstay.core.internal.health;

import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.WearMixture;
import dev.mainstay.core.wear.WearProcess;
import dev.mainstay.core.wear.WearSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** One part's run to failure, as it looked at some moments from new onwards. */
public record Replay(List<Moment> moments) {
  private static final int SIMULATED_PARTS = 200;
  private static final int STEPS_A_LIFE = 50;

  /** A moment, and the chance that was then seen of failing within a number of hours. */
  public record Moment(double hoursLeft, DoubleUnaryOperator risk) {}

  /** Draws parts that wear by a law of increments, and are read every so many hours. */
  public static List<Replay> simulate(
      WearMixture qualities, double limit, double readEvery, Seed seed) {
    double step = Math.max(readEvery, qualities.typicalLife(limit) / STEPS_A_LIFE);
    UniformRandomProvider random = seed.generator();
    WearSampler sampler = new WearSampler(random);
    List<Replay> replays = new ArrayList<>();
    for (int part = 0; part < SIMULATED_PARTS; part++) {
      WearProcess process = qualities.wear(qualities.draw(random));
      List<DoubleUnaryOperator> risks = new ArrayList<>();
      double wear = 0;
      double life = 0;
      while (wear < limit) {
        WearMixture belief = qualities.after(life, wear);
        double margin = limit - wear;
        risks.add(hours -> belief.failureProbability(hours, margin));
        double gained = process.draw(step, sampler);
        life += gained < margin ? step : process.drawHoursToPass(margin, step, gained, sampler);
        wear += gained;
        process = gained < margin ? process.after(step, gained) : process;
      }
      double whole = life;
      replays.add(
          new Replay(
              IntStream.range(0, risks.size())
                  .mapToObj(i -> new Moment(whole - i * step, risks.get(i)))
                  .toList()));
    }
    return replays;
  }

  double life() {
    return moments.get(0).hoursLeft();
  }
}
