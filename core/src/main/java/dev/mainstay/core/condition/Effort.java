package dev.mainstay.core.condition;

import dev.mainstay.core.numeric.Require;
import dev.mainstay.core.search.GeneticAlgorithm;
import java.io.Serializable;

/**
 * How hard a simulated search works.
 *
 * @param searchCycles the part lives on which each candidate is priced
 * @param finalCycles the fresh part lives on which the winner is priced
 */
public record Effort(int population, int generations, int searchCycles, int finalCycles)
    implements Serializable {

  public Effort {
    Require.positive("searchCycles - 1", searchCycles - 1);
    Require.positive("finalCycles - 1", finalCycles - 1);
  }

  /** Returns the search, which polishes with a quarter as many candidates as it breeds. */
  public GeneticAlgorithm geneticAlgorithm() {
    return new GeneticAlgorithm(population, generations, population * generations / 4);
  }
}
