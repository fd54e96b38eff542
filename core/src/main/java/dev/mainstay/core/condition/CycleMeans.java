package dev.mainstay.core.condition;

/** The expected cost and length of what is left of a cycle, and its chance of ending in failure. */
public record CycleMeans(double cost, double length, double failures) {
  static final CycleMeans NONE = new CycleMeans(0, 0, 0);

  CycleMeans plus(double weight, CycleMeans other) {
    return new CycleMeans(
        cost + weight * other.cost,
        length + weight * other.length,
        failures + weight * other.failures);
  }

  public double rate() {
    return cost / length;
  }
}
