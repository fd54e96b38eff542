package dev.mainstay.core.search;

/** Running sums over cycles, giving the ratio estimator and its delta-method standard error. */
public final class CycleTally {
  private long cycles;
  private double meanCost;
  private double meanLength;
  private double meanRatio;
  private double costSquares;
  private double lengthSquares;
  private double crossProducts;
  private double ratioSquares;

  public void add(double cost, double length) {
    double share = 1.0 / ++cycles;
    double costStep = cost - meanCost;
    double lengthStep = length - meanLength;
    double ratioStep = cost / length - meanRatio;
    meanCost += costStep * share;
    meanLength += lengthStep * share;
    meanRatio += ratioStep * share;
    costSquares += costStep * costStep * (1 - share);
    lengthSquares += lengthStep * lengthStep * (1 - share);
    crossProducts += costStep * lengthStep * (1 - share);
    ratioSquares += ratioStep * ratioStep * (1 - share);
  }

  public long cycles() {
    return cycles;
  }

  /** Returns the estimate so far, which needs at least two cycles. */
  public CostEstimate estimate() {
    if (cycles < 2) {
      throw new IllegalStateException("an estimate needs at least two cycles");
    }
    double rate = meanCost / meanLength;
    double residual = costSquares - 2 * rate * crossProducts + rate * rate * lengthSquares;
    double error = Math.sqrt(Math.max(0, residual) / (cycles - 1) / cycles) / meanLength;
    return new CostEstimate(rate, error, Math.sqrt(ratioSquares / (cycles - 1)));
  }
}
