package dev.mainstay.jobs.optimize.advice;

import dev.mainstay.core.condition.WearCycle;
import dev.mainstay.core.internal.forecast.Replacements;
import dev.mainstay.core.plot.Trace;
import org.jspecify.annotations.Nullable;

/**
 * What a task and a forecast need to know of advice from wear.
 *
 * @param rates the cost rate against the interval
 * @param today null unless today's practice can be priced
 * @param first when the part in place will go, by its present condition
 */
public record WearTerms(
    Trace rates,
    WearCycle advised,
    @Nullable WearCycle today,
    Replacements.First first,
    Replacements.First firstToday) {}
