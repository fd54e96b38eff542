package dev.mainstay.core.fleet;

import dev.mainstay.core.repair.Repair;
import org.jspecify.annotations.Nullable;

/**
 * What the user has settled about a model before it is fitted.
 *
 * @param shape null to estimate it
 * @param ageing null to estimate it, where there are services
 * @param servicesCount whether services are known to restart the clock; if not, the history decides
 */
public record Recipe(
    Repair repair,
    @Nullable Double shape,
    double location,
    @Nullable Double ageing,
    boolean servicesCount) {
  public static final Recipe FREE = of(Repair.AUTO);

  public static Recipe of(Repair repair) {
    return new Recipe(repair, null, 0, null, false);
  }
}
