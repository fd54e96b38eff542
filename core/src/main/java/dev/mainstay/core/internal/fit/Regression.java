package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.Law;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;

/**
 * The log posterior of one law, with each item's multiplier integrated out. A point holds the law's
 * parameters, then the log of the multipliers' variance θ if there are several items, then the
 * factors' coefficients on the log hazard.
 *
 * <p>Only the law's shape needs a pass over the spells, which leaves a {@link PoissonKernel} for
 * each item. Derivatives are finite differences, so a law need not supply any.
 */
final class Regression implements Newton.Surface {
  private static final double DIFFERENCE = 1e-3;
  // The Lomax prior of θ. Half of its weight is under 0.15, as in one make and duty; its tail
  // reaches the 5 or more of water mains.
  private static final double SPREAD_SCALE = 0.15;
  private static final double FIRST_SPREAD = 0.2;

  // Past these a shape or a scale is no longer a number that a life can have.
  private static final double WIDEST_LOG = 60;
  private static final double WIDEST_LOG_SHAPE = 11;

  final LawFamily family;
  final Sample sample;
  final double[] effectSds;
  private final double priorWeight;
  private final List<ItemSpells> items;
  private final int lawParameters;
  private final int parameters;

  // As of the last point settled at. They stay put during a step, which keeps the surface smooth.
  private final PoissonKernel.@Nullable Nodes[] nodes;
  private final List<Pass> passes = new ArrayList<>();
  private final double terms;
  private LogAgeCurve.Grid grid = LogAgeCurve.Grid.NONE;

  /** What one shape of the law gives. An item alone has no kernel, unless that is exact. */
  private record Pass(
      double[] point, ItemLikelihood likelihood, @Nullable PoissonKernel[] kernels) {}

  /**
   * Sets up a fit.
   *
   * @param effectSds the prior standard deviation of each coefficient
   * @param priorWeight 1, or nearly 0 for plain maximum likelihood
   */
  Regression(LawFamily family, Sample sample, double[] effectSds, double priorWeight) {
    this.family = family;
    this.sample = sample;
    this.effectSds = effectSds;
    this.priorWeight = priorWeight;
    this.items = sample.items();
    this.lawParameters = family.starts().get(0).length;
    this.parameters = lawParameters + (sample.hasSpread() ? 1 : 0);
    this.nodes = new PoissonKernel.Nodes[items.size()];
    this.terms = sample.terms();
  }

  /** Returns the likeliest of the law's first guesses, with this spread and these coefficients. */
  double[] start(double spread, double[] coefficients) {
    List<double[]> starts = new ArrayList<>();
    for (double[] guess : family.starts()) {
      double[] start = new double[parameters + coefficients.length];
      start[parameters - 1] = Math.log(spread > 0 ? spread : FIRST_SPREAD);
      System.arraycopy(guess, 0, start, 0, guess.length);
      System.arraycopy(coefficients, 0, start, parameters, coefficients.length);
      starts.add(start);
    }
    return likeliest(starts);
  }

  private double[] likeliest(List<double[]> starts) {
    double[] best = starts.get(0);
    double highest = Double.NEGATIVE_INFINITY;
    for (double[] start : starts.size() > 1 ? starts : List.<double[]>of()) {
      Arrays.fill(nodes, null);
      double value = settleAt(start);
      best = value > highest ? start : best;
      highest = value > highest ? value : highest;
    }
    Arrays.fill(nodes, null);
    return best;
  }

  /** Climbs to the mode, unless its evidence clearly cannot reach the least that is of any use. */
  Optional<Newton.Peak> fit(double[] start, double tolerance, double leastEvidence) {
    return Newton.climb(this, start, tolerance, leastEvidence);
  }

  /** Returns how many variables come before the coefficients. */
  int parameters() {
    return parameters;
  }

  int lawParameters() {
    return lawParameters;
  }

  double spread(double[] point) {
    return sample.hasSpread() ? Math.exp(point[parameters - 1]) : 0;
  }

  double[] coefficients(double[] point) {
    return Arrays.copyOfRange(point, parameters, point.length);
  }

  /** Returns the log hazard of an item whose factors add nothing. */
  double level(double[] point) {
    return family.exponent(point) * (sample.summary().logFailureAge() - family.logScale(point));
  }

  @Override
  public double settleAt(double[] point) {
    if (!isPossible(point)) {
      return Double.NEGATIVE_INFINITY;
    }
    LogAgeCurve.Grid suiting = LogAgeCurve.Grid.of(family.steepness(point), terms);
    boolean serves =
        suiting.points() == grid.points() && Math.abs(Math.log(suiting.step() / grid.step())) < 0.2;
    if (!serves) {
      grid = suiting;
      passes.clear();
    }
    Pass known = passes.stream().filter(pass -> hasShapeOf(pass, point)).findAny().orElse(null);
    Pass pass =
        known != null ? known : new Pass(point, likelihood(point), new PoissonKernel[items.size()]);
    double[] levels = levels(point);
    double spread = spread(point);
    for (int i = 0; i < items.size(); i++) {
      ItemSpells item = items.get(i);
      if (pass.likelihood().isExactFor(item)) {
        pass.kernels()[i] = known != null ? known.kernels()[i] : kernel(pass.likelihood(), i);
      } else if (spread > 0) {
        ItemLikelihood.Matched matched =
            pass.likelihood()
                .adapt(
                    item, nodes[i], known == null ? null : known.kernels()[i], levels[i], spread);
        nodes[i] = matched.nodes();
        pass.kernels()[i] = matched.kernel();
      }
    }
    passes.clear();
    passes.add(pass);
    return value(point);
  }

  @Override
  public double value(double[] point) {
    double sum = logLikelihood(point) + logPrior(point);
    for (int k = 0; k < effectSds.length; k++) {
      sum += priorWeight * LawFamily.logNormalDensity(point[parameters + k], 0, effectSds[k]);
    }
    return sum;
  }

  double logLikelihood(double[] point) {
    return isPossible(point)
        ? StatUtils.sum(terms(point, 0), 0, items.size())
        : Double.NEGATIVE_INFINITY;
  }

  private boolean isPossible(double[] point) {
    for (double each : point) {
      if (!(Math.abs(each) < WIDEST_LOG)) {
        return false;
      }
    }
    return Math.abs(Math.log(family.steepness(point))) < WIDEST_LOG_SHAPE
        && Math.abs(family.logScale(point) - sample.summary().logFailureAge()) < WIDEST_LOG;
  }

  // A coefficient moves an item's log hazard, so one more direction serves them all by the chain
  // rule.
  @Override
  public Newton.Derivatives derivatives(double[] point) {
    Newton.Derivatives sums =
        new Newton.Derivatives(new double[point.length], new double[point.length][point.length]);
    int directions = parameters + (effectSds.length > 0 ? 1 : 0);
    double[] centre = terms(point, 0);
    double[][] above = new double[directions][];
    for (int j = 0; j < directions; j++) {
      double[] up = terms(moved(point, j, 1), j == parameters ? DIFFERENCE : 0);
      double[] down = terms(moved(point, j, -1), j == parameters ? -DIFFERENCE : 0);
      above[j] = up;
      addSlopes(sums.gradient(), j, i -> (up[i] - down[i]) / (2 * DIFFERENCE));
      addBends(sums.curvature(), j, j, i -> 2 * centre[i] - up[i] - down[i]);
      for (int k = 0; k < j; k++) {
        double[] other = above[k];
        double[] both = terms(moved(moved(point, j, 1), k, 1), j == parameters ? DIFFERENCE : 0);
        addBends(sums.curvature(), j, k, i -> up[i] + other[i] - both[i] - centre[i]);
      }
    }
    for (int j = 0; j < point.length; j++) {
      if (j >= parameters) {
        double precision = priorWeight / Math.pow(effectSds[j - parameters], 2);
        sums.gradient()[j] -= precision * point[j];
        sums.curvature()[j][j] += precision;
      }
      for (int k = 0; k < j; k++) {
        sums.curvature()[k][j] = sums.curvature()[j][k];
      }
    }
    return sums;
  }

  private void addSlopes(double[] gradient, int direction, IntToDoubleFunction slope) {
    for (int i = 0; i <= items.size(); i++) {
      if (direction < parameters) {
        gradient[direction] += slope.applyAsDouble(i);
      } else if (i < items.size()) {
        sample.rows().get(i).addTo(gradient, parameters, slope.applyAsDouble(i));
      }
    }
  }

  // Fills the lower triangle, for j ≥ k.
  private void addBends(double[][] curvature, int j, int k, IntToDoubleFunction difference) {
    for (int i = 0; i <= items.size(); i++) {
      double bend = difference.applyAsDouble(i) / (DIFFERENCE * DIFFERENCE);
      if (j < parameters) {
        curvature[j][k] += bend;
        continue;
      }
      FactorDesign.Row row = i < items.size() ? sample.rows().get(i) : FactorDesign.Row.EMPTY;
      for (int entry = 0; entry < row.columns().length; entry++) {
        double[] line = curvature[parameters + row.columns()[entry]];
        if (k < parameters) {
          line[k] += bend * row.values()[entry];
        } else {
          row.addTo(line, parameters, bend * row.values()[entry]);
        }
      }
    }
  }

  /** Returns each item's log-likelihood, with its log hazard raised, and last the log prior. */
  private double[] terms(double[] point, double raised) {
    Pass pass = pass(point);
    double[] levels = levels(point);
    double spread = spread(point);
    double[] terms = new double[items.size() + 1];
    for (int i = 0; i < items.size(); i++) {
      PoissonKernel kernel = pass.kernels()[i];
      terms[i] =
          sample.counts()[i]
              * (kernel == null
                  ? pass.likelihood().at(items.get(i), levels[i] + raised)
                  : kernel.logMarginal(levels[i] + raised, spread));
    }
    terms[items.size()] = logPrior(point);
    return terms;
  }

  private double[] levels(double[] point) {
    double[] levels = new double[items.size()];
    Arrays.fill(levels, level(point));
    double[] coefficients = coefficients(point);
    for (int i = 0; coefficients.length > 0 && i < levels.length; i++) {
      levels[i] += sample.rows().get(i).times(coefficients);
    }
    return levels;
  }

  private Pass pass(double[] point) {
    for (Pass pass : passes) {
      if (hasShapeOf(pass, point)) {
        return pass;
      }
    }
    Pass pass = new Pass(point, likelihood(point), new PoissonKernel[items.size()]);
    Arrays.setAll(pass.kernels(), i -> kernel(pass.likelihood(), i));
    passes.add(pass);
    return pass;
  }

  private boolean hasShapeOf(Pass pass, double[] point) {
    return Arrays.equals(pass.point(), 1, lawParameters, point, 1, lawParameters);
  }

  private @Nullable PoissonKernel kernel(ItemLikelihood likelihood, int item) {
    return likelihood.kernel(items.get(item), nodes[item]);
  }

  private ItemLikelihood likelihood(double[] point) {
    return new ItemLikelihood(
        family.unit(point),
        family.law() == Law.FAILURE_MODES,
        family.exponent(point),
        sample.summary().logFailureAge(),
        grid);
  }

  // θ needs a prior, without which a huge spread and a huge shape could explain any few
  // failures. As a density of ln θ, it also keeps the mode from calling the items identical.
  private double logPrior(double[] point) {
    double ofSpread =
        sample.hasSpread()
            ? point[parameters - 1]
                - Math.log(SPREAD_SCALE)
                - 2 * Math.log1p(spread(point) / SPREAD_SCALE)
            : 0;
    return priorWeight * (family.logPrior(point) + ofSpread);
  }

  private double[] moved(double[] point, int direction, int sign) {
    double[] moved = point.clone();
    if (direction < parameters) {
      moved[direction] += sign * DIFFERENCE;
    }
    return moved;
  }
}
