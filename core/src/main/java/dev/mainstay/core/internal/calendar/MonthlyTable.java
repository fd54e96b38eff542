package dev.mainstay.core.internal.calendar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * A peer group's failures by month: those that came, and those that a model with no calendar
 * expected. Each item's are kept too, in a few longer periods.
 */
public final class MonthlyTable {
  // Enough to see evidence fade over a ninth of the record.
  static final int PERIODS = 12;

  final Months months;
  final double[] observed;
  final double[] expected;
  final List<Row> rows = new ArrayList<>();
  private final double[] factors;
  private final int[] periods;

  /** One item's failures in each period, and those due from a typical item in its place. */
  public final class Row {
    final double[] failures = new double[PERIODS];
    final double[] due = new double[PERIODS];
    private final double multiplier;

    private Row(double multiplier) {
      this.multiplier = multiplier;
    }

    public void fail(double time) {
      int month = months.indexOf(time);
      observed[month]++;
      failures[periods[month]]++;
    }

    /**
     * Adds a span of time at risk.
     *
     * @param hazard what the item has gathered by each share of the span
     */
    public void expose(double from, double until, DoubleUnaryOperator hazard) {
      int last = months.indexOf(until);
      double before = hazard.applyAsDouble(0);
      for (int month = Math.min(last, months.indexOf(from)); month <= last; month++) {
        double after =
            hazard.applyAsDouble(
                month == last ? 1 : (months.start(month + 1) - from) / (until - from));
        double gathered = Math.max(0, after - before);
        expected[month] += gathered;
        due[periods[month]] += gathered * factors[month] / multiplier;
        before = after;
      }
    }
  }

  /** Starts a table. The items' own rows allow for the calendar as it is known so far. */
  public MonthlyTable(Months months, Calendar known) {
    this.months = months;
    this.observed = new double[months.count()];
    this.expected = new double[months.count()];
    this.factors = new double[months.count()];
    this.periods = new int[months.count()];
    Arrays.setAll(factors, month -> known.factorAt(months.start(month) + Months.SECONDS / 2));
    Arrays.setAll(periods, month -> (int) ((month + 0.5) * PERIODS / months.count()));
  }

  /** Starts the row of an item whose hazard is that many times a typical one's. */
  public Row add(double multiplier) {
    Row row = new Row(multiplier);
    rows.add(row);
    return row;
  }
}
