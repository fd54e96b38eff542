package dev.mainstay.core.policy;

import static java.util.Objects.requireNonNull;

import dev.mainstay.core.life.Life;
import dev.mainstay.core.life.Weibull;
import dev.mainstay.core.numeric.Tangent;
import dev.mainstay.core.repair.FailureCount;
import dev.mainstay.core.repair.FailurePath;
import dev.mainstay.core.repair.Repair;
import dev.mainstay.core.repair.RepairModel;
import dev.mainstay.core.search.Cycle;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The cost of cycles of fixed length: equal periods, each ended by a service and the last by a
 * renewal, with failures put right as they come.
 */
final class PeriodicCurve implements CostCurve {
  // Past this discount over one period, the series needs more terms than quadrature has nodes.
  private static final double MOST_FOR_SERIES = 40;

  // One scenario in a wide belief can fail millions of times; the rest are taken at their mean.
  private static final int MOST_FAILURES_SIMULATED = 1000;

  private final Life life;
  private final RepairModel repair;
  private final Costs costs;
  private final Attitude attitude;
  private final FailureCount failures;
  private final int periods;
  private final double factorSum;
  private final double plannedCost;

  PeriodicCurve(Situation situation, Life life, int periods) {
    this.life = life;
    this.repair = situation.model().repairModel();
    this.costs = situation.costs();
    this.attitude = situation.attitude();
    this.failures = FailureCount.of(life, repair, situation.seed());
    this.periods = periods;
    double factors = 0;
    double planned = 0;
    for (int period = 0; period < periods; period++) {
      factors += factor(period);
      planned += costOfEnding(period);
    }
    this.factorSum = factors;
    this.plannedCost = planned;
  }

  @Override
  public Tangent at(double interval) {
    if (attitude.discount() > 0) {
      return discounted(interval);
    }
    Tangent count = failures.mean(interval);
    double failureCost = costs.corrective() * factorSum / periods;
    double rate = (plannedCost / periods + failureCost * count.value()) / interval;
    return new Tangent(rate, (failureCost * count.slope() - rate) / interval);
  }

  private Tangent discounted(double interval) {
    double discount = attitude.discount();
    double atEnd = attitude.presentValue(interval);
    Tangent plain = failures.mean(interval);
    double count = discountedFailures(interval, atEnd * plain.value());
    double cost = 0;
    double slope = 0;
    for (int period = 0; period < periods; period++) {
      double atStart = attitude.presentValue(period * interval);
      double own =
          atStart * (costs.corrective() * factor(period) * count + costOfEnding(period) * atEnd);
      cost += own;
      slope +=
          atStart
                  * atEnd
                  * (costs.corrective() * factor(period) * plain.slope()
                      - discount * costOfEnding(period))
              - discount * period * own;
    }
    double annuity = attitude.annuity(periods * interval);
    double rate = cost / annuity;
    return new Tangent(
        rate, (slope - rate * periods * attitude.presentValue(periods * interval)) / annuity);
  }

  /**
   * Returns the present value of a period's failures, given what it would be if all came at its
   * end.
   */
  private double discountedFailures(double interval, double ifAtEnd) {
    double exponent = attitude.discount() * interval;
    if (repair.repair() == Repair.MINIMAL
        && life instanceof Weibull weibull
        && weibull.location() == 0
        && exponent < MOST_FOR_SERIES) {
      // The series of the lower incomplete gamma function.
      double term = 1;
      double sum = 1;
      for (int n = 1; term > 1e-17 * sum; n++) {
        term *= exponent / (weibull.shape() + n);
        sum += term;
      }
      return ifAtEnd * sum;
    }
    return ifAtEnd
        + attitude.discount()
            * attitude.discountedIntegral(interval, life, age -> failures.mean(age).value());
  }

  @Override
  public double spread(double interval) {
    return costs.corrective()
        * Math.sqrt(factorSum * failures.variance(interval))
        / (periods * interval);
  }

  @Override
  public double standardError(double interval) {
    return costs.corrective() * factorSum * failures.standardError(interval) / (periods * interval);
  }

  @Override
  public Cycle simulate(double interval, UniformRandomProvider random) {
    double cost = 0;
    for (int period = 0; period < periods; period++) {
      cost +=
          attitude.presentValue(period * interval)
              * (costs.corrective() * simulateFailures(period, interval, random)
                  + costOfEnding(period) * attitude.presentValue(interval));
    }
    return new Cycle(cost, attitude.annuity(periods * interval));
  }

  private double simulateFailures(int period, double interval, UniformRandomProvider random) {
    FailurePath path = new FailurePath(life, factor(period), repair, 0, random);
    double count = 0;
    double time = path.next();
    for (int i = 0; time < interval && i < MOST_FAILURES_SIMULATED; i++) {
      count += attitude.presentValue(time);
      time = path.next();
    }
    if (time < interval) {
      double rest =
          factor(period) * (failures.mean(interval).value() - failures.mean(time).value());
      count += (1 + rest) * attitude.presentValue((time + interval) / 2);
    }
    return count;
  }

  private double factor(int period) {
    return period == 0 ? 1 : Math.exp(repair.logFactor(period));
  }

  private double costOfEnding(int period) {
    return period == periods - 1 ? costs.renewal() : requireNonNull(costs.service());
  }
}
