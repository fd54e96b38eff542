package dev.mainstay.core.internal.budget;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/**
 * The multiple-choice knapsack with several budgets. Bids are served in order of their surplus at
 * the shadow prices. Where they are few, branch and bound then looks for better.
 */
public final class Knapsack {
  // With more bids than this one of them is a small part of any budget, and the prices are enough.
  private static final int MOST_SEARCHED = 200;
  private static final int MOST_NODES = 500_000;
  // Spends that are the whole budget may pass it in their last digit.
  private static final double ROUNDING = 1e-12;

  /**
   * A choice that keeps within every budget.
   *
   * @param options one for each bid
   * @param proven whether no other choice gains more
   */
  public record Choice(int[] options, double[] prices, boolean proven) {}

  private final List<Bid> bids;
  private final double[] limits;
  private final double[] prices;
  private final int[] order;
  private int[] best;
  private double bestGain;
  private int nodes;

  private Knapsack(List<Bid> bids, double[] limits) {
    this.bids = bids;
    this.limits = Arrays.stream(limits).map(limit -> limit * (1 + ROUNDING)).toArray();
    this.prices = ShadowPrices.of(bids, this.limits);
    double[] merits = bids.stream().mapToDouble(this::merit).toArray();
    this.order =
        IntStream.range(0, bids.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -merits[i]))
            .mapToInt(i -> i)
            .toArray();
    this.best = new int[bids.size()];
  }

  /** Takes a finite limit for each budget. */
  public static Choice solve(List<Bid> bids, double[] limits) {
    Knapsack knapsack = new Knapsack(bids, limits);
    knapsack.serveInOrder();
    boolean proven = bids.size() <= MOST_SEARCHED && knapsack.search();
    return new Choice(knapsack.best, knapsack.prices, proven);
  }

  private double merit(Bid bid) {
    int option = bid.bestFitting(prices, limits);
    return option == Bid.NONE
        ? Double.NEGATIVE_INFINITY
        : bid.surplus(option, prices) / bid.spends()[option];
  }

  private void serveInOrder() {
    double[] left = limits.clone();
    Arrays.fill(best, Bid.NONE);
    // Money that is left over after the first round has no other use, so the second takes it as
    // free.
    for (double[] asked : List.of(prices, new double[prices.length])) {
      for (int i : order) {
        Bid bid = bids.get(i);
        bid.charge(best[i], 1, left);
        int option = bid.bestFitting(asked, left);
        best[i] = bid.gain(option) > bid.gain(best[i]) ? option : best[i];
        bid.charge(best[i], -1, left);
      }
    }
    bestGain = IntStream.range(0, best.length).mapToDouble(i -> bids.get(i).gain(best[i])).sum();
  }

  /** Returns whether the search came to its end. */
  private boolean search() {
    double[] free = new double[prices.length];
    double[] gainsAhead = new double[order.length + 1];
    double[] surplusAhead = new double[order.length + 1];
    for (int place = order.length - 1; place >= 0; place--) {
      gainsAhead[place] = gainsAhead[place + 1] + bids.get(order[place]).bestSurplus(free, limits);
      surplusAhead[place] =
          surplusAhead[place + 1] + bids.get(order[place]).bestSurplus(prices, limits);
    }
    int[][] options =
        bids.stream()
            .map(
                bid ->
                    IntStream.range(Bid.NONE, bid.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(option -> -bid.surplus(option, prices)))
                        .mapToInt(option -> option)
                        .toArray())
            .toArray(int[][]::new);
    new Search(gainsAhead, surplusAhead, options, new int[order.length], limits.clone())
        .from(this, 0, 0);
    return nodes < MOST_NODES;
  }

  /** A depth-first search. The arrays ahead bound what the bids from each place on can add. */
  private record Search(
      double[] gainsAhead, double[] surplusAhead, int[][] options, int[] chosen, double[] left) {
    void from(Knapsack problem, int place, double gain) {
      double bound =
          gain
              + Math.min(
                  gainsAhead[place],
                  surplusAhead[place] + MathArrays.linearCombination(problem.prices, left));
      if (++problem.nodes >= MOST_NODES || bound <= problem.bestGain * (1 + ROUNDING)) {
        return;
      }
      if (place == chosen.length) {
        problem.best = chosen.clone();
        problem.bestGain = gain;
        return;
      }
      int i = problem.order[place];
      Bid bid = problem.bids.get(i);
      for (int option : options[i]) {
        if (option == Bid.NONE || bid.fits(option, left)) {
          chosen[i] = option;
          bid.charge(option, -1, left);
          from(problem, place + 1, gain + bid.gain(option));
          bid.charge(option, 1, left);
        }
      }
    }
  }
}
