package dev.mainstay.jobs.optimize.plan.forecast;

import dev.mainstay.core.internal.forecast.SharedDoubt;
import dev.mainstay.core.numeric.ExactSums;
import dev.mainstay.core.plan.CountLaw;
import dev.mainstay.jobs.optimize.plan.task.Horizon;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The months of some items, added up exactly. */
record ScopeTotals(
    ForecastRow.Subject subject, int months, ExactSums plan, ExactSums today, ExactSums items) {
  private static final int AMOUNTS = Amount.values().length;
  private static final int COUNTS = 5;

  static ScopeTotals none(ForecastRow.Subject subject, int months) {
    return new ScopeTotals(
        subject,
        months,
        ExactSums.zeros(AMOUNTS * months),
        ExactSums.zeros(AMOUNTS * months),
        ExactSums.zeros(COUNTS));
  }

  static ScopeTotals sum(ForecastRow.Subject subject, List<ScopeTotals> parts) {
    ScopeTotals sum = none(subject, parts.get(0).months);
    for (ScopeTotals part : parts) {
      sum.plan.add(part.plan);
      sum.today.add(part.today);
      sum.items.add(part.items);
    }
    return sum;
  }

  @SuppressWarnings("EnumOrdinal") // The sums never outlive a run.
  int at(Amount amount, int month) {
    return amount.ordinal() * months + month;
  }

  void count(boolean forecast, boolean costed, boolean withLabour, boolean failedCheck) {
    boolean[] flags = {true, forecast, costed, withLabour, failedCheck};
    for (int i = 0; i < COUNTS; i++) {
      items.add(i, flags[i] ? 1 : 0);
    }
  }

  /** Adds the replacement of an asset, if its month is within the horizon. */
  void replace(int month, double price) {
    if (month < months) {
      plan.add(at(Amount.REPLACEMENTS, month), 1);
      plan.add(at(Amount.REPLACEMENT_COST, month), price);
      plan.add(at(Amount.COST, month), price);
    }
  }

  ForecastRow.Coverage coverage() {
    return new ForecastRow.Coverage(
        (long) items.get(0),
        (long) items.get(1),
        (long) items.get(2),
        (long) items.get(3),
        (long) items.get(4));
  }

  /** Returns an amount under the plan, by month. */
  double[] series(Amount amount) {
    return IntStream.range(0, months).mapToDouble(month -> plan.get(at(amount, month))).toArray();
  }

  /**
   * Closes the totals of members of one peer group, by adding the doubt that they share to their
   * variance.
   */
  void close(SharedDoubt shared) {
    for (ExactSums side : List.of(plan, today)) {
      for (int month = 0; month < months; month++) {
        double variance = side.get(at(Amount.VARIANCE, month));
        double byShape = side.get(at(Amount.SHARED_DOUBT, month));
        double added =
            shared.variance(
                    side.get(at(Amount.FAILURES, month)),
                    variance,
                    byShape,
                    month / 12.0,
                    (month + 1) / 12.0)
                - variance;
        side.add(at(Amount.VARIANCE, month), added);
        side.add(at(Amount.SHARED_DOUBT, month), Math.sqrt(added) - byShape);
      }
    }
  }

  List<ForecastRow> rows(Horizon horizon) {
    List<ForecastRow> rows = new ArrayList<>();
    for (int month = 0; month < months; month++) {
      ForecastRow.Planned now = figures(today, month);
      rows.add(
          new ForecastRow(
              horizon.month(month),
              subject,
              figures(plan, month),
              new ForecastRow.Current(
                  now.failures(),
                  now.failuresLow(),
                  now.failuresHigh(),
                  now.plannedJobs(),
                  now.parts(),
                  now.labourH(),
                  now.cost()),
              coverage(),
              new ForecastRow.Capital(
                  (long) plan.get(at(Amount.REPLACEMENTS, month)),
                  plan.get(at(Amount.REPLACEMENT_COST, month)))));
    }
    return rows;
  }

  private ForecastRow.Planned figures(ExactSums side, int month) {
    CountLaw failures =
        new CountLaw(side.get(at(Amount.FAILURES, month)), side.get(at(Amount.VARIANCE, month)));
    return new ForecastRow.Planned(
        failures.mean(),
        failures.quantile(0.05),
        failures.quantile(0.95),
        side.get(at(Amount.JOBS, month)),
        side.get(at(Amount.PARTS, month)),
        coverage().itemsWithLabour() == 0 ? null : side.get(at(Amount.LABOUR, month)),
        coverage().itemsCosted() == 0 ? null : side.get(at(Amount.COST, month)));
  }
}
