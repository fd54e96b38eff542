package dev.mainstay.jobs.backtest;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import org.jspecify.annotations.Nullable;

/** A row of {@code backtest}; its schema says what each column means. */
record Score(
    String grouping,
    String name,
    long items,
    long observed,
    Forecasts forecasts,
    long itemsFailingCheck,
    @Nullable Long itemsUnchecked) {

  static final OutputTable<Score> TABLE = Table.output("backtest", Score.class);

  /** The two forecasts' totals and their Poisson deviances. */
  record Forecasts(
      double predicted,
      double predictedLow,
      double predictedHigh,
      double baseline,
      double deviance,
      double baselineDeviance) {}
}
