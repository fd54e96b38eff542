package dev.mainstay.core.spares;

import dev.mainstay.core.numeric.Require;
import java.util.Arrays;
import java.util.List;

/**
 * When a part is due, and how far each store is filled.
 *
 * @param risk 1 − α: a part is due once its chance of failing within the shortest lead time is this
 * @param thresholds the wear at which each source's parts reach that risk
 */
public record StockRule(double risk, double[] thresholds, List<Integer> levels) {
  private static final int BISECTIONS = 30;

  public StockRule {
    Require.fraction("risk", risk);
    levels = List.copyOf(levels);
    levels.forEach(level -> Require.nonNegative("a stock level", level));
    Require.positive("the stock of all stores", levels.stream().mapToInt(level -> level).sum());
  }

  /** Returns the rule for a reliability target α. */
  public static StockRule of(Depot depot, double reliabilityTarget, List<Integer> levels) {
    return atRisk(depot, 1 - reliabilityTarget, levels);
  }

  static StockRule atRisk(Depot depot, double risk, List<Integer> levels) {
    if (levels.size() != depot.sources().size()) {
      throw new IllegalArgumentException("each source needs one stock level");
    }
    double[] thresholds = new double[levels.size()];
    Arrays.setAll(thresholds, source -> wearAt(depot, source, risk));
    return new StockRule(risk, thresholds, levels);
  }

  public double reliabilityTarget() {
    return 1 - risk;
  }

  // Bisection, because the risk spans hundreds of orders of magnitude.
  private static double wearAt(Depot depot, int source, double risk) {
    if (depot.risk(source, 0) >= risk) {
      return 0;
    }
    double low = 0;
    double high = depot.limit();
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (depot.risk(source, middle) >= risk) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
