package dev.mainstay.core.internal.budget;

import org.apache.commons.math3.stat.StatUtils;

/**
 * The ways in which one claimant could use money, of which it gets one at most. Each array has an
 * entry for each option.
 *
 * @param apart whether each option draws on a budget of its own, as years do; else all draw on the
 *     first
 * @param spends above 0
 * @param gains over getting nothing, net of the spend
 */
public record Bid(boolean apart, double[] spends, double[] gains) {
  /** The option of getting nothing. */
  public static final int NONE = -1;

  int budget(int option) {
    return apart ? option : 0;
  }

  public int size() {
    return gains.length;
  }

  /** Returns whether an option is worth having, and its budget could bear it. */
  boolean fits(int option, double[] limits) {
    return gains[option] > 0 && spends[option] <= limits[budget(option)];
  }

  /** Returns an option's gain, less what its money could gain elsewhere. */
  public double surplus(int option, double[] prices) {
    return option == NONE ? 0 : gains[option] - prices[budget(option)] * spends[option];
  }

  /**
   * Returns the greatest surplus of the options that fit, or 0. Over all bids, these and the priced
   * limits bound what any choice can gain.
   */
  public double bestSurplus(double[] prices, double[] limits) {
    int best = bestFitting(prices, limits);
    return Math.max(0, surplus(best, prices));
  }

  /** Returns the option of greatest surplus among those that fit, even if that is negative. */
  int bestFitting(double[] prices, double[] limits) {
    int best = NONE;
    for (int option = 0; option < size(); option++) {
      if (fits(option, limits)
          && (best == NONE || surplus(option, prices) > surplus(best, prices))) {
        best = option;
      }
    }
    return best;
  }

  /**
   * Returns how far a choice is ahead of the next best, for each unit of money; negative if it is
   * behind.
   */
  public double lead(int chosen, double[] prices) {
    double rival = chosen == NONE ? Double.NEGATIVE_INFINITY : 0;
    for (int option = 0; option < size(); option++) {
      rival = option == chosen ? rival : Math.max(rival, surplus(option, prices));
    }
    return (surplus(chosen, prices) - rival) / StatUtils.max(spends);
  }

  public double gain(int option) {
    return option == NONE ? 0 : gains[option];
  }

  /** Adds an option's spend to its budget's place, that many times. */
  public void charge(int option, double times, double[] amounts) {
    if (option != NONE) {
      amounts[budget(option)] += times * spends[option];
    }
  }
}
