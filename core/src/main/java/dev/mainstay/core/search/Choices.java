package dev.mainstay.core.search;

import java.util.List;

/** A cost to minimise by picking one candidate for each of several slots. */
public interface Choices {
  /** Returns, for each slot and candidate, how promising it looks before any search; above 0. */
  List<double[]> appeal();

  /** Returns the cost, above 0, of one pick for each slot, with a penalty if it is not allowed. */
  double cost(int[] picks);
}
