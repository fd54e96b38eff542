package dev.mainstay.core.policy;

import dev.mainstay.core.life.Weibull;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A way to plan work by the clock. To add one, implement this and list it in {@link #all}. */
public interface TimePolicy {
  /** Returns every policy that plans work. Of two that cost the same, the earlier wins. */
  static List<TimePolicy> all() {
    return List.of(
        new AgeReplacement(),
        new BlockReplacement(),
        new MinimalRepair(),
        new ImperfectMaintenance());
  }

  static Optional<TimePolicy> named(PolicyName name) {
    return all().stream().filter(policy -> policy.name() == name).findFirst();
  }

  PolicyName name();

  /** Returns whether it fits the item's repair model, and the costs that it needs are known. */
  boolean suits(Situation situation);

  CostCurve curve(Situation situation, Weibull life, int periods);

  /** Returns the longest interval worth searching: past it, the policy does nothing. */
  double longestInterval(Weibull life);

  /**
   * Returns whether its clock restarts at a failure. If not, it runs from the last planned work.
   */
  default boolean restartsAtFailure() {
    return false;
  }

  /** Returns the numbers of periods a cycle that are open to it, rising. */
  default IntStream periods(Limits limits) {
    return IntStream.of(1);
  }
}
