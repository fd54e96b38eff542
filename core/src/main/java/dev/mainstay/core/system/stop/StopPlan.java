package dev.mainstay.core.system.stop;

import java.util.List;

/**
 * What is done to each item.
 *
 * @param reliability the chance that the system lasts the mission
 * @param optimal whether it is proven that no plan within the limits does better
 */
public record StopPlan(List<Option> choices, double reliability, boolean optimal) {
  public double hours() {
    return choices.stream().mapToDouble(each -> Option.ticks(each.hours())).sum() / Option.TICKS;
  }

  public double cost() {
    return choices.stream().mapToDouble(each -> Option.ticks(each.cost())).sum() / Option.TICKS;
  }

  public double[] itemReliabilities() {
    return reliabilities(choices);
  }

  static double[] reliabilities(List<Option> choices) {
    return choices.stream().mapToDouble(Option::reliability).toArray();
  }

  StopPlan proven() {
    return new StopPlan(choices, reliability, true);
  }

  /** Returns the more reliable plan, or the shorter of two equals. */
  StopPlan orBetter(StopPlan other) {
    boolean tied = other.reliability == reliability && reliability > 0;
    return other.reliability > reliability || (tied && other.hours() < hours()) ? other : this;
  }
}
