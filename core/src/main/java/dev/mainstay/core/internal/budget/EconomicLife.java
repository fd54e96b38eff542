package dev.mainstay.core.internal.budget;

/**
 * When an asset in place, the defender, should give way to a new one, the challenger (Terborgh,
 * 1949). The challenger and all that follow it are priced at their least equivalent annual cost. A
 * year's costs fall in its middle, and a purchase at its start.
 */
public final class EconomicLife {
  private final double[] weights;
  private final double[] excessUpTo;
  private final double annualCost;
  private final int challengerYears;

  /**
   * Takes each year's running cost from now, for as many years as an asset can be counted on.
   *
   * @param discount the continuous rate for a year
   */
  public EconomicLife(double[] defender, double[] challenger, double price, double discount) {
    weights = new double[defender.length];
    double spent = price;
    double years = 0;
    double least = Double.POSITIVE_INFINITY;
    int life = 0;
    for (int year = 0; year < weights.length; year++) {
      weights[year] = Math.exp(-discount * (year + 0.5));
      spent += weights[year] * challenger[year];
      years += weights[year];
      if (spent / years < least) {
        least = spent / years;
        life = year + 1;
      }
    }
    annualCost = least;
    challengerYears = life;
    excessUpTo = new double[weights.length + 1];
    for (int year = 0; year < weights.length; year++) {
      excessUpTo[year + 1] = excessUpTo[year] + weights[year] * (defender[year] - annualCost);
    }
  }

  /** Returns what a new asset costs a year, its price included. */
  public double annualCost() {
    return annualCost;
  }

  /** Returns for how long a new asset is best kept. */
  public int challengerYears() {
    return challengerYears;
  }

  /**
   * Returns the best year to replace in, from that one on; the number of years if it is best kept
   * through them all.
   */
  public int bestYear(int from) {
    int best = weights.length;
    for (int year = weights.length - 1; year >= from; year--) {
      best = excessUpTo[year] < excessUpTo[best] ? year : best;
    }
    return best;
  }

  /** Returns what replacing at the start of a year gains over doing so in a later one. */
  public double gain(int year, int later) {
    return excessUpTo[later] - excessUpTo[year];
  }

  /**
   * Returns the present value of some yearly amounts, from the start of one year to that of
   * another.
   */
  public double presentValue(double[] amounts, int from, int until) {
    double sum = 0;
    for (int year = from; year < until; year++) {
      sum += weights[year] * amounts[year];
    }
    return sum;
  }
}
