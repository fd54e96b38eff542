package dev.mainstay.core.condition;

import dev.mainstay.core.numeric.Require;
import java.io.Serializable;

/**
 * What looking after a wearing part costs.
 *
 * @param downtimePerHour from a failure until it is found
 * @param dearerFrom the wear above which a preventive replacement costs more; at or beyond the
 *     failure limit if it never does
 */
public record WearCosts(
    double inspection,
    double preventive,
    double corrective,
    double downtimePerHour,
    double dearerFrom)
    implements Serializable {
  public WearCosts {
    Require.nonNegative("inspection", inspection);
    Require.nonNegative("preventive", preventive);
    Require.nonNegative("corrective", corrective);
    Require.nonNegative("downtimePerHour", downtimePerHour);
    Require.finite("dearerFrom", dearerFrom);
  }
}
