package dev.mainstay.jobs.fit;

import dev.mainstay.jobs.actuals.ActualTotals;

/** What the fit stage makes of a peer group, in its one pass. */
sealed interface FitResult permits FitOutput, NewItem.ClassFit, NewItem.Wanted, FitResult.OfRecord {
  /** What some items' records add up to. */
  record OfRecord(ActualTotals totals) implements FitResult {}
}
