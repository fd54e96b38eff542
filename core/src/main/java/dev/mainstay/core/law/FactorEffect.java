package dev.mainstay.core.law;

import dev.mainstay.core.numeric.Bounds;
import org.jspecify.annotations.Nullable;

/**
 * How much longer items with a level, or with one more unit of a number, have lived. It is an
 * association, and need not be a cause.
 *
 * @param level null for a number
 * @param items how many have the level, or a value of the number
 * @param lifeRatio for a level, against the group's average item
 * @param sd of a number within the group; null for a level
 */
public record FactorEffect(
    String factor,
    @Nullable String level,
    long items,
    double lifeRatio,
    Bounds bounds,
    @Nullable Double sd) {}
