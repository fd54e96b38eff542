package dev.mainstay.core.search;

/** A priced point. Better solutions sort first: by constraint violation, then by cost. */
public record Solution(double[] point, double cost, double violation)
    implements Comparable<Solution> {

  /** Prices a point. A cost that is not a number counts as infinite. */
  public static Solution at(Problem problem, double[] point) {
    double cost = problem.cost(point);
    return new Solution(
        point, Double.isNaN(cost) ? Double.POSITIVE_INFINITY : cost, problem.violation(point));
  }

  static Solution atPositions(Problem problem, double[] positions) {
    double[] point = new double[positions.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = problem.variables().get(i).valueAt(positions[i]);
    }
    return at(problem, point);
  }

  public boolean isFeasible() {
    return violation <= 0;
  }

  public boolean isBetterThan(Solution other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Solution other) {
    int byViolation = Double.compare(violation, other.violation);
    return byViolation != 0 ? byViolation : Double.compare(cost, other.cost);
  }
}
