package dev.mainstay.core.search;

import dev.mainstay.core.numeric.Require;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/** Ant colony optimisation: each ant picks candidates in proportion to pheromone times appeal. */
public record AntSearch(Rule rule, int ants, int rounds) {
  private static final double EVAPORATION = 0.1;
  private static final double EXPLOITATION = 0.7;
  private static final double LOCAL_DECAY = 0.02;

  /** How pheromone is laid and followed. */
  public enum Rule {
    /** Ant System: every ant lays pheromone, the more the cheaper its picks. */
    ANT_SYSTEM,
    /**
     * Ant Colony System: ants mostly take the strongest candidate and wear its pheromone down as
     * they pass, and only the best picks so far are reinforced.
     */
    ANT_COLONY
  }

  private record Tour(int[] picks, double cost) {}

  public AntSearch {
    Require.positive("ants", ants);
    Require.positive("rounds", rounds);
  }

  /** Returns the cheapest picks that any ant made. */
  public int[] minimise(Choices choices, Seed seed) {
    UniformRandomProvider random = seed.generator();
    List<double[]> appeal = choices.appeal();
    double[][] pheromone = new double[appeal.size()][];
    for (int slot = 0; slot < pheromone.length; slot++) {
      pheromone[slot] = new double[appeal.get(slot).length];
      Arrays.fill(pheromone[slot], 1);
    }
    Tour best = new Tour(new int[pheromone.length], Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      List<Tour> tours = new ArrayList<>();
      for (int ant = 0; ant < ants; ant++) {
        int[] picks = new int[pheromone.length];
        Arrays.setAll(picks, slot -> pick(pheromone[slot], appeal.get(slot), random));
        tours.add(new Tour(picks, choices.cost(picks)));
      }
      tours.sort(Comparator.comparingDouble(Tour::cost));
      best = tours.get(0).cost() < best.cost() ? tours.get(0) : best;
      if (rule == Rule.ANT_SYSTEM) {
        layAll(pheromone, tours);
      } else {
        reinforce(pheromone, best);
      }
    }
    return best.picks();
  }

  private int pick(double[] pheromone, double[] appeal, UniformRandomProvider random) {
    int strongest = 0;
    double total = 0;
    for (int i = 0; i < appeal.length; i++) {
      double weight = pheromone[i] * appeal[i];
      total += weight;
      strongest = weight > pheromone[strongest] * appeal[strongest] ? i : strongest;
    }
    int picked = strongest;
    if (rule == Rule.ANT_SYSTEM || random.nextDouble() >= EXPLOITATION) {
      double left = random.nextDouble() * total;
      for (picked = 0; picked < appeal.length - 1; picked++) {
        left -= pheromone[picked] * appeal[picked];
        if (left < 0) {
          break;
        }
      }
    }
    if (rule == Rule.ANT_COLONY) {
      pheromone[picked] += LOCAL_DECAY * (1 - pheromone[picked]);
    }
    return picked;
  }

  /** Takes the tours cheapest first. Costs count as ratios, so that their unit does not matter. */
  private static void layAll(double[][] pheromone, List<Tour> tours) {
    for (double[] slot : pheromone) {
      Arrays.setAll(slot, i -> slot[i] * (1 - EVAPORATION));
    }
    for (Tour tour : tours) {
      double amount = Math.pow(tours.get(0).cost() / tour.cost(), 8);
      for (int slot = 0; slot < pheromone.length; slot++) {
        pheromone[slot][tour.picks()[slot]] += amount;
      }
    }
  }

  private static void reinforce(double[][] pheromone, Tour best) {
    for (int slot = 0; slot < pheromone.length; slot++) {
      double[] trail = pheromone[slot];
      int picked = best.picks()[slot];
      // A level that grows with the candidates keeps the best one's pull the same in any slot.
      trail[picked] += EVAPORATION * (2.0 * trail.length - trail[picked]);
    }
  }
}
