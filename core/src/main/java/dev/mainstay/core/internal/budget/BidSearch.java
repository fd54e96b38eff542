package dev.mainstay.core.internal.budget;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Depth-first branch and bound over a few bids. */
final class BidSearch {
  private static final int MOST_NODES = 500_000;
  private static final double ROUNDING = 1e-12;

  private final List<Bid> bids;
  private final double[] left;
  private final double[] prices;
  private final int[][] options;
  // Each bounds what the bids from a place on can add: with money free, and at its prices.
  private final double[] gainsAhead;
  private final double[] surplusAhead;
  private final int[] chosen;
  private int[] best;
  private double bestGain;
  private int nodes;

  /** Takes the bids with the most promising first, and a choice to beat. */
  BidSearch(List<Bid> bids, double[] limits, double[] prices, int[] known) {
    this.bids = bids;
    this.left = limits.clone();
    this.prices = prices;
    this.options =
        bids.stream()
            .map(
                bid ->
                    IntStream.range(Bid.NONE, bid.size())
                        .boxed()
                        .sorted(Comparator.comparingDouble(option -> -bid.surplus(option, prices)))
                        .mapToInt(option -> option)
                        .toArray())
            .toArray(int[][]::new);
    this.gainsAhead = new double[bids.size() + 1];
    this.surplusAhead = new double[bids.size() + 1];
    this.chosen = new int[bids.size()];
    this.best = known;
    for (int place = bids.size() - 1; place >= 0; place--) {
      gainsAhead[place] =
          gainsAhead[place + 1] + bids.get(place).bestSurplus(new double[prices.length], limits);
      surplusAhead[place] = surplusAhead[place + 1] + bids.get(place).bestSurplus(prices, limits);
      bestGain += bids.get(place).gain(known[place]);
    }
  }

  /** Returns an option for each bid. */
  int[] best() {
    from(0, 0);
    return best;
  }

  boolean wasComplete() {
    return nodes < MOST_NODES;
  }

  private void from(int place, double gain) {
    double worthLeft = 0;
    for (int budget = 0; budget < left.length; budget++) {
      worthLeft += prices[budget] * left[budget];
    }
    if (++nodes >= MOST_NODES
        || gain + Math.min(gainsAhead[place], surplusAhead[place] + worthLeft)
            <= bestGain * (1 + ROUNDING)) {
      return;
    }
    if (place == chosen.length) {
      best = chosen.clone();
      bestGain = gain;
      return;
    }
    Bid bid = bids.get(place);
    for (int option : options[place]) {
      if (option == Bid.NONE || bid.fits(option, left)) {
        chosen[place] = option;
        bid.charge(option, -1, left);
        from(place + 1, gain + bid.gain(option));
        bid.charge(option, 1, left);
      }
    }
  }
}
