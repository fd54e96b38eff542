package dev.mainstay.core.internal.budget;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;

/**
 * What one more unit of each budget would gain: the minimum of the Lagrangian dual (Everett, 1963).
 *
 * <p>The dual has a corner wherever a claimant is torn between two budgets, as it is between
 * neighbouring years. So each claimant's maximum is smoothed into a log-sum-exp (Nesterov, 2005),
 * and Newton's method follows the minimum as the smoothing shrinks.
 */
final class ShadowPrices {
  // Shares of a claimant's greatest gain. The last moves the bound by under a thousandth.
  private static final double[] SMOOTHINGS = {0.2, 0.04, 0.008, 0.0016, 0.0003};
  private static final int MOST_STEPS = 15;
  private static final int MOST_HALVINGS = 12;
  private static final double NEGLIGIBLE_LOG = -25;

  private final List<Bid> bids;
  private final double[] limits;
  private final double[] greatestGains;
  private final double usualPrice;

  private ShadowPrices(List<Bid> bids, double[] limits) {
    this.bids = bids;
    this.limits = limits;
    this.greatestGains = bids.stream().mapToDouble(bid -> StatUtils.max(bid.gains())).toArray();
    this.usualPrice =
        StatUtils.sum(greatestGains)
            / bids.stream().mapToDouble(bid -> StatUtils.max(bid.spends())).sum();
  }

  static double[] of(List<Bid> bids, double[] limits) {
    double[] prices = new double[limits.length];
    List<Bid> live =
        bids.stream()
            .filter(bid -> bid.bestFitting(new double[limits.length], limits) != Bid.NONE)
            .toList();
    if (!live.isEmpty()) {
      ShadowPrices dual = new ShadowPrices(live, limits);
      for (double smoothing : SMOOTHINGS) {
        prices = dual.minimised(prices, smoothing);
      }
    }
    return prices;
  }

  private double[] minimised(double[] start, double smoothing) {
    double[] prices = start;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[] slope = limits.clone();
      double[][] curvature = new double[limits.length][limits.length];
      double value = dual(prices, smoothing, slope, curvature);
      double[] move = newtonMove(prices, slope, curvature);
      double[] next = prices;
      double reached = value;
      for (int halving = 0; halving < MOST_HALVINGS && reached >= value; halving++) {
        next = moved(prices, move, Math.scalb(1.0, -halving));
        reached = dual(next, smoothing, null, null);
      }
      prices = reached < value ? next : prices;
      if (!(value - reached > 1e-3 * smoothing * value)) {
        break;
      }
    }
    return prices;
  }

  private static double[] moved(double[] prices, double[] move, double share) {
    return IntStream.range(0, prices.length)
        .mapToDouble(i -> Math.max(0, prices[i] + share * move[i]))
        .toArray();
  }

  private double[] newtonMove(double[] prices, double[] slope, double[][] curvature) {
    for (int i = 0; i < prices.length; i++) {
      if (prices[i] == 0 && slope[i] >= 0) {
        // A budget with money to spare stays free.
        for (int j = 0; j < prices.length; j++) {
          curvature[i][j] = 0;
          curvature[j][i] = 0;
        }
        curvature[i][i] = 1;
        slope[i] = 0;
      } else {
        // Where the dual is flat, this lets a price no more than about double.
        curvature[i][i] += (Math.abs(slope[i]) + 1e-9 * limits[i]) / (prices[i] + usualPrice);
      }
    }
    DecompositionSolver solver =
        new LUDecomposition(new Array2DRowRealMatrix(curvature, false), Double.MIN_NORMAL)
            .getSolver();
    return solver.isNonSingular()
        ? solver.solve(new ArrayRealVector(slope).mapMultiply(-1)).toArray()
        : new double[prices.length];
  }

  /** Returns the smoothed dual, and adds its derivatives to the arrays if they are given. */
  private double dual(
      double[] prices,
      double smoothing,
      double @Nullable [] slope,
      double @Nullable [][] curvature) {
    double value = MathArrays.linearCombination(prices, limits);
    for (int i = 0; i < greatestGains.length; i++) {
      Bid bid = bids.get(i);
      double width = smoothing * greatestGains[i];
      double best = bid.bestSurplus(prices, limits);
      double[] weights = new double[bid.size()];
      double sum = weight(-best / width);
      for (int option = 0; option < weights.length; option++) {
        weights[option] =
            bid.fits(option, limits) ? weight((bid.surplus(option, prices) - best) / width) : 0;
        sum += weights[option];
      }
      value += best + width * Math.log(sum);
      if (slope != null && curvature != null) {
        addDerivatives(bid, weights, sum, width, slope, curvature);
      }
    }
    return value;
  }

  private static void addDerivatives(
      Bid bid, double[] weights, double sum, double width, double[] slope, double[][] curvature) {
    for (int one = 0; one < weights.length; one++) {
      if (weights[one] > 0) {
        double spend = weights[one] / sum * bid.spends()[one];
        double[] row = curvature[bid.budget(one)];
        slope[bid.budget(one)] -= spend;
        row[bid.budget(one)] += spend * bid.spends()[one] / width;
        for (int other = 0; other < weights.length; other++) {
          row[bid.budget(other)] -= spend * weights[other] / sum * bid.spends()[other] / width;
        }
      }
    }
  }

  private static double weight(double log) {
    return log < NEGLIGIBLE_LOG ? 0 : Math.exp(log);
  }
}
