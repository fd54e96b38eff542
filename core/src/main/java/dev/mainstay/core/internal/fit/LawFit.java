package dev.mainstay.core.internal.fit;

import dev.mainstay.core.law.FactorEffect;
import dev.mainstay.core.law.Law;
import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Pool;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One law fitted to a peer group, with the doubt about it as a few draws.
 *
 * @param point the mode, from which a fit to nearly the same spells can start
 * @param draws for the Weibull, the 5th and 95th percentiles of the shape; else equally likely ones
 * @param rest the covariance of the level and the coefficients that the draws leave, row by row
 * @param effectSds the prior standard deviation of each coefficient
 * @param chanceOfWearOut that the law wears out within the ages seen
 */
public record LawFit(
    double[] point,
    double logLikelihood,
    Estimate best,
    List<Estimate> draws,
    double[] rest,
    double[] effectSds,
    List<FactorEffect> effects,
    double chanceOfWearOut) {
  private static final double DIFFERENCE = 1e-5;

  // The far side of a skewed posterior is taken no further than this many times the near estimate.
  private static final double MOST_STRETCH = 1.5;

  // The ages that matter are those by which these shares of all failures have come.
  private static final double[] SHARES_OF_FAILURES = {0.1, 0.25, 0.5, 0.75};

  // Bartlett's correction: with few failures, bounds from the likelihood are too narrow by about
  // this over their number.
  private static final double BARTLETT = 0.5;
  private static final double LATE_SHARE = 0.9;
  // A log-normal life that is worth replacing keeps over this share of its mean rate.
  private static final double LEAST_LATE_HAZARD = 0.5;

  public Law law() {
    return best.law();
  }

  static LawFit of(Regression regression, Newton.Peak peak) {
    double[] point = peak.point();
    double height = regression.settleAt(point);
    double logLikelihood = regression.logLikelihood(point);
    Estimate best = Estimate.at(point, regression);
    boolean weibull = best.law() == Law.WEIBULL;
    int[] drawn =
        IntStream.range(
                weibull ? 1 : 0, weibull ? regression.lawParameters() : regression.parameters())
            .toArray();
    // Columns of a Cholesky factor: each says how all the variables move with one more of them.
    RealMatrix covariance = peak.covariance();
    List<RealVector> directions = new ArrayList<>();
    for (int variable : drawn) {
      RealVector direction =
          covariance
              .getColumnVector(variable)
              .mapDivide(Math.sqrt(covariance.getEntry(variable, variable)));
      directions.add(direction);
      covariance = covariance.subtract(direction.outerProduct(direction));
    }
    double deviate =
        Bounds.NORMAL_95 * (1 + BARTLETT / Math.max(1, regression.sample.summary().failures()));
    List<Estimate> draws = new ArrayList<>();
    for (double[] row :
        weibull
            ? List.of(new double[] {-deviate}, new double[] {deviate})
            : BalancedDraws.of(drawn.length)) {
      draws.add(drawn.length == 0 ? best : draw(regression, point, height, directions, row));
    }
    RealMatrix levels =
        jacobian(
            point,
            at ->
                DoubleStream.concat(
                        DoubleStream.of(regression.level(at)),
                        Arrays.stream(regression.coefficients(at)))
                    .toArray());
    return new LawFit(
        point,
        logLikelihood,
        best,
        draws,
        Arrays.stream(levels.multiply(covariance).multiply(levels.transpose()).getData())
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        regression.effectSds,
        effects(regression, peak),
        chanceOfWearOut(best, draws, regression.sample));
  }

  // Each draw is moved along its ray to where the posterior has fallen as a normal one would have:
  // the split-normal correction of Geweke (1989). So none lands where the data rule the law out.
  private static Estimate draw(
      Regression regression,
      double[] point,
      double height,
      List<RealVector> directions,
      double[] row) {
    RealVector offset = new ArrayRealVector(point.length);
    double due = 0;
    for (int k = 0; k < directions.size(); k++) {
      offset = offset.add(directions.get(k).mapMultiply(row[k]));
      due += row[k] * row[k] / 2;
    }
    RealVector centre = new ArrayRealVector(point);
    double drop = height - regression.value(centre.add(offset).toArray());
    for (int halvings = 0; !(drop < 4 * due) && halvings < 20; halvings++) {
      offset = offset.mapDivide(2);
      drop = height - regression.value(centre.add(offset).toArray());
    }
    double most = directions.size() == 1 ? MOST_STRETCH : 1;
    double stretch = drop > due / (most * most) ? Math.sqrt(due / drop) : most;
    return Estimate.at(centre.add(offset.mapMultiply(stretch)).toArray(), regression);
  }

  private static List<FactorEffect> effects(Regression regression, Newton.Peak peak) {
    if (regression.effectSds.length == 0) {
      return List.of();
    }
    UnaryOperator<double[]> onLife =
        at -> MathArrays.scale(-1 / regression.family.exponent(at), regression.coefficients(at));
    RealMatrix slopes = jacobian(peak.point(), onLife);
    return FactorEffects.of(
        regression.sample.design(),
        onLife.apply(peak.point()),
        slopes.multiply(peak.covariance()).multiply(slopes.transpose()));
  }

  private static RealMatrix jacobian(double[] point, UnaryOperator<double[]> function) {
    double[] centre = function.apply(point);
    RealMatrix slopes = MatrixUtils.createRealMatrix(centre.length, point.length);
    for (int j = 0; j < point.length; j++) {
      double[] moved = point.clone();
      moved[j] += DIFFERENCE;
      slopes.setColumn(
          j,
          MathArrays.scale(1 / DIFFERENCE, MathArrays.ebeSubtract(function.apply(moved), centre)));
    }
    return slopes;
  }

  private static double chanceOfWearOut(Estimate best, List<Estimate> draws, Sample sample) {
    double centre;
    double sd;
    if (best.law() == Law.WEIBULL) {
      centre = Math.log(best.exponent());
      sd = Math.log(best.exponent() / draws.get(0).exponent()) / Bounds.NORMAL_95;
    } else {
      double[] rises =
          draws.stream()
              .mapToDouble(draw -> rise(draw.typical(sample.design()), sample.summary().oldest()))
              .toArray();
      centre = StatUtils.mean(rises);
      sd = Math.sqrt(StatUtils.populationVariance(rises));
    }
    return sd > 0 ? Erf.erfc(-centre / sd / Math.sqrt(2)) / 2 : centre > 0 ? 1 : 0;
  }

  /**
   * Returns above 0 if parts fail more often for each hour when they run on to the oldest age seen,
   * than when they are replaced at some age that matters. It is at most 1, so that a large rise
   * that is in doubt does not pass for a doubt that there is one.
   */
  private static double rise(Life life, double oldest) {
    double failed = Math.min(life.failureProbability(oldest), 0.999);
    DoubleUnaryOperator rate = share -> share / life.meanUpTo(life.quantile(share));
    double least =
        Arrays.stream(SHARES_OF_FAILURES)
            .map(share -> rate.applyAsDouble(share * failed))
            .min()
            .orElseThrow();
    double overall = rate.applyAsDouble(failed);
    // A hazard that rose only while the weak parts failed has since fallen far under its mean.
    return Math.tanh(
        Math.log(
            Math.min(
                overall / least,
                life.hazard(life.quantile(Math.min(failed, LATE_SHARE)))
                    / (LEAST_LATE_HAZARD * overall))));
  }

  /** Returns a Weibull at each of its three shapes, for an item with the average factors. */
  Pool pool(FactorDesign design, double location) {
    double variance = restVariance(design.average());
    return new Pool(
        Stream.of(draws.get(0), best, draws.get(1))
            .map(
                each ->
                    new Pool.View(
                        Weibull.of(each.exponent(), each.typical(design).scale(), location),
                        each.spread(),
                        variance))
            .toList());
  }

  /**
   * Returns the variance of the log hazard of an item with these factors, which the draws leave.
   */
  double restVariance(FactorDesign.Row row) {
    int size = 1 + effectSds.length;
    double variance = rest[0];
    for (int i = 0; i < row.columns().length; i++) {
      int line = size * (1 + row.columns()[i]);
      variance += 2 * row.values()[i] * rest[line];
      for (int j = 0; j < row.columns().length; j++) {
        variance += row.values()[i] * row.values()[j] * rest[line + 1 + row.columns()[j]];
      }
    }
    return Math.max(0, variance);
  }
}
