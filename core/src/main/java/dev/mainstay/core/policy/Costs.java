package dev.mainstay.core.policy;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mainstay.core.numeric.Require;
import org.jspecify.annotations.Nullable;

/**
 * What each kind of work costs.
 *
 * @param corrective the whole cost of a failure
 * @param preventive a planned renewal; null if unknown, and then none can be planned
 * @param service partial maintenance; null if unknown
 */
public record Costs(double corrective, @Nullable Double preventive, @Nullable Double service) {
  public Costs {
    Require.nonNegative("corrective", corrective);
    Require.nonNegative("preventive", requireNonNullElse(preventive, 0.0));
    Require.nonNegative("service", requireNonNullElse(service, 0.0));
  }

  public static Costs of(double preventive, double corrective) {
    return new Costs(corrective, preventive, null);
  }

  /** Returns these costs with an amount added to each planned stop, and another to each failure. */
  public Costs plus(double planned, double unplanned) {
    return new Costs(
        corrective + unplanned,
        preventive == null ? null : preventive + planned,
        service == null ? null : service + planned);
  }

  double renewal() {
    return requireNonNull(preventive);
  }
}
