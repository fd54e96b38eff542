package dev.mainstay.core.internal.forecast;

import dev.mainstay.core.fleet.LifeModel;
import dev.mainstay.core.life.Posterior;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Seed;
import java.util.stream.IntStream;

/**
 * The failures that an item with no planned work can expect in each of many years. They are worked
 * out and not simulated wherever that can be done, since noise would decide which year looks
 * cheapest.
 */
public final class YearlyFailures {
  private static final int PATHS = 200;

  private YearlyFailures() {}

  public static double[] of(Simulation.Subject item, double hoursPerYear, int years, Seed seed) {
    RepairModel repair = item.model().repairModel();
    if (repair.repair() == Repair.PARTIAL) {
      return new Simulation(
              item,
              IntStream.rangeClosed(1, years).mapToDouble(year -> year * hoursPerYear).toArray(),
              seed)
          .under(null, null, PATHS)
          .failures();
    }
    double[] failures = new double[years];
    for (Posterior.Weighted each : item.model().posterior().lives()) {
      BoundedHazard hazard = new BoundedHazard(each.life(), item.oldestSeen(), repair);
      double age = item.standing().age();
      double settled = repair.keepsAgeing() ? 0 : hoursPerYear / each.life().mean();
      // A part of unknown age is as likely to be at any point of its life.
      double original = item.unknownAge() == null ? 1 : 0;
      double before = hazard.cumulative(age);
      for (int year = 0; year < years; year++) {
        double after =
            original < 1e-9 ? before : hazard.cumulative(age + (year + 1) * hoursPerYear);
        double gathered = Double.isFinite(after) ? after - before : Double.MAX_VALUE;
        if (repair.keepsAgeing()) {
          failures[year] +=
              each.weight() * Math.exp(repair.logFactor(item.standing().services())) * gathered;
        } else {
          // The part in place fails once. From then on failures come at the long-run rate.
          double failing = -original * Math.expm1(-gathered);
          failures[year] +=
              each.weight()
                  * (failing + settled * (1 - (gathered > 0 ? failing / gathered : original)));
          original -= failing;
        }
        before = after;
      }
    }
    return failures;
  }

  /**
   * Returns the relative variance of the hazard between two ages, over the lives that an item may
   * have.
   */
  public static double doubt(LifeModel model, double from, double until) {
    double mean = 0;
    double square = 0;
    for (Posterior.Weighted each : model.posterior().lives()) {
      double hazard = each.life().cumulativeHazard(until) - each.life().cumulativeHazard(from);
      mean += each.weight() * hazard;
      square += each.weight() * hazard * hazard;
    }
    double variance = square / (mean * mean) - 1;
    return variance > 1e-12 && Double.isFinite(variance) ? variance : 0;
  }
}
