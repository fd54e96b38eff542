package dev.mainstay.core.wear;

import dev.mainstay.core.numeric.Roots;
import dev.mainstay.core.search.Seed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits qualities that share a curve and a spread of own rates, by maximum likelihood. Weak priors
 * settle what a few units cannot: the spread, and how the rate bends with the level.
 *
 * <p>A point holds the five shared values named below, then for each quality the logarithms of its
 * shape and its wear over a typical path, and of its share. All are about 1 in size and nearly
 * independent, since the curve is pinned where a typical path ends.
 */
final class CurveFitter {
  private static final int LOG_SPREAD = 0;
  private static final int LOG_NOISE = 1;
  private static final int LOG_AGE_POWER = 2;
  // ln of how many times faster the level makes wear at the end of a typical path than at its
  // start.
  private static final int GROWTH = 3;
  // ln ln(1 + typical wear / levelOffset): low where the rate grows exponentially with the level.
  private static final int BEND = 4;
  private static final int SHARED = 5;
  private static final int EACH = 3;

  private static final double USUAL_SPREAD = 0.15;
  private static final double LEAST_SPREAD = 0.01;
  // The scale of wear must be nearly straight across the gauge's error.
  private static final double LEAST_OFFSET_IN_ERRORS = 3;

  /** A law's best point, and the model that it stands for. */
  record Fit(WearLaw law, double[] point, WearModel model, double logLikelihood, double bic) {}

  private final List<WearPath> paths;
  private final MixtureFitter.NoiseRange noise;
  private final double typicalAge;
  private final double typicalWear;
  private final double typicalSteps;

  /** Takes paths that each have a step, and that together show wear. */
  CurveFitter(List<WearPath> paths, MixtureFitter.NoiseRange noise) {
    this.paths = paths;
    this.noise = noise;
    double gain = mean(WearPath::totalWear);
    double hours = mean(WearPath::totalHours);
    this.typicalWear = gain + Math.max(0, mean(path -> path.wear()[0]));
    this.typicalAge =
        hours + mean(p -> p.agesKnown() ? p.hours()[0] : hours * (typicalWear - gain) / gain);
    this.typicalSteps = mean(WearPath::steps) * typicalAge / hours;
  }

  /** Fits one quality with straight wear, which is where the other fits start from. */
  Fit linear() {
    double wear = typicalAge * mean(WearPath::totalWear) / mean(WearPath::totalHours);
    double[] start = {
      Math.log(USUAL_SPREAD),
      0,
      0,
      0,
      0,
      Math.log(3 * typicalSteps),
      Math.log(wear / typicalWear),
      0
    };
    return fit(WearLaw.LINEAR, start);
  }

  /** Fits a law from another fit's point, which need not be of the same paths. */
  Fit fit(WearLaw law, double[] start) {
    double[] from = start.clone();
    from[LOG_AGE_POWER] = law.dependsOnAge() ? from[LOG_AGE_POWER] : 0;
    from[GROWTH] = law.dependsOnLevel() ? from[GROWTH] : 0;
    double[] point = ascent(law, from).climb(from);
    WearModel model = modelAt(point);
    double likelihood = model.logLikelihood(paths);
    int qualities = qualities(point);
    // Shares, mean rates and the spread are learnt from whole units, and the rest from steps.
    int ofUnits = 2 * qualities;
    double penalty =
        ofUnits * Math.log(paths.size())
            + (free(law, qualities).length - ofUnits) * Math.log(WearPath.steps(paths));
    return new Fit(law, point, model, likelihood, penalty - 2 * likelihood);
  }

  /**
   * Fits that many qualities, starting from k-means on the paths as one quality straightens them.
   */
  Fit split(Fit single, int qualities, Seed seed) {
    TransformedGamma process = (TransformedGamma) single.model().mixture().wear(0);
    List<List<WearPath>> clusters =
        RateClusters.split(
            paths.stream().map(path -> StraightPath.of(path, process).path()).toList(),
            qualities,
            seed);
    double[] start = Arrays.copyOf(single.point(), SHARED + EACH * clusters.size());
    start[LOG_SPREAD] -= Math.log(clusters.size());
    for (int i = 0; i < clusters.size(); i++) {
      List<WearPath> members = clusters.get(i);
      double rate =
          members.stream().mapToDouble(WearPath::totalWear).sum()
              / members.stream().mapToDouble(WearPath::totalHours).sum();
      start[SHARED + EACH * i] = single.point()[SHARED];
      start[SHARED + EACH * i + 1] = Math.log(Math.max(1e-3, rate * typicalAge / typicalWear));
      start[SHARED + EACH * i + 2] = Math.log((double) members.size() / clusters.get(0).size());
    }
    return fit(single.law(), start);
  }

  /** Returns the models one standard error from a fit, one for each independent direction. */
  List<WearModel> neighbours(Fit fit) {
    return ascent(fit.law(), fit.point()).oneErrorFrom(fit.point()).stream()
        .map(this::modelAt)
        .toList();
  }

  /** Returns the most wear that any path reached. */
  double furthest() {
    return paths.stream().mapToDouble(path -> path.wear()[path.steps()]).max().orElseThrow();
  }

  /** Returns the paths' BIC under a plain mixture, counted as that of the fits here. */
  double bic(WearModel plain) {
    int qualities = plain.mixture().size();
    return (2 * qualities - 1) * Math.log(paths.size())
        + (qualities + (plain.noise() > 0 ? 1 : 0)) * Math.log(WearPath.steps(paths))
        - 2 * plain.logLikelihood(paths);
  }

  private NewtonRaphson ascent(WearLaw law, double[] start) {
    return new NewtonRaphson(
        point -> modelAt(point).logLikelihood(paths) + logPrior(point),
        free(law, qualities(start)));
  }

  private double logPrior(double[] point) {
    double spread = point[LOG_SPREAD] - Math.log(USUAL_SPREAD);
    // The first term gives back the degree of freedom that the mean rate takes from the spread.
    double sum = spread - spread * spread / 2 - point[BEND] * point[BEND] / 2;
    for (double value : point) {
      sum -= value * value / 200;
    }
    return sum;
  }

  private int[] free(WearLaw law, int qualities) {
    return IntStream.range(0, SHARED + EACH * qualities)
        .filter(
            index ->
                switch (index) {
                  case LOG_NOISE -> noise.free();
                  case LOG_AGE_POWER -> law.dependsOnAge();
                  case GROWTH, BEND -> law.dependsOnLevel();
                  default -> index != SHARED + 2;
                })
        .toArray();
  }

  /** The qualities keep the order that they have in the point. */
  private WearModel modelAt(double[] point) {
    double error = Math.max(noise.least(), noise.start() * within(point[LOG_NOISE], 1e-4, 1e4));
    double offset =
        Math.max(
            LEAST_OFFSET_IN_ERRORS * error, typicalWear / Math.expm1(within(point[BEND], 0.2, 8)));
    WearCurve curve =
        WearCurve.through(
            typicalAge,
            typicalWear,
            within(point[LOG_AGE_POWER], 0.05, 10),
            offset,
            Roots.clamp(point[GROWTH], -10, 10) / Math.log1p(typicalWear / offset));
    double spread = within(point[LOG_SPREAD], LEAST_SPREAD, TransformedGamma.LARGEST_SPREAD);
    double[] shares = new double[qualities(point)];
    Arrays.setAll(shares, i -> within(point[SHARED + EACH * i + 2], 1e-4, 1e4));
    double whole = Arrays.stream(shares).sum();
    List<Quality> qualities = new ArrayList<>();
    for (int i = 0; i < shares.length; i++) {
      double shape =
          within(
              point[SHARED + EACH * i], 1e-2, MixtureFitter.LARGEST_SHAPE_PER_STEP * typicalSteps);
      double wear = typicalWear * within(point[SHARED + EACH * i + 1], 1e-3, 1e3);
      GammaProcess straight = GammaProcess.of(shape / typicalAge, shape / wear);
      qualities.add(Quality.of(shares[i] / whole, TransformedGamma.of(curve, straight, spread)));
    }
    return new WearModel(new WearMixture(qualities), error);
  }

  private static int qualities(double[] point) {
    return (point.length - SHARED) / EACH;
  }

  private static double within(double logarithm, double least, double most) {
    return Roots.clamp(Math.exp(logarithm), least, most);
  }

  private double mean(ToDoubleFunction<WearPath> figure) {
    return paths.stream().mapToDouble(figure).average().orElseThrow();
  }
}
