package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.jobs.table.OutputTable;
import dev.mainstay.jobs.table.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A row of the table of budgets; its schema says what each column means. */
public record BudgetRow(
    Kind kind,
    @Nullable String site,
    int year,
    double budget,
    double spent,
    double marginalGain,
    double shortfallBound) {
  public static final OutputTable<BudgetRow> TABLE = Table.output("budgets", BudgetRow.class);

  /** What the money is for. */
  public enum Kind {
    REPLACEMENTS,
    PLANNED_WORK
  }

  /** Takes what was spent before any choice was made. */
  static List<BudgetRow> of(
      Kind kind,
      Budget budget,
      String holder,
      int firstYear,
      Allocation.Totals totals,
      double committed) {
    return IntStream.range(0, totals.spent().length)
        .mapToObj(
            year ->
                new BudgetRow(
                    kind,
                    holder.equals(Budget.OTHERS) ? null : holder,
                    firstYear + year,
                    budget.of(holder)[year],
                    committed + totals.spent()[year],
                    totals.prices()[year],
                    totals.bound() - totals.gain()))
        .filter(row -> !budget.isBySite() || row.site() != null || row.budget() + row.spent() > 0)
        .toList();
  }
}
