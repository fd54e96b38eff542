package dev.mainstay.jobs.optimize.plan.budget;

import dev.mainstay.jobs.optimize.plan.task.PlannedItem;
import dev.mainstay.jobs.table.spark.Records;
import java.util.List;

/**
 * The items once a budget has been spent, and an account of that.
 *
 * @param notes what the user must be told, as plain sentences
 */
public record Budgeted(Records<PlannedItem> items, List<BudgetRow> rows, List<String> notes) {
  static Budgeted unchanged(Records<PlannedItem> items) {
    return new Budgeted(items, List.of(), List.of());
  }
}
