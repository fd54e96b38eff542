package dev.mainstay.core.internal.budget;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The multiple-choice knapsack with several budgets. Bids are served in order of their surplus at
 * the shadow prices. Branch and bound then looks for better among the closest calls, which Balas
 * and Zemel (1980) call the core.
 */
public final class Knapsack {
  // A search of more bids than this spends its nodes on the last few.
  private static final int CORE = 60;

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
  private final int[] best;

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
    boolean proven = knapsack.searchCore();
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
  }

  /** Returns whether the search has covered every choice. */
  private boolean searchCore() {
    double[] leads =
        IntStream.range(0, best.length)
            .mapToDouble(i -> bids.get(i).lead(best[i], prices))
            .toArray();
    // Bids that have lost only because they are too large must not crowd out those that could make
    // room for them.
    Set<Integer> closest =
        Stream.of(true, false)
            .flatMap(
                served ->
                    Arrays.stream(order)
                        .filter(i -> (best[i] != Bid.NONE) == served)
                        .boxed()
                        .sorted(Comparator.comparingDouble(i -> leads[i]))
                        .limit(best.length <= CORE ? CORE : CORE / 2))
            .collect(Collectors.toSet());
    int[] core = Arrays.stream(order).filter(closest::contains).toArray();
    double[] left = limits.clone();
    Arrays.stream(order)
        .filter(i -> !closest.contains(i))
        .forEach(i -> bids.get(i).charge(best[i], -1, left));
    BidSearch search =
        new BidSearch(
            Arrays.stream(core).mapToObj(bids::get).toList(),
            left,
            prices,
            Arrays.stream(core).map(i -> best[i]).toArray());
    int[] found = search.best();
    IntStream.range(0, core.length).forEach(place -> best[core[place]] = found[place]);
    return core.length == best.length && search.wasComplete();
  }
}
