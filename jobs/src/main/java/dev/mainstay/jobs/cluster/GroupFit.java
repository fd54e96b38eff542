package dev.mainstay.jobs.cluster;

import dev.mainstay.core.internal.health.StepRates;
import dev.mainstay.core.search.Seed;
import dev.mainstay.core.wear.FittedWear;
import dev.mainstay.core.wear.TransformedGamma;
import dev.mainstay.core.wear.WearCheck;
import dev.mainstay.core.wear.WearPath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/** A peer group's wear model, or what stands in the way of one. */
sealed interface GroupFit {

  /**
   * A model.
   *
   * @param wear corrected where it failed its check
   * @param check null where the user gave the process
   */
  record Fitted(FittedWear wear, @Nullable WearCheck check) implements GroupFit {
    static Fitted checked(FittedWear wear, List<WearPath> paths, Seed seed) {
      WearCheck check = WearCheck.of(wear, paths, seed);
      return new Fitted(check.safeEstimate(), check);
    }

    boolean isGiven() {
      return check == null;
    }

    boolean failedCheck() {
      return check != null && check.isMisfit();
    }
  }

  record Missing(String reason) implements GroupFit {}

  /** Fits paths that each have a step, into that many clusters or else as many as BIC likes. */
  static GroupFit of(
      List<WearPath> paths, @Nullable Integer clusters, ClusterSettings settings, Seed seed) {
    int steps = WearPath.steps(paths);
    if (steps < settings.minSteps()) {
      return new Missing(
          "its peer group has "
              + steps
              + " of the "
              + settings.minSteps()
              + " steps between readings of one part that a wear model needs, so add inspections or give wear_shape_per_h and wear_rate");
    }
    if (StepRates.levelOffAndDrop(paths)) {
      return plateau();
    }
    Optional<FittedWear> found =
        FittedWear.of(paths, clusters, settings.maxClusters(), settings.maxSteps(), seed);
    if (found.isEmpty()) {
      return new Missing(
          "its peer group's readings show no wear from initial_level towards failure_level");
    }
    if (levelsOff(found.get(), paths)) {
      return plateau();
    }
    return found.get().model().seesWearIn(paths)
        ? Fitted.checked(found.get(), paths, seed)
        : new Missing("its peer group's readings show no wear beyond the noise of the gauge");
  }

  /**
   * Returns whether the fitted wear all but stops, a thousand times slower than when new, at a
   * level that parts do reach.
   */
  private static boolean levelsOff(FittedWear wear, List<WearPath> paths) {
    double reached =
        StatUtils.percentile(
            paths.stream().mapToDouble(path -> path.wear()[path.steps()]).toArray(), 99);
    return wear.model().mixture().wear(0) instanceof TransformedGamma own
        && Math.pow(1 + reached / own.curve().levelOffset(), own.curve().levelPower()) < 1e-3;
  }

  private static Missing plateau() {
    return new Missing(
        "its peer group's readings level off and then drop at random, which no law of wear can foresee, so record the drops as failures in work_orders");
  }
}
