package dev.mainstay.core.policy;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The policies that a user can ask for. A time-based one is listed with its class, and needs no
 * other line anywhere. Of two that cost the same, the earlier wins.
 */
@SuppressWarnings("ImmutableEnumChecker") // Policies have no state.
public enum PolicyName {
  AUTO,
  RUN_TO_FAILURE,
  AGE(new AgeReplacement()),
  BLOCK(new BlockReplacement()),
  MINIMAL_REPAIR(new MinimalRepair()),
  IMPERFECT(new ImperfectMaintenance()),
  HIDDEN_BLOCK,
  INSPECT_PERIODIC,
  INSPECT_QUANTILE,
  INSPECT_BY_CLUSTER,
  INSPECT_HYBRID,
  /** Proof tests, for an item whose failures stay unseen. */
  FAILURE_FINDING,
  /** Replacing a monitored part when its risk passes a threshold. */
  ON_CONDITION;

  static final List<TimePolicy> TIME_BASED =
      Stream.of(values()).flatMap(name -> name.timePolicy().stream()).toList();

  private final @Nullable TimePolicy timePolicy;

  PolicyName() {
    this(null);
  }

  PolicyName(@Nullable TimePolicy timePolicy) {
    this.timePolicy = timePolicy;
  }

  static PolicyName of(TimePolicy policy) {
    for (PolicyName name : values()) {
      if (policy.equals(name.timePolicy)) {
        return name;
      }
    }
    throw new IllegalStateException(policy.getClass() + " has no line in PolicyName");
  }

  Optional<TimePolicy> timePolicy() {
    return Optional.ofNullable(timePolicy);
  }

  /** Returns whether the policy rests on a wear model and not on a life model. */
  public boolean needsWearModel() {
    return timePolicy == null && this != AUTO && this != RUN_TO_FAILURE && this != FAILURE_FINDING;
  }
}
