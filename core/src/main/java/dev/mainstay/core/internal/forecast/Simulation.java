package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.life.UnknownAge;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.plan.MonthlyCounts;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * Lives an item's future many times over, from where it stands now. The paths form a randomly
 * shifted lattice over its possible lives and its first failures, so that a few of them are
 * unbiased and many are close to exact.
 *
 * @param ends the operating hours from now until the end of each month, or of any other period
 */
public record Simulation(Subject item, double[] ends, Seed seed) {
  // One step for each of a path's first failures: irrational, and independent of each other.
  private static final double[] STEPS = {
    (Math.sqrt(5) - 1) / 2, Math.sqrt(2) - 1, Math.sqrt(3) - 1, Math.sqrt(7) - 2
  };
  private static final int USUAL_EVENTS = 12;
  private static final int LEAST_PATHS = 4;

  /**
   * An item as it stands.
   *
   * @param unknownAge what is to be added to the standing's age; null if nothing is
   * @param mergedH for how long after a failure another would be taken for its follow-up
   * @param oldestSeen the greatest age that its model rests on; infinite for one that holds at any
   *     age
   */
  public record Subject(
      LifeModel model,
      RepairModel.Standing standing,
      @Nullable UnknownAge unknownAge,
      double mergedH,
      double oldestSeen) {
    /** Returns an item whose model holds at any age, and whose every failure is seen. */
    public static Subject of(
        LifeModel model, RepairModel.Standing standing, @Nullable UnknownAge unknownAge) {
      return new Subject(model, standing, unknownAge, 0, Double.POSITIVE_INFINITY);
    }
  }

  /**
   * Returns the expected counts. An item with many events gets fewer paths, each of which says
   * more.
   *
   * @param work null for no planned work
   * @param firstH the hours until the first planned job; null to go by the item's own clock
   */
  public MonthlyCounts under(@Nullable PlannedWork work, @Nullable Double firstH, int usualPaths) {
    return on(
        (int) Math.max(LEAST_PATHS, usualPaths * Math.min(1, USUAL_EVENTS / roughEvents(work))),
        work,
        firstH);
  }

  /** As {@link #under}, on just so many paths: two or more. */
  public MonthlyCounts on(int paths, @Nullable PlannedWork work, @Nullable Double firstH) {
    MonthlySums sums = new MonthlySums(ends);
    List<Posterior.Weighted> lives = item.model().posterior().lives();
    double[] scores = shapeScores(lives);
    UniformRandomProvider random = seed.generator();
    double shift = random.nextDouble();
    double[] luck = new double[STEPS.length];
    Arrays.setAll(luck, failure -> random.nextDouble());
    boolean startAlike = item.unknownAge() == null && (work == null || work.shape() == null);

    int first = 0;
    double share = 0;
    for (int i = 0; i < lives.size(); i++) {
      share = i == lives.size() - 1 ? 1 : Math.min(1, share + lives.get(i).weight());
      int count = Math.max(0, (int) Math.ceil(share * paths - shift) - first);
      Life life = lives.get(i).life();
      FuturePaths future = new FuturePaths(life, item, work, sums, random);
      for (int path = 0; path < count; path++) {
        if (path == 0 || !startAlike) {
          future.start(age(life, random), firstH, startAlike ? count : 1);
        }
        for (int k = 0; k < luck.length; k++) {
          luck[k] += luck[k] + STEPS[k] < 1 ? STEPS[k] : STEPS[k] - 1;
        }
        future.branch(luck, scores[i]);
      }
      first += count;
    }
    return sums.averaged(paths);
  }

  private double age(Life life, UniformRandomProvider random) {
    UnknownAge unknown = item.unknownAge();
    return unknown == null
        ? item.standing().age()
        : unknown.draw(life, item.standing().age(), random);
  }

  private double roughEvents(@Nullable PlannedWork work) {
    double horizon = ends[ends.length - 1];
    double interval = work == null ? Double.POSITIVE_INFINITY : work.practice().rule().interval();
    Life life = item.model().estimate();
    double oldest = Math.min(interval, item.standing().age() + horizon);
    double failureRate =
        item.model().repairModel().keepsAgeing()
            ? life.cumulativeHazard(oldest) / oldest
            : 1 / life.scale();
    return horizon > 0 ? horizon * (1 / interval + failureRate) : 0;
  }

  /** Returns how many standard errors each life's shape lies above the mean. */
  private static double[] shapeScores(List<Posterior.Weighted> lives) {
    double[] scores = new double[lives.size()];
    double mean = 0;
    double square = 0;
    for (int i = 0; i < scores.length; i++) {
      Life life = lives.get(i).life();
      scores[i] = life instanceof Weibull weibull ? weibull.shape() : life.shapeAt(life.scale());
      mean += lives.get(i).weight() * scores[i];
      square += lives.get(i).weight() * scores[i] * scores[i];
    }
    double variance = square - mean * mean;
    for (int i = 0; i < scores.length; i++) {
      scores[i] = variance > 1e-9 ? (scores[i] - mean) / Math.sqrt(variance) : 0;
    }
    return scores;
  }
}
